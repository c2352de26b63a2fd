package org.gradewatch.system.programs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

/** An engineer makes mistakes on simulated wood, is told in time, and mends them. */
@SystemTest
class MistakesIT {
    private final Watch watch = Watch.named("mistakes");
    private final Api api = watch.api();

    @Test
    void aProgramIsSetUpCorrectedEvaluatedAndRetired() {
        watch.publish(watch.sample("baseline", Wood.baseline()));
        watch.openSeries();
        watch.stream(Wood.weak("old"));
        Browser browser = Browser.signedIn(RunningSystem.shared(), Roles.ENGINEER);

        setUpAndCorrect(browser);
        evaluate(browser);
        fallOverdueAndRetire(browser);
    }

    private void setUpAndCorrect(Browser browser) {
        browser.open("/programs?study=" + watch.name())
                .fill("program", watch.name())
                .pick("series", watch.name());
        assertThat(browser.click("Set up the program")
                        .inspect("program-earlier-samples")
                        .text())
                .contains("has closed one sample already");
        browser.tick("earlier", "skip").click("Set up the program").awaitText("No sample has been judged yet");
        browser.click("Correct the set-up")
                .unfold("More settings")
                .fill("least_pieces", "300")
                .inspect("program-correct");
        assertThat(browser.click("Save the correction").text())
                .contains("Least pieces 300", "No sample has been judged yet");
    }

    private void evaluate(Browser browser) {
        watch.stream(Wood.weak("w"));
        watch.awaitStage("confirming");
        assertThat(browser.open(watch.path() + "/actions/start-evaluation")
                        .inspect("program-preview")
                        .within("#preview")
                        .text())
                .contains("to Stage 2", "get the alert “Evaluation started”");
        browser.fill("reason", "No time for a second sample").click("Start an evaluation");
        browser.click("Record cause and response")
                .fill("cause", "Young stands")
                .fill("response", "Sort the lgos")
                .click("Record cause and response");
        String tested = watch.sample("tail", Wood.weakInTheTail("t"));
        browser.click("Record cause and response")
                .fill("response", "Sort the young logs")
                .tick("correction", "true")
                .inspect("program-correct-response")
                .click("Record cause and response");
        JsonNode evaluation = watch.evaluate(tested);
        assertThat(Watch.failed(evaluation)).isEmpty();
        String supported = "%,d"
                .formatted(
                        evaluation.at("/cells/0/design_values/0/supported_psi").asInt());
        assertThat(browser.open(watch.path() + "/verdicts")
                        .inspect("program-all-results")
                        .text())
                .contains("Evaluation 1", tested, watch.name() + ".2")
                .doesNotContain(watch.name() + ".1");
        assertThat(browser.open(watch.path() + "/actions/accept-shortfall")
                        .inspect("program-accept")
                        .text())
                .contains(supported + " Falls short", "get the alert “Evaluation passed”");
    }

    private void fallOverdueAndRetire(Browser browser) {
        browser.open(watch.path() + "/actions/record-approval")
                .fill("reason", "From the files")
                .driver()
                .executeScript("document.querySelector('[name=approved_on]').value = '2015-03-03'");
        assertThat(browser.click("Record an approval")
                        .inspect("program-asks-again")
                        .text())
                .contains("Nothing has been done yet", "Monitoring results are overdue");
        assertThat(watch.alertTypes()).doesNotContain("monitoring_overdue");
        browser.click("Record an approval");
        assertThat(browser.open("/").inspect("home-engineer").within("#agenda").text())
                .contains("Late Monitoring results are overdue");
        assertThat(browser.within("section.watch:has(a[href='" + watch.path() + "'])")
                        .text())
                .contains("fall short", "were due on 3 Mar 2020")
                .doesNotContain("Shift in MOR", watch.name() + ".2");

        browser.open(watch.path()).click("Retire the program").fill("reason", "The size is no longer made");
        assertThat(browser.click("Retire the program")
                        .inspect("program-retired")
                        .text())
                .contains("Retired on", "Evaluation 1")
                .doesNotContain("Results due");
        assertThat(browser.click(watch.name() + ".2").click("Read the report").text())
                .contains("Retired on", "in Stage 2", "stopped when the program was retired");
        assertThat(browser.open("/").count("a[href='" + watch.path() + "']")).isZero();
    }

