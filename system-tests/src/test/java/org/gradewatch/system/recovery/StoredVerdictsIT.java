package org.gradewatch.system.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gradewatch.harness.Api;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Verdicts and programs that release 0.1.0 stored, under today's rules. */
@SystemTest
@Tag("long")
class StoredVerdictsIT {
    private static final String VERDICT = "/programs/kept/verdicts/kept.3";

    @Test
    void aVerdictStaysAsItWasAndNamesTheRuleThatWouldChangeIt(@TempDir Path scratch) throws Exception {
        StoredData stored = withTheClearingSampleClosedTooEarly(scratch);
        Path folder = RunningSystem.emptyFolder("stored-verdicts");
        stored.unpackInto(folder);
        try (var system = RunningSystem.start(RunningSystem.settings(folder))) {
            Api api = system.admin();
            // The baseline of "troubled" has had a piece voided since, and its second verdict was waived.
            for (String unchanged : List.of(
                    "kept/verdicts/kept.1",
                    "kept/verdicts/kept.2",
                    "troubled/verdicts/troubled.1",
                    "troubled/verdicts/troubled.2")) {
                assertThat(recomputed(api, "/programs/" + unchanged).required("differences"))
                        .as(unchanged)
                        .isEmpty();
            }

            JsonNode today = recomputed(api, VERDICT);

            assertThat(today.required("same").asBoolean()).isFalse();
            assertThat(today.path("outcome").asText()).isEqualTo("found_inconclusive");
            assertThat(today.path("rule_changes").findValuesAsText("name"))
                    .containsExactly("old_samples_clear_nothing");
            Answers.assertStillGiven(api, stored.answers());
            JsonNode charted = api.await(
                    "/programs/kept/timeline", json -> json.findValues("levels").size() == 3);
            assertThat(charted.path("samples"))
                    .allMatch(sample -> sample.at("/figures/levels/0/value").asDouble() > 0);

            Browser browser = Browser.signedInAfterUpgrade(system, Roles.AGENCY).open("/programs/kept/verdicts/kept.2");
            assertThat(browser.text())
                    .contains("Action level reached")
                    .doesNotContain("Today's rules", "could not be checked");
            assertThat(browser.open(VERDICT).inspect("verdict-rule-changed").text())
                    .contains("Shift not confirmed", "Today's rules give another result", "Changed in release 0.2.0");
            assertThat(browser.click("Read the report").text()).contains("Changed in release 0.2.0");

            assertThat(approvedUntested(api, "2025-01-01"))
                    .as("its stored verdicts are on record")
                    .isFalse();
            assertThat(approvedUntested(api, "2025-01-02")).isTrue();
        }
    }

    /** 0.1.0 did not look at when a sample was closed, so it would have stored the same verdict. */
    private static StoredData withTheClearingSampleClosedTooEarly(Path scratch) throws IOException {
        Path copy = Files.copy(StoredData.FOLDER.resolve("0.1.0.zip"), scratch.resolve("0.1.0.zip"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Path table = zip.getPath("monitoring", StoredData.ROWS, "held_sample");
            Files.writeString(
                    table,
                    Files.readString(table)
                            .replaceFirst("(\"sample\":\"kept\\.3\".*\"closed_at\":\")\\d{4}", "$12020"));
        }
        return new StoredData(copy);
    }

    private static JsonNode recomputed(Api api, String verdict) {
        return api.post(verdict + "/recomputation").expect(200).json();
    }

    private static boolean approvedUntested(Api api, String day) {
        return api.post("/programs/kept/actions/record-approval", Map.of("approved_on", day, "reason", "A letter"))
                .expect(200)
                .json()
                .requiredAt("/clock/untested")
                .asBoolean();
    }
}
