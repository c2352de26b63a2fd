package org.gradewatch.system.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.cli.simulate.Loss;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

/** An engineer takes a program on simulated wood through its stages in a browser. */
@SystemTest
class ProgramPagesIT {
    private static final String CAUSE = "<b>Young</b> stands";

    private final Watch watch = Watch.named("pages");

    @Test
    void aConfirmedShiftIsEvaluatedTwiceAndThenReassessed() {
        int oldFb = watch.publish(watch.sample("baseline", Wood.baseline()))
                .at("/result/design_values/0/fb_psi")
                .asInt();
        watch.openSeries();
        Browser browser = Browser.signedIn(RunningSystem.shared(), Roles.ENGINEER);

        setUp(browser);
        watchTheShiftBeConfirmed(browser);

        respond(browser, "Sort the logs");
        evaluate(browser, watch.sample("still-weak", weaker(4)));
        browser.awaitText("The design values must be reassessed").inspect("program-reassessment");
        act(browser, "Try another response", "A second sort may do");
        respond(browser, "Raise the knot limits");
        act(browser, "Go to reassessment", "The mills cannot meet the limits");

        browser.click("Plan the reassessment").tick("cells", "No.2 2x4").inspect("program-plan-reassessment");
        browser.fill("reason", "Only this cell is made").click("Plan the reassessment");
        assertThat(browser.text()).contains("Sample No.2 2x4 afresh");
        int newFb = watch.publish(watch.sample("matrix", weaker(5)))
                .at("/result/design_values/0/fb_psi")
                .asInt();
        assertThat(browser.awaitText("No shift is suspected").text()).contains("Version 2 of");
        assertThat(stage(browser)).contains("Monitoring");

        assertThat(browser.click("Stages 2 and 3")
                        .inspect("program-assessments")
                        .text())
                .contains("Still low", "moved to version 2", "Fb %,d %,d".formatted(oldFb, newFb));
        assertThat(browser.click("History").inspect("program-history").text())
                .containsSubsequence("Only this cell is made", "A second sort may do", CAUSE, "Sort the logs");
        assertThat(browser.click("Planner")
                        .fill("loss_pct", "0")
                        .click("Work it out")
                        .text())
                .doesNotContain("Verdict sees it");
        assertThat(browser.fill("loss_pct", "8")
                        .click("Work it out")
                        .inspect("program-planner")
                        .text())
                .contains(watch.api()
                                .get(watch.path() + "/plan?loss_pct=8")
                                .json()
                                .at("/verdict/pieces") + " pieces");
        browser.open("/programs").inspect("programs");
        readEverythingInMpa(browser);
    }

    @Test
    void aSmallSampleThatFallsShortPassesOnlyAfterAWaiverAndAnAcceptance() {
        watch.started();
        String steady = watch.sample("steady", Wood.strong("s"));
        Browser browser =
                Browser.signedIn(RunningSystem.shared(), Roles.ENGINEER).open(watch.path());

        browser.click("Submit a sample").pick("sample", steady).click("Submit a sample");
        browser.awaitText("No shift is suspected");
        act(browser, "Start an evaluation", "A new log supplier");
        respond(browser, "Sort the logs");
        String small = watch.sample("small", Wood.weakInTheTail("t").subList(0, 300));
        watch.awaitHeld(small);
        evaluate(browser, small);
        assertThat(browser.text()).contains("Nothing has been done yet", "300 of 360 for MOR");
        browser.click("Submit samples for evaluation");

        browser.awaitText("too poor to settle it");
        assertThat(browser.text()).doesNotContain("Accept the shortfall");
        browser.click("Waive failed checks").tick("checks", "enough_pieces").inspect("program-waive");
        browser.fill("reason", "Sixty pieces were lost").click("Waive failed checks");
        assertThat(stage(browser)).contains("Evaluation");
        act(browser, "Accept the shortfall", "Within the agreed range");

        assertThat(stage(browser)).contains("Monitoring");
        assertThat(browser.click("Stages 2 and 3").inspect("program-shortfall").text())
                .contains("Sixty pieces were lost", "Falls short", "Within the agreed range");
    }