    @Test
    void aProgramOnASeriesOfAnotherSizeIsRefused() {
        watch.publish(watch.sample("baseline", Wood.baseline()));
        api.put("/series/" + watch.name(), Map.of("grade", "No.2", "size", "2x8", "test", "bending", "pieces", 10))
                .expect(200);

        Waiting.untilAsserted(() -> assertThat(
                        watch.setUp(Map.of("series", watch.name())).text())
                .contains("takes No.2 2x8, and the program watches No.2 2x4"));
    }

    @Test
    void onlyWhatNothingRestsOnIsDeleted() {
        String sample = watch.sample("wrong", Wood.baseline().subList(0, 30));
        api.put("/studies/" + watch.name(), Map.of("samples", List.of(sample))).expect(201);
        watch.openSeries();
        watch.setUp(Map.of("series", watch.name())).expect(200);
        api.delete("/samples/" + sample).expect(422);
        assertThat(api.delete("/samples/" + watch.name() + ".1?reason=Weak")
                        .expect(409)
                        .text())
                .contains("only as a whole");
        for (String kind : List.of("/studies/", "/series/")) {
            assertThat(api.delete(kind + watch.name() + "?reason=Unwanted")
                            .expect(409)
                            .text())
                    .contains("the program " + watch.name());
        }
        Browser browser =
                Browser.signedIn(RunningSystem.shared(), Roles.ENGINEER).open("/samples/" + sample);
        assertThat(browser.click("Delete…")
                        .fill("reason", "The wrong file")
                        .click("Delete the sample")
                        .inspect("delete-refused")
                        .text())
                .contains("It is used by the study " + watch.name());

        watch.act("retire").expect(200);
        browser.open("/delete/series/" + watch.name())
                .fill("reason", "Never used")
                .click("Delete the series");
        browser.open("/studies/" + watch.name() + "/settings")
                .click("Delete…")
                .fill("reason", "A trial")
                .click("Delete the study");
        assertThat(browser.open("/delete/sample/" + sample)
                        .fill("reason", "The wrong file")
                        .click("Delete the sample")
                        .text())
                .contains("The sample " + sample + " is deleted");

        List.of("/samples/" + sample, "/series/" + watch.name(), "/studies/" + watch.name())
                .forEach(path -> api.get(path).expect(404));
        assertThat(api.post("/samples/" + sample + "/specimens", Wood.strong("s"))
                        .expect(409)
                        .text())
                .contains("was deleted");
        watch.openSeries();
        assertThat(api.put("/studies/" + watch.name(), Map.of("samples", List.of(sample)))
                        .expect(201)
                        .json()
                        .at("/inputs/0/count")
                        .asInt(0))
                .as("pieces of the deleted sample that derivation still offers")
                .isZero();
        Waiting.untilAsserted(
                () -> assertThat(api.get("/audit?subject=samples/" + sample).text())
                        .contains("sample.deleted", "The wrong file"));
    }

    @Test
    void aTechniciansHomeLeadsToRejectedRows() {
        api.post(
                        "/samples/" + watch.name() + "/specimens",
                        "text/csv",
                        "specimen_id,species,grade,size,mor_psi\nA1,Simulated pine,No.2,2x4,6100\nA2,Simulated pine,No.2,2x4,broken\n")
                .expect(422);

        Browser browser = Browser.signedIn(RunningSystem.shared(), Roles.TECHNICIAN)
                .open("/")
                .inspect("home-technician");

        assertThat(browser.text())
                .contains("Waits for you Sample", "rejected row")
                .doesNotContain("Not known");
        assertThat(browser.click("See the rows").path()).endsWith("/rejections");
    }
}
