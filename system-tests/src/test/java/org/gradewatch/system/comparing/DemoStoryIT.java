package org.gradewatch.system.comparing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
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
        var admin = new ApiClient(system.url(), system.token(Roles.ADMIN));
        new Story(admin, NAME, new PrintWriter(TOLD, true), false).play();
    }

    @Test
    void theProgramPassesThroughEveryStageAndEndsOnLowerValues() {
        JsonNode program = api.get("/programs/" + NAME).expect(200).json();

        assertThat(program.path("verdicts"))
                .extracting(verdict -> verdict.path("stage_after").asText())
                .containsExactly("confirming", "evaluation");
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
    void thePastYearsAreJudgedAndRaiseNoAlertThoughSomeAreLow() {
        JsonNode past = api.get("/programs/" + NAME).expect(200).json().path("past_verdicts");

        assertThat(past).hasSize(10).anyMatch(year -> !year.required("low").isEmpty());
        assertThat(api.items("/alerts?program=" + NAME))
                .extracting(alert -> alert.path("sample").asText())
                .contains(NAME + ".1")
                .doesNotContainAnyElementsOf(past.valueStream()
                        .map(year -> year.required("sample").asText())
                        .toList());
        assertThat(TOLD.toString()).contains("Alerts raised: 0.");
    }

    /** Other tests' mills may be drawn too, and give nothing. */
    @Test
    void itsMillsGaveWhatThePlanAskedFor() {
        JsonNode plan =
                api.get("/sampling-plans/" + NAME + "-plan-1").expect(200).json();

        assertThat(plan.path("mills"))
                .filteredOn(mill -> mill.path("mill").asText().startsWith(NAME.toUpperCase(Locale.ROOT)))
                .hasSizeGreaterThanOrEqualTo(6)
                .allSatisfy(mill -> {
                    assertThat(mill.at("/collected/pieces")).isEqualTo(mill.required("pieces"));
                    assertThat(mill.at("/collected/by").asText()).isEqualTo(NAME + "-technician");
                    assertThat(mill.path("tested").asInt())
                            .isGreaterThanOrEqualTo(mill.path("pieces").asInt());
                });
    }

    @Test
    void theApproverLeavesTheNewVersionAndTheOtherProgramsToTheVisitor() {
        JsonNode program = api.get("/programs/" + NAME).expect(200).json();
        String versions = "/studies/" + NAME + "/versions/";

        assertThat(List.of(
                        api.get(versions + 1).expect(200).json(),
                        program.at("/evaluations/0"),
                        program.at("/reassessments/0")))
                .extracting(signed -> signed.at("/sign_offs/0/by").asText())
                .containsOnly(NAME + "-approver");
        assertThat(api.get(versions + 2).expect(200).json().required("sign_offs"))
                .isEmpty();
        assertThat(api.get("/species-groups/" + NAME + "/programs")
                        .expect(200)
                        .json()
                        .path("offers"))
                .extracting(offer -> offer.path("programs").asInt())
                .containsExactly(5);
    }

    @Test
    void theAlertsAreNarratedInTheirOrder() {
        assertThat(TOLD.toString())
                .containsSubsequence(
                        "Everything here is simulated",
                        "36 mills in 6 regions",
                        "Version 1 is published",
                        "Ten past years",
                        "A sampling plan",
                        "ALERT early_warning",
                        "...and then the rest",
                        "ALERT action_level_reached",
                        "ALERT evaluation_required",
                        "ALERT reassessment_required",
                        "Version 2 is published",
                        "ALERT design_values_revised",
                        "Left for you");
    }

    @Test
    void anAgencyGetsTheReportOfAVerdictAsHtmlAndPdf() {
        String report = "/reports/programs/" + NAME + "/verdicts/" + NAME + ".2";

        assertThat(Jsoup.parse(api.get(report + "?units=mpa").expect(200).text())
                        .text())
                .contains("the action level is reached for MOR, MOE", "to Stage 2 (evaluation)", "Stresses are in MPa")
                .contains("over the last 12 samples", "Stage history", "Tighter sorting");
        Answer pdf = api.outsideApi().get(report + "?format=pdf").expect(200);
        assertThat(pdf.bytes()).startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
        api.get(report + "?format=docx").expect(422);
        api.get(report + "0").expect(404);
    }
}
