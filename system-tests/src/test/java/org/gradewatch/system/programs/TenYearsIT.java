package org.gradewatch.system.programs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gradewatch.files.SpecimenWriter;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An engineer's whole start in a browser, on simulated files: mills, a baseline, ten past years, and a planned sample. */
@SystemTest
class TenYearsIT {
    private static final int PIECES = 160;
    private static final int MILLS = 8;
    private static final int FIRST_YEAR = 2010;
    private static final int STIFFNESS_ONLY = 2012;
    private static final int UNDATED = 2015;

    private final Watch watch = Watch.named("years");
    private final String name = watch.name();
    private final List<String> mills =
            IntStream.range(0, MILLS).mapToObj(place -> "Y" + place + name).toList();
    private final Browser browser = Browser.signedIn(RunningSystem.shared(), Roles.ENGINEER);

    @TempDir
    Path folder;

    @Test
    void fromAMillFileAndTenYearsFilesToAJudgedSampleWithNoAlertFromThePast() throws IOException {
        importTheMills();
        publishAndWatch();
        for (int year = FIRST_YEAR; year < FIRST_YEAR + 10; year++) {
            importFile(name + "-" + year, piecesOf(year));
        }
        addThePast();
        readTheChart();
        mendThePast();
        judge(planAndCollect());
        explore();

        // Alerts keep their order, so any from the past would have come before this one.
        watch.awaitAlert("evaluation_required");
        assertThat(watch.alertTypes()).containsExactly("evaluation_required");
    }

    /** The register is shared with other tests, so these mills dwarf the rest and have a species of their own. */
    private void importTheMills() throws IOException {
        String rows = mills.stream()
                .map(mill -> mill + ",Sawmill " + mill + "," + regionOf(mill) + ",100000," + name + "\n")
                .collect(Collectors.joining());
        Path file = Files.writeString(folder.resolve("mills.csv"), "code,name,region,production_mmbf,species\n" + rows);
        assertThat(browser.click("Mills")
                        .attach("file", file)
                        .click("Import the mills")
                        .text())
                .contains(MILLS + " added");
    }

    private void publishAndWatch() throws IOException {
        importFile(name + "-baseline", fromMills(mills, "b", 1)).click("Close the sample");
        browser.open("/studies")
                .fill("name", name)
                .pick("samples", name + "-baseline")
                .click("Set up study");
        browser.awaitText("A version keeps these values");
        Watch.failed(watch.api().get("/studies/" + name).json().path("draft"))
                .forEach(check -> browser.fill("waiver." + check, "Simulated"));
        browser.click("Publish").open("/programs").pick("study", name).click("Continue");
        browser.fill("program", name).click("Set up the program").awaitText("No sample has been judged yet");
    }

    private void addThePast() {
        watch.api().post("/samples/" + name + "-" + STIFFNESS_ONLY + "/close").expect(200);
        watch.api()
                .await(
                        watch.path() + "/unused-samples?q=" + name,
                        json -> json.path("items").size() == 10
                                && json.findValuesAsText("closed").contains("true"));
        browser.open(watch.path())
                .click("Submit a sample")
                .pick("sample", name + "-" + STIFFNESS_ONLY)
                .click("Submit a sample");
        assertThat(browser.inspect("old-sample-questioned").text())
                .contains("tested around 14 Jun 2012, over a year ago");
        // The answer must last through the preview, or the two questions would send the engineer round in a circle.
        browser.tick("as_new", "true").click("Submit a sample");
        assertThat(browser.text()).contains("Nothing has been done yet");
        assertThat(browser.count("[name=as_new]:checked")).isOne();
        browser.click("Add it as a past sample").fill("q", name).click("Search");
        assertThat(browser.count("[name=samples]:checked")).isEqualTo(9);
        assertThat(browser.valueOf("tested_on." + name + "-2019")).isEqualTo("2019-06-14");

        browser.tick("samples", name + "-" + UNDATED).inspect("past-samples").click("Add the ticked samples");
        assertThat(browser.text()).contains("Give the day on which " + name + "-" + UNDATED + " was tested");
        browser.fill("tested_on." + name + "-" + UNDATED, "01012005").click("Add the ticked samples");
        assertThat(browser.text()).contains("10 past samples were added");
        Waiting.until(
                "the page shows every year",
                () -> browser.count("tbody tr") == 10 && browser.count("#years .notice") == 0);
    }

