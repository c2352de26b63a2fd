package org.gradewatch.system.releases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.gradewatch.events.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

/** Each case changes one piece of text in a made-up document. */
class RoutesTest {
    private static final String RELEASED = """
            ingest:
              paths:
                /api/v1/lots/{lot}:
                  put:
                    security: [{bearer: [rig, engineer]}]
                    parameters:
                      - {name: lot, in: path, required: true, schema: {type: string}}
                      - {name: units, in: query, schema: {type: string, default: psi}}
                    requestBody: {content: {application/json: {schema: {$ref: '#/schemas/Order'}}}}
                    responses:
                      '200': {content: {application/json: {schema: {$ref: '#/schemas/Lot'}}, text/csv: {}}}
                      '409': {}
              schemas:
                Order:
                  allOf: [{$ref: '#/schemas/Noted'}]
                  type: object
                  properties:
                    pieces: {type: integer, format: int64, maximum: 500}
                    loss: {type: number}
                    test: {type: string, enum: [bending, tension]}
                Noted: {properties: {note: {type: string}}}
                Lot:
                  type: object
                  required: [count]
                  properties:
                    count: {type: integer}
                    mean: {type: number, format: double}
                    state: {type: string, enum: [held, released]}
                    made: {type: string, format: date}
                    parts: {type: array, items: {$ref: '#/schemas/Lot'}}
                    flags: {type: object, additionalProperties: {type: boolean}}
                    details: {type: object, properties: {value_node: {type: boolean}}}
            """;

    private static Map<String, Contract> contracts(String yaml) {
        return Routes.contracts(Json.tree(new Yaml().load(yaml)));
    }

    private static List<String> breaksOf(String text, String replacement) {
        assertThat(RELEASED).contains(text);
        return Contract.breaks(contracts(RELEASED), contracts(RELEASED.replace(text, replacement)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /lots/               | /batches/                       | PUT /api/v1/lots/{}: is gone
            put:                 | post:                           | PUT /api/v1/lots/{}: is gone
            [rig, engineer]      | [engineer]                      | role: lost the value rig
            name: units          | name: unit                      | query units: is gone
            in: query            | in: header                      | query units: is gone
            in: query            | in: query, required: true       | query units: is newly required
            default: psi         | default: mpa                    | default was "psi" and is "mpa"
            default: psi         | default: psi, enum: [psi]       | query units: is now limited to [psi]
            true, schema: {type: string | true, schema: {type: integer | path segment 4: was string and is integer
            requestBody: {       | requestBody: {required: true,   | body: is newly required
            Body: {content: {application/json | Body: {content: {text/csv | body > application/json: is gone
            {note:               | {remark:                        | note: is gone
            Noted: {             | Noted: {required: [note],       | note: is newly required
            loss: {type: number  | loss: {type: integer            | loss: was number and is integer
            loss: {type: number  | loss: {type: number, minimum: 1 | loss: minimum was unset and is 1
            maximum: 500         | maximum: 400                    | pieces: maximum was 500 and is 400
            int64                | int32                           | pieces: format was "int64" and is "int32"
            [bending, tension]   | [bending]                       | test: lost the value tension
            200                  | 201                             | gives > 200: is gone
            , text/csv: {}       | ''                              | 200 > text/csv: is gone
            mean:                | average:                        | mean: is gone
            count: {type: integer | count: {type: number           | count: was integer and is number
            count: {type: integer} | count: {}                     | count: was integer and is undescribed
            required: [count]    | required: []                    | count: may now be absent
            [held, released]     | [held, freed]                   | state: lost the value released
            format: date}        | format: date-time}              | made: format was "date" and is "date-time"
            items: {$ref: '#/schemas/Lot'} | items: {type: string} | parts[]: was object and is string
            additionalProperties: {type: boolean | additionalProperties: {type: string | flags > *: was boolean and is string
            """)
    void aBreakIsNamed(String text, String replacement, String expected) {
        assertThat(breaksOf(text, replacement)).singleElement().asString().endsWith(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Lot                  | LotView
            - {name: units       | - {name: If-Match, in: header, schema: {}}\\n          - {name: units
            put:                 | get: {}\\n      put:\\n        operationId: putLot
            [rig, engineer]      | [rig, engineer, technician]
            {note:               | {more: {type: string}, note:
            mean:                | median: {type: number}\\n        mean:
            [bending, tension]   | [bending, tension, shear]
            [held, released]     | [held, released, scrapped]
            maximum: 500         | maximum: 600
            integer, format: int64 | number, format: double
            required: [count]    | required: [count, mean]
            count: {type: integer | count: {type: [integer, 'null']
            409                  | 412
            value_node           | p_value
            """)
    void anAdditionOrANewNamePasses(String text, String replacement) {
        assertThat(breaksOf(text, replacement.replace("\\n", "\n"))).isEmpty();
    }

    @Test
    void aPathParameterMayBeRenamed() {
        String renamed = RELEASED.replace("{lot}", "{id}").replace("name: lot", "name: id");

        assertThat(Contract.breaks(contracts(RELEASED), contracts(renamed))).isEmpty();
    }

    @Test
    void whatCannotBeComparedDoesNotPass() {
        var alternatives = contracts(RELEASED.replace("{type: number}", "{oneOf: [{type: number}]}"));

        assertThatThrownBy(() -> Contract.breaks(alternatives, alternatives)).hasMessageContaining("alternatives");
        assertThatThrownBy(() -> Contract.breaks(Map.of(), alternatives)).hasMessageContaining("nothing to compare");
    }
}
