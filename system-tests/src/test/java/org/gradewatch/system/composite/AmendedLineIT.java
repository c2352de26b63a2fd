package org.gradewatch.system.composite;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

/** A simulated production line, after a piece is corrected or restored and a sample is withdrawn. */
@SystemTest
class AmendedLineIT {
    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.engineer();

    @Test
    void whatWasRecordedIsMarkedAndLaterEvaluationsFollow() {
        LvlPlant plant = LvlPlant.running(api, Unique.name("amended"));
        plant.produce(1, new double[11]);
        String sample = api.items(plant.line() + "/lots").get(0).path("sample").asText();
        String piece = "/samples/" + sample + "/specimens/"
                + api.items("/samples/" + sample + "/specimens").stream()
                        .filter(one -> one.has("mor_psi"))
                        .findFirst()
                        .orElseThrow()
                        .path("specimen_id")
                        .asText();
        JsonNode whole = mor(plant.draftEvaluation());

        api.post(piece + "/replace", Map.of("reason", "Mistyped", "changes", Map.of("mor_psi", "4000")))
                .expect(200);
        awaitMarks(plant.line() + "/lots?limit=1", "voided", "corrected");
        JsonNode corrected = mor(plant.draftEvaluation());
        assertThat(corrected.findValue("n")).isNotNull().isEqualTo(whole.findValue("n"));
        assertThat(corrected).isNotEqualTo(whole);
        plant.record(plant.draftEvaluation()).expect(201);

        api.post(piece + "-c1/void", Map.of("reason", "The first was right")).expect(200);
        api.post(piece + "/restore", Map.of("reason", "The first was right")).expect(200);
        awaitMarks(plant.line() + "/evaluations/1", "restored", "voided");
        awaitMarks(plant.line() + "/lots?limit=1");

        Browser browser =
                Browser.signedIn(system, Roles.ENGINEER).open("/composite/lines/" + plant.name() + "/settings");
        browser.fill("wrong_sample", "none").fill("reason", "Another plant's");
        assertThat(browser.click("Withdraw the sample").inspect("line-withdraw").text())
                .contains("no checked lots of sample none");
        assertThat(browser.fill("wrong_sample", sample)
                        .click("Withdraw the sample")
                        .text())
                .contains("The sample is withdrawn");
        assertThat(api.items(plant.line() + "/lots")).hasSize(10);
        awaitMarks(plant.line() + "/evaluations/1", "withdrawn", "restored", "voided");
        assertThat(plant.draftEvaluation().toString()).contains("withdrawn_samples");

        api.post(plant.line() + "/samples", Map.of("sample", sample)).expect(202);
        assertThat(api.items(plant.line() + "/lots")).hasSize(11);
    }

    private static JsonNode mor(JsonNode draft) {
        return LvlPlant.keyed(draft.findValue("properties"), "mor_edge");
    }

    private void awaitMarks(String path, String... changes) {
        api.await(path, json -> json.findValuesAsText("change").equals(List.of(changes)));
    }
}