    private void readTheChart() {
        assertThat(browser.inspect("all-years").text())
                .contains("MOE has fallen by about", "% a year", "Not tested", "% low");
        // Each interval is a line of this thickness.
        assertThat(browser.count("section:nth-of-type(1) .unless-phone [stroke-width='1.2']"))
                .as("years with MOR")
                .isEqualTo(9);
        assertThat(browser.count("section:nth-of-type(2) .unless-phone [stroke-width='1.2']"))
                .as("years with MOE")
                .isEqualTo(10);
        assertThat(browser.click("North")
                        .click("MPa")
                        .inspect("all-years-of-a-region")
                        .text())
                .contains("in the region North", "(MPa)");
        browser.click("psi").click("All regions");
    }

    private void mendThePast() {
        browser.click(name + "-" + UNDATED)
                .inspect("past-sample")
                .fill("tested_on", "01012015")
                .click("Change the date");
        assertThat(browser.text()).contains("1 Jan 2015").doesNotContain("1 Jan 2005");
        browser.click(name + "-2011").fill("reason", "Another laboratory").click("Take it off");
        assertThat(browser.count("tbody tr")).isEqualTo(9);
    }

    /** Answers the mills of this test that were drawn. */
    private List<String> planAndCollect() {
        browser.click("Sampling plans").click("Draw a plan").fill("plan", name).fill("sample", name + "-now");
        browser.fill("grade", "No.2").fill("size", "2x4").fill("species", name).fill("seed", "7");
        browser.fill("pieces", String.valueOf(PIECES)).fill("per_mill", "20").click("Draw the mills");
        List<String> drawn = new ArrayList<>();
        for (JsonNode mill : watch.api().get("/sampling-plans/" + name).json().path("mills")) {
            String code = mill.path("mill").asText();
            if (mills.contains(code)) {
                drawn.add(code);
                browser.click(code).fill("pieces", mill.path("pieces").asText()).click("Record the collection");
            }
        }
        return drawn;
    }

    private void judge(List<String> drawn) throws IOException {
        importFile(name + "-now", fromMills(drawn, "n", 1.1)).click("Close the sample");
        browser.open(watch.path())
                .click("Submit a sample")
                .pick("sample", name + "-now")
                .click("Submit a sample");
        browser.awaitText("No shift is suspected").inspect("program-with-a-past");
        assertThat(browser.click(name + "-now").text())
                .contains("No property is significantly low", "Planned and received");
        assertThat(browser.click("Read the report")
                        .inspect("report-with-all-years")
                        .text())
                .contains("All years up to this sample", "Past, low", "Live");
    }

    private void explore() {
        watch.act("start-evaluation").expect(200);
        browser.open(watch.path())
                .click("What if")
                .tick("without_region", "North")
                .fill("least_strength_ratio_pct", "half")
                .click("Work it out");
        assertThat(browser.text()).contains("must be a percentage from 1 to 100");
        browser.fill("least_strength_ratio_pct", "").click("Work it out");
        assertThat(browser.inspect("what-if").within("#explored").text())
                .contains("Exploration", "not design values", "Published", "All pieces", "Without them")
                .containsPattern("Left out: [1-9]\\d* of 160 pieces");
    }

    /** Each year is weaker than the last, and all would raise alerts if they were judged as new. */
    private List<Specimen> piecesOf(int year) {
        Instant tested = year == UNDATED ? null : Instant.parse(year + "-06-14T10:00:00Z");
        return Wood.changed(
                fromMills(mills, year + "-", 0.9 - (year - FIRST_YEAR) / 100.0),
                piece -> year == STIFFNESS_ONLY ? piece.testedAt(tested).morPsi(null) : piece.testedAt(tested));
    }

    private List<Specimen> fromMills(List<String> from, String idPrefix, double factor) {
        List<Specimen> pieces = Wood.scaled(Wood.baseline().subList(0, PIECES), idPrefix, factor, factor);
        return IntStream.range(0, PIECES)
                .mapToObj(place -> {
                    String mill = from.get(place % from.size());
                    return pieces.get(place).toBuilder()
                            .mill(mill)
                            .region(regionOf(mill))
                            .build();
                })
                .toList();
    }

    private String regionOf(String mill) {
        return mills.indexOf(mill) % 2 == 0 ? "North" : "South";
    }

    private Browser importFile(String sample, List<Specimen> pieces) throws IOException {
        Path file = folder.resolve(sample + ".csv");
        try (var out = Files.newOutputStream(file);
                var writer = SpecimenWriter.csv(out, List.of())) {
            for (Specimen piece : pieces) {
                writer.write(piece);
            }
        }
        return browser.open("/samples")
                .attach("file", file)
                .click("Read the file")
                .click("Import");
    }
}
