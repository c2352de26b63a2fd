package org.gradewatch.system.releases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.Json;
import org.gradewatch.system.events.EventTypes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

/** Each case changes one piece of text in the events of 0.1.0. */
class EventsTest {
    private static final Release RELEASE = new Release("0.1.0");

    private static String changed(String file, String text, String replacement) throws IOException {
        String released = Files.readString(RELEASE.file(file));
        assertThat(released).contains(text);
        return released.replace(text, replacement);
    }

    private static List<String> schemaBreaksOf(String text, String replacement) throws IOException {
        Map<String, Contract> released = Events.contracts(Events.read(RELEASE.file(Release.EVENTS)));
        JsonNode today = Json.tree(new Yaml().load(changed(Release.EVENTS, text, replacement)));
        return Contract.breaks(released, Events.contracts(today));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            token-revoked.v1        | token-revoked.v2         | token-revoked.v1: is gone
            gradewatch.alerts       | gradewatch.warnings      | topic: const was "gradewatch.alerts"
            ce_id:                  | id:                      | headers > ce_id: is gone
            mor_psi:                | mor_mpa:                 | specimens[] > mor_psi: is gone
            sound: {type: boolean   | sound: {type: string     | sound: was boolean and is string
            n_new: {type: integer   | n_new: {type: number     | gives > payload > results[] > n_new: was integer
            p_value: {type: number  | p_value: {type: integer  | takes > payload > results[] > p_value: was number
            [token_id, revoked_at]  | [token_id]               | revoked_at: may now be absent
            required: [specimen_id] | required: [specimen_id, mill] | mill: is newly required
            [edge, flat]            | [edge]                   | orientation: lost the value flat
            {64}                    | {32}                     | digest: pattern was
            """)
    void aBreakOfASchemaIsNamed(String text, String replacement, String expected) throws IOException {
        assertThat(schemaBreaksOf(text, replacement)).anyMatch(found -> found.contains(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            InputSample  | StudySample
            [edge, flat] | [edge, flat, diagonal]
            {enum: [dry  | {type: string, enum: [dry
            mor_psi:     | more: {type: boolean}\\n        mor_psi:
            """)
    void anAdditionOrANewNamePasses(String text, String replacement) throws IOException {
        assertThat(schemaBreaksOf(text, replacement.replace("\\n", "\n"))).isEmpty();
    }

    /** Here the release is what changes, as if it had written something that today's records do not keep. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            token-revoked.v1       | token-lost.v1          | token-lost.v1: has no record
            gradewatch.alerts      | gradewatch.warnings    | topic: was "gradewatch.warnings"
            "key":"made-up series" | "key":"made-up sample" | key: was "made-up sample"
            "mor_psi"              | "rupture_psi"          | specimens[] > rupture_psi: was 0.75 and is gone
            "edition"              | "year"                 | settings > year: was
            "count":2              | "count":"2"            | count: was "2" and is 2
            "orientation":"edge"   | "orientation":"aslant" | cannot be read
            "voided_count":2,      | ''                     | sample-closed.v1 (least): cannot be read
            """)
    void anEventThatTheRecordsDoNotKeepIsNamed(String text, String replacement, String expected) throws Exception {
        JsonNode released = Json.read(changed(Release.SAMPLE_EVENTS, text, replacement), JsonNode.class);

        assertThat(new SampleEvents(EventTypes.byName()).breaks(released)).anyMatch(found -> found.contains(expected));
    }
}
