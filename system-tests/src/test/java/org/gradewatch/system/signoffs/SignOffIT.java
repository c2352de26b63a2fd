package org.gradewatch.system.signoffs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.simulated.StudyApi;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.composite.LvlPlant;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.system.harness.WatchedSeries;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@SystemTest
@Isolated("makes every program wait for sign-offs")
class SignOffIT {
    private final RunningSystem system = RunningSystem.shared();
    private final Api engineer = system.engineer();
    private final String name = Unique.name("signed");

    @AfterEach
    void stopWaiting() {
        system.admin().put("/sign-off-setting", Map.of("programs_wait", false)).expect(200);
    }

    @Test
    void programsAndLinesWaitUntilAnApproverHasSignedOff() throws IOException {
        Browser admin = Browser.signedIn(system, Roles.ADMIN).open("/sign-offs");
        admin.tick("programs_wait", "true").click("Save the setting").awaitText("lines wait for sign-offs");
        WatchedSeries watched = WatchedSeries.setUp(engineer, name);
        engineer.post(watched.intake(), WatchedSeries.weak(2)).expect(200);
        LvlPlant plant = LvlPlant.running(engineer, name + "-lvl");
        engineer.post("/series/" + plant.name() + "/specimens", plant.lvl().lot("L1", 0))
                .expect(200);

        theEngineerSeesWhatWaitsAndCannotSign(watched, plant);
        Browser approver = Browser.signedIn(system, Roles.APPROVER);
        theApproverSignsTheVersion(approver);
        engineer.await(
                "/programs/" + name, program -> program.path("stage").asText().equals("confirming"));

        approver.open("/composite/lines/" + plant.name())
                .click("Open the sign-off")
                .inspect("sign-off-product");
        sign(approver).open("/composite" + plant.product() + "/versions/1").awaitText("Signed off by test-approver");
        engineer.await(plant.line(), line -> line.path("lot_count").asInt() == 1);

        theApproverSignsALowEvaluation(approver);
        aLaterVersionIsShownBesideTheOneBefore(approver);
    }

    private void theEngineerSeesWhatWaitsAndCannotSign(WatchedSeries watched, LvlPlant plant) throws IOException {
        Browser page = Browser.signedIn(system, Roles.ENGINEER);
        engineer.await(
                "/alerts?type=inconclusive&program=" + plant.name(),
                alerts -> alerts.path("items").has(0));
        assertThat(engineer.get(plant.line()).json().path("lot_count").asInt()).isZero();
        assertThat(page.open("/")
                        .reloadUntil("perhaps weak: " + watched.sample(1))
                        .text())
                .contains("until version 1 of the product " + plant.name() + " is signed off")
                .doesNotContain("Waiting for your sign-off");
        page.open("/programs/" + name).inspect("sign-off-program-waits").click("Open the sign-off");
        assertThat(page.text()).contains("You published version 1", "not signed off");
        assertThat(page.count("#sign form")).isZero();
        assertThat(firstPageOfPdf()).contains("not signed off");
    }

    private void theApproverSignsTheVersion(Browser approver) throws IOException {
        String title = "version 1 of the study " + name;
        approver.open("/alerts")
                .reloadUntil("Sign off " + title)
                .click("Sign off " + title)
                .awaitText("Open the sign-off");
        approver.open("/").within("#sign-offs").click("Review " + title);
        assertThat(approver.inspect("sign-off-version").text())
                .contains("A small simulated sample", "Every required check ran");

        approver.fill("note", "Read <b>twice</b>");
        assertThat(sign(approver).text()).contains("Signed off by test-approver", "Read <b>twice</b>");

        assertThat(approver.open("/studies/" + name + "/versions/1")
                        .inspect("sign-off-given")
                        .text())
                .contains("Signed off by test-approver")
                .doesNotContain("not signed off");
        assertThat(firstPageOfPdf()).contains("signed off by test-approver").doesNotContain("not signed off");
        assertThat(approver.open("/sign-offs").text()).doesNotContain(title).contains("the product " + name);
    }

    private void theApproverSignsALowEvaluation(Browser approver) {
        String program = "/programs/" + name;
        String sample = name + "-response";
        engineer.post(program + "/actions/start-evaluation", Map.of("reason", "Low"))
                .expect(200);
        engineer.post(program + "/actions/record-response", Map.of("cause", "Young stands", "response", "Sorted"))
                .expect(200);
        engineer.post("/samples/" + sample + "/specimens", WatchedSeries.weak(3))
                .expect(200);
        engineer.post("/samples/" + sample + "/close").expect(200);
        engineer.post(program + "/actions/submit-evaluation", Map.of("samples", List.of(sample)))
                .expect(200);
        engineer.await(program, json -> json.has("awaited_sign_off"));

        approver.open("/").inspect("sign-off-home").click("Review evaluation 1 of the program " + name);
        assertThat(approver.inspect("sign-off-evaluation").text())
                .contains("Young stands", "Significantly low", "not signed off");
        sign(approver).open(program + "/assessments").awaitText("Signed off by test-approver");
        assertThat(engineer.get(program).json().path("stage").asText()).isEqualTo("reassessment");
    }

    private void aLaterVersionIsShownBesideTheOneBefore(Browser approver) {
        var study = new StudyApi(engineer, name);
        study.define(Map.of("samples", List.of(name + "-response"))).expect(200);
        study.publishWaivingAll(study.awaitDraftOf(WatchedSeries.PIECES));

        assertThat(approver.open("/sign-offs/study/" + name + "/2")
                        .inspect("sign-off-changes")
                        .text())
                .contains("What changed since version 1", name + "-response", name + "-baseline", "differ, and");
    }

    private static Browser sign(Browser page) {
        return page.fillEach("reason.", "Simulated wood").click("Sign off").awaitText("You have signed this off");
    }

    private String firstPageOfPdf() throws IOException {
        byte[] pdf = engineer.get("/reports/studies/" + name + "/versions/1?format=pdf")
                .expect(200)
                .bytes();
        try (PDDocument report = Loader.loadPDF(pdf)) {
            var text = new PDFTextStripper();
            text.setEndPage(1);
            return text.getText(report);
        }
    }
}
