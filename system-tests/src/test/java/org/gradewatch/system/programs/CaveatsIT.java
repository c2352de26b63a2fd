package org.gradewatch.system.programs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

/** What is said beside a program's published values and its clock. */
@SystemTest
class CaveatsIT {
    private static final String UNTESTED = "had passed the required checks";

    /** The keys that fill a date field in an American browser. */
    private static final DateTimeFormatter TYPED = DateTimeFormatter.ofPattern("MMdduuuu");

    private final LocalDate today = LocalDate.now(ZoneOffset.UTC);

    @Test
    void aProgramOnAnOlderVersionSaysSoUntilItIsMoved() {
        Watch watch = Watch.named("stale").started();
        String sample = watch.sample("good", Wood.strong("g"));
        watch.judge(sample);
        int newFb = watch.publish(watch.sample("lower", Wood.weak("l")))
                .at("/result/design_values/0/fb_psi")
                .asInt();

        JsonNode program = watch.await(json -> json.at("/newer_version/values").has(0));

        assertThat(program.path("needs_attention").asBoolean()).isTrue();
        assertThat(program.path("next_step").asText()).isEqualTo("Move the program to version 2.");
        assertThat(program.at("/newer_version/values/0/new_psi").asInt()).isEqualTo(newFb);
        Browser browser =
                Browser.signedIn(RunningSystem.shared(), Roles.ENGINEER).open("/");
        assertThat(browser.within("section.watch:has(a[href='" + watch.path() + "'])")
                        .text())
                .contains(
                        "Version 2 of " + watch.name() + " is now the latest published",
                        "Move the program to version 2");
        browser.open(watch.path() + "/verdicts/" + sample);
        assertThat(browser.text()).contains("are those of version 1", "Version 2 is now the latest");
        assertThat(browser.click("Read the report").text())
                .contains("are those of version 1", "Move the program to version 2");

        assertThat(browser.open(watch.path()).inspect("program-newer-version").text())
                .contains("Version 1 beside version 2", "%,d".formatted(newFb));
        browser.click("Move to another version").fill("reason", "Approved").click("Move to another version");
        JsonNode moved = watch.await(json -> json.path("version").asInt() == 2);
        assertThat(moved.has("newer_version")).isFalse();
        assertThat(moved.path("next_step").asText())
                .isEqualTo("Submit the new values to the lumber authority, and record the day it approves them.");
        assertThat(browser.open(watch.path() + "/verdicts/" + sample).text()).contains("has since moved to version 2");
    }

    @Test
    void anApprovalWithNoTestOnRecordIsMarkedWhereverTheClockIsShown() {
        Watch watch = Watch.named("a-clock").started();
        Browser browser =
                Browser.signedIn(RunningSystem.shared(), Roles.ENGINEER).open(watch.path());
        assertThat(browser.text()).doesNotContain("No test on record");

        browser.click("Record an approval")
                .fill("approved_on", TYPED.format(LocalDate.of(26, 3, 3)))
                .fill("reason", "A letter");
        assertThat(browser.click("Record an approval").text()).contains("0026-03-03 is before 1970");
        browser.fill("approved_on", TYPED.format(today)).click("Record an approval");

        assertThat(browser.inspect("program-untested").text()).contains("No test on record", UNTESTED);
        assertThat(browser.click("History").text()).contains(UNTESTED);
        for (String page : List.of("/", "/programs")) {
            assertThat(browser.open(page)
                            .within("tr:has(a[href='" + watch.path() + "'])")
                            .text())
                    .contains("No test on record");
        }
        Api meters = watch.api()
                .at(RunningSystem.shared().urlOf(StackService.MONITORING))
                .outsideApi();
        Waiting.untilAsserted(() -> assertThat(meters.get("/q/metrics").text())
                .contains("gradewatch_program_approval_untested{program=\"" + watch.name() + "\"} 1.0"));
        String sample = watch.sample("good", Wood.strong("g"));
        watch.judge(sample);
        assertThat(watch.api()
                        .get("/reports" + watch.path() + "/verdicts/" + sample)
                        .expect(200)
                        .text())
                .containsSubsequence("Five-year cycle", UNTESTED);
        assertThat(isUntested(watch.act("record-approval", "approved_on", today)))
                .as("the same approval")
                .isTrue();
        assertThat(isUntested(watch.act("record-approval", "approved_on", today.minusDays(1))))
                .isFalse();

        watch.act("record-approval", "approved_on", today.minusYears(6)).expect(200);
        assertThat(watch.awaitAlert("monitoring_overdue").path("message").asText())
                .contains(UNTESTED);
    }

    @Test
    void aSetUpCannotStartTheClockInTheYear26() {
        assertThat(Watch.named("year")
                        .setUp(Map.of("approved_on", "0026-03-01"))
                        .expect(422)
                        .json()
                        .path("field")
                        .asText())
                .isEqualTo("approved_on");
    }

    private static boolean isUntested(Answer program) {
        return program.expect(200).json().requiredAt("/clock/untested").asBoolean();
    }
}
