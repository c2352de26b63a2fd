package org.gradewatch.system.comparing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.cli.demo.Story;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The demo's story on the running services, and the monitoring report of one of its verdicts. */
@SystemTest
class DemoStoryIT {
    private static final String NAME = Unique.name("story");
    private static final StringWriter TOLD = new StringWriter();

    private final Api api = RunningSystem.shared().agency();

    @BeforeAll
    static void play() {
        RunningSystem system = RunningSystem.shared();
        var engineer = new ApiClient(system.url(), system.token(Roles.ENGINEER));
        new Story(engineer, NAME, new PrintWriter(TOLD, true), false).play();
    }

    @Test
    void theProgramPassesThroughEveryStageAndEndsOnLowerValues() {
        JsonNode program = api.get("/programs/" + NAME).expect(200).json();

        assertThat(program.path("verdicts"))
                .extracting(verdict -> verdict.path("stage_after").asText())
                .containsExactly("monitoring", "monitoring", "confirming", "evaluation");
        assertThat(program.at("/evaluations/0/stage_after").asText()).isEqualTo("reassessment");
        assertThat(program.path("stage").asText()).isEqualTo("monitoring");
        assertThat(program.path("version").asInt()).isEqualTo(2);
        assertThat(program.at("/reassessments/0/values"))
                .filteredOn(change -> change.path("value").asText().equalsIgnoreCase("fb"))
                .isNotEmpty()
                .allMatch(change -> change.required("new_psi").asInt()
                        < change.required("old_psi").asInt());
    }

    @Test
    void theAlertsAreNarratedInTheirOrder() {
        assertThat(TOLD.toString())
                .containsSubsequence(
                        "Everything here is simulated",
                        "Version 1 is published",
                        "ALERT advisory",
                        "ALERT early_warning",
                        "...and then the rest",
                        "ALERT action_level_reached",
                        "ALERT evaluation_required",
                        "ALERT reassessment_required",
                        "Version 2 is published",
                        "ALERT design_values_revised");
    }

    @Test
    void anAgencyGetsTheReportOfAVerdictAsHtmlAndPdf() {
        String report = "/reports/programs/" + NAME + "/verdicts/" + NAME + ".4";

        assertThat(Jsoup.parse(api.get(report + "?units=mpa").expect(200).text())
                        .text())
                .contains("the action level is reached for MOR, MOE", "to Stage 2 (evaluation)", "Stresses are in MPa")
                .contains("over the last 4 samples", "Stage history", "Tighter sorting");
        Answer pdf = api.outsideApi().get(report + "?format=pdf").expect(200);
        assertThat(pdf.bytes()).startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
        api.get(report + "?format=docx").expect(422);
        api.get(report + "0").expect(404);
    }
}