    @Test
    void anActionFromAStalePageIsRefusedAndAnAgencyIsOfferedNone() {
        watch.started();
        Browser browser =
                Browser.signedIn(RunningSystem.shared(), Roles.ENGINEER).open(watch.path());

        browser.click("Start an evaluation").fill("reason", "Too late");
        watch.act("start-reassessment").expect(200);
        assertThat(browser.click("Start an evaluation")
                        .inspect("program-refused")
                        .text())
                .contains("was changed after you read it", "Stage is now reassessment");
        assertThat(browser.valueOf("reason")).isEqualTo("Too late");
        assertThat(browser.click("Start an evaluation").text())
                .contains("“Start an evaluation” is not possible in Stage 3")
                .doesNotContain("record-approval");

        assertThat(Browser.signedIn(RunningSystem.shared(), Roles.AGENCY)
                        .open(watch.path())
                        .count("a[href*='/actions/']"))
                .isZero();
        assertThat(Browser.signedIn(RunningSystem.shared(), Roles.AGENCY)
                        .open("/programs?study=" + watch.name())
                        .within("main")
                        .text())
                .contains("Only an engineer can set up a program")
                .doesNotContain("Grade and size");
        RunningSystem.shared()
                .agency()
                .post(watch.path() + "/actions/try-another-response", Map.of("reason", "Not mine to take"))
                .expect(403);
    }

    private void readEverythingInMpa(Browser browser) {
        browser.click("MPa");
        List<String> paths = new ArrayList<>(
                List.of("", "/verdicts", "/verdicts/" + watch.name() + ".2", "/assessments", "/history", "/planner"));
        paths.replaceAll(page -> watch.path() + page);
        watch.awaitAlert("design_values_revised");
        watch.alerts().forEach(alert -> paths.add("/alerts/" + alert.path("id").asText()));
        for (String path : paths) {
            browser.open(path)
                    .driver()
                    .executeScript("document.querySelectorAll('details').forEach(part => part.open = true)");
            assertThat(browser.within("main").text())
                    .as(path)
                    .doesNotContainPattern(
                            "\\bpsi\\b|°F|\\d in\\.|[a-z]_[a-z]|pin-version|\\b(un)?sound\\b|\\d{4}-\\d\\d-\\d\\d");
        }
    }

    private void setUp(Browser browser) {
        browser.open("/programs").pick("study", watch.name()).click("Continue");
        browser.fill("program", watch.name()).pick("series", watch.name()).unfold("More settings");
        browser.inspect("program-new").click("Set up the program").awaitText("No sample has been judged yet");
    }

    private void watchTheShiftBeConfirmed(Browser browser) {
        watch.stream(weaker(2));
        List<Specimen> second = weaker(3);
        watch.stream(second.subList(0, 200));
        browser.awaitText("200 of 360 pieces").awaitText("Early warning at piece");
        assertThat(stage(browser)).contains("Confirming");
        browser.inspect("program-confirming");

        watch.stream(second.subList(200, Wood.PIECES));
        browser.awaitText("Shift confirmed").inspect("program-evaluation");
        browser.click("Verdicts").inspect("program-verdicts").click(watch.name() + ".2");
        assertThat(browser.inspect("program-verdict").text())
                .contains(
                        "Significantly low", "Fb that this sample supports, short of", "Advice, which moves no stage");
        assertThat(browser.count("figure svg"))
                .as("three plots for each property")
                .isEqualTo(6);
        assertThat(browser.click("Read the report").text()).contains("the action level is reached for MOR");
        browser.open(watch.path());
    }

    private static List<Specimen> weaker(long seed) {
        return Simulation.seeded(seed).loss(Loss.whole(0.3)).specimens(Wood.PIECES);
    }

    private static void respond(Browser browser, String response) {
        browser.click("Record cause and response").fill("cause", CAUSE).fill("response", response);
        assertThat(browser.inspect("program-response")
                        .click("Record cause and response")
                        .text())
                .contains(CAUSE, response, "Test 360 new pieces of No.2 2x4");
    }

    private static void evaluate(Browser browser, String sample) {
        browser.click("Submit samples for evaluation").pick("samples", sample).inspect("program-submit");
        browser.click("Submit samples for evaluation");
    }

    private static void act(Browser browser, String action, String reason) {
        assertThat(browser.click(action).fill("reason", reason).click(action).text())
                .contains("It is in the program's history");
    }

    private static String stage(Browser browser) {
        return browser.within(".steps .current").text();
    }
}
