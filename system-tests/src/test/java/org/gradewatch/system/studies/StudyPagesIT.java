package org.gradewatch.system.studies;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.simulated.StudyApi;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

/** An engineer takes simulated pieces to two published versions and their report, in a browser. */
@SystemTest
class StudyPagesIT {
    private static final String SPECIES = "<i>Simulated</i> fir";

    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.engineer();
    private final String sample = Unique.name("matrix");
    private final String study = Unique.name("fir");
    private final String path = "/studies/" + study;

    @Test
    void aStudyIsSetUpReadPublishedComparedAndReported() {
        var sizes = List.of(new NominalSize(2, 4), new NominalSize(2, 8));
        var pieces = Simulation.seeded(7).species(SPECIES).matrix(List.of(Grade.SS, Grade.NO_2), sizes, 120);
        api.post("/samples/" + sample + "/specimens", pieces).expect(200);
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open("/studies");

        browser.fill("name", study).pick("samples", sample).inspect("studies").click("Set up study");
        browser.awaitText("Every sample must be closed first");
        api.post("/samples/" + sample + "/close").expect(200);
        browser.awaitText("A version keeps these values").inspect("study-draft");
        assertThat(browser.text()).contains(SPECIES);
        assertThat(browser.count("main i")).isZero();

        readTheEvidence(browser, pieces.get(0).specimenId());
        publish(browser.click("Values"), 1);
        changeTheSettings(browser.click("Draft").click("Settings"));
        publish(browser, 2);

        browser.click("Compare").inspect("study-comparison");
        assertThat(browser.text()).contains("144 in. → 240 in.", "SS 2x4 dry Fb", "New");
        browser.click("All versions")
                .inspect("study-versions")
                .click("Version 1")
                .click("Recompute from the archive");
        assertThat(browser.inspect("study-version").text()).contains("every value is the same", "Pilot study");

        api.post(
                        "/samples/" + sample + "/specimens/" + pieces.get(0).specimenId() + "/void",
                        Map.of("reason", "Slipped"))
                .expect(200);
        browser.open(path + "/versions/1").reloadUntil("have since been voided").click("Report");
        assertThat(browser.text()).contains(study + ", version 1", SPECIES, "Pilot study", "(Slipped)");
        checkTheReportRoute();
    }

    @Test
    void proofLoadedPiecesAreMarkedAndAnUncheckedStudyNeedsItsReasons() {
        List<Specimen> pieces = Simulation.seeded(3).specimens(360).stream()
                .map(piece -> piece.toBuilder().temperatureF(null).build())
                .map(piece -> Objects.requireNonNull(piece.morPsi()) > 6000
                        ? piece.toBuilder().morPsi(6000.0).broke(false).build()
                        : piece)
                .toList();
        api.post("/samples/" + sample + "/specimens", pieces).expect(200);
        api.post("/samples/" + sample + "/close").expect(200);
        api.put(path, Map.of("samples", List.of(sample))).expect(201);
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open(path).awaitText("A version keeps these values");

        assertThat(browser.within("#design-values").text()).contains("may be too high", "No piece has a temperature");
        browser.inspect("study-unchecked").fill("reason.temperature", " ").click("Publish");
        assertThat(browser.count("[name='reason.temperature'][aria-invalid]")).isOne();
        assertThat(api.items(path + "/versions")).isEmpty();

        browser.fill("reason.temperature", "A <i>heated</i> laboratory").click("Publish");
        assertThat(browser.inspect("study-reasons").within("#design-values").text())
                .contains("A <i>heated</i> laboratory");
        assertThat(browser.click("Tables").inspect("study-survivor-tables").text())
                .contains("survived a proof load")
                .doesNotContain("NaN");
        assertThat(browser.click("Plots").inspect("study-survivor-plots").text())
                .contains("Survived");
        assertThat(browser.click("Report").inspect("study-unchecked-report").text())
                .contains("A <i>heated</i> laboratory");
        JsonNode result = api.get(path + "/versions/1").json().path("result");
        assertThat(StudyApi.diagnostics(result, "passed")).contains("proof_level");
        assertThat(result.at("/statistics/0").fieldNames())
                .toIterable()
                .contains("survivors")
                .doesNotContain("mean_psi");
        assertThat(api.get(path + "/versions/1/specimens").text()).contains(",broke,", ",no,");
        assertThat(api.post(path + "/versions/1/recomputation")
                        .json()
                        .required("same")
                        .asBoolean())
                .isTrue();
    }

    private void readTheEvidence(Browser browser, String specimenId) {
        JsonNode firstRow = api.get(path).json().at("/draft/design_values/0");
        String fb = String.format(Locale.ROOT, "%,d", firstRow.path("fb_psi").asInt());
        browser.within("#design-values").click(fb);
        assertThat(browser.inspect("study-working").text())
                .contains("SS 2x4 dry Fb: " + fb + " psi", "MOR of specimen");
        browser.fill("specimen", specimenId).click("Show the working");
        assertThat(browser.text()).contains("MOE of specimen " + specimenId);

        assertThat(browser.click("Tables").inspect("study-tables").text())
                .contains("MOR, adjusted", "Grade quality index");
        browser.click("Plots").inspect("study-plots").click("MOE");
        assertThat(browser.text()).contains(SPECIES + " No.2 2x8, MOE");
        assertThat(browser.count("figure svg")).isEqualTo(2 + 4 * 2);
    }

    private void changeTheSettings(Browser browser) {
        browser.fill("length_in", "20")
                .fill("clear_wood.shear.limit_psi", "522")
                .click("Save settings");
        assertThat(browser.count("[name=length_in][aria-invalid]")).isOne();
        assertThat(browser.valueOf("clear_wood.shear.limit_psi")).isEqualTo("522");
        browser.inspect("study-settings").fill("length_in", "240").click("Save settings");
        browser.awaitText("A version keeps these values");
        assertThat(api.get(path).json().at("/draft/design_values/0/fv_psi").asInt())
                .isEqualTo(135);
    }

    private void publish(Browser browser, int version) {
        List<String> failed = api.get(path)
                .json()
                .at("/draft/diagnostics")
                .valueStream()
                .filter(check -> check.path("outcome").asText().equals("failed"))
                .map(check -> check.path("name").asText())
                .toList();
        assertThat(failed).contains("cell_size");
        failed.forEach(name -> browser.fill("waiver." + name, "Pilot study"));
        assertThat(browser.click("Publish").path()).isEqualTo(path + "/versions/" + version);
        assertThat(api.get(path + "/versions/" + version).json().path("waivers").findValuesAsText("name"))
                .containsExactlyInAnyOrderElementsOf(failed);
    }

    private void checkTheReportRoute() {
        Api agency = system.agency();
        Answer pdf = agency.get("/reports" + path + "/versions/2?format=pdf&units=mpa")
                .expect(200);
        assertThat(new String(pdf.bytes(), 0, 5, StandardCharsets.US_ASCII)).isEqualTo("%PDF-");
        api.await(
                path,
                json -> json.path("up_to_date").asBoolean()
                        && json.path("specimen_count").asInt() == 479);
        assertThat(agency.get("/reports" + path).expect(200).text()).contains("This is a draft.", "479 pieces");
        agency.get("/reports" + path + "?format=docx").expect(422);
        agency.get("/reports" + path + "/versions/3").expect(404);
    }
}
