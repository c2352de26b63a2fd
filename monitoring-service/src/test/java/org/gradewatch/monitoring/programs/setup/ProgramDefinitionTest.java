package org.gradewatch.monitoring.programs.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.events.Json;
import org.gradewatch.platform.http.ProblemResponses;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramDefinitionTest {

    private static ProgramDefinition with(String members) {
        var json = Json.read(
                "{\"study\": \"pine\", \"grade\": \"No.2\", \"size\": \"2x4\", \"properties\": [\"mor\"]}",
                ObjectNode.class);
        json.setAll(Json.read("{" + members + "}", ObjectNode.class));
        return Json.read(json, ProgramDefinition.class);
    }

    @ParameterizedTest
    @CsvSource({
        "rig.a.3, true",
        "rig.a.40, true",
        "rig.a.2, false",
        "rig.a.03, false",
        "rig.a.3.1, false",
        "rig.a, false",
        "rig.ab.3, false"
    })
    void aSeriesBringsItsOwnSamplesFromTheFirstPlaceOn(String sample, boolean brought) {
        assertThat(with("\"series\": \"rig.a\", \"first_place\": 3").seriesBrings(sample))
                .isEqualTo(brought);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            "properties": []             | properties
            "properties": ["mor", "mor"] | properties
            "species": []                | species
            "first_place": 2             | first_place
            "least_pieces": 0            | least_pieces
            "version": 0                 | version
            "study": "a/b"               | study
            "approved_on": "1971-01-01"  | approved_on
            """)
    void badSettingsAreRefusedByName(String members, String field) {
        ProgramDefinition definition = with(members);
        assertThatThrownBy(() -> DefinitionChecks.check(definition, Instant.EPOCH))
                .satisfies(refusal -> assertThat(
                                Json.read(ProblemResponses.problemOf(refusal).json(), JsonNode.class)
                                        .path("field")
                                        .asText())
                        .isEqualTo(field));
    }
}
