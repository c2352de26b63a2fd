package org.gradewatch.system.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gradewatch.files.FileLimits;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Checkout;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.simulated.Pieces;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/** An engineer brings in simulated results and resolves their faults, in a browser. */
@SystemTest
class SamplePagesIT {
    private static final String SPECIES = "<i>Simulated</i> larch";
    private static final String UNTIDY = """
            Simulated bending tests
            Piece #;Nominal Size;MOR;E & co (GPa);MC %;Test date;Operator
            A/1;2 x 4;48,3;11,2;12,5;03/04/2026;Shift 1
            A/2;2 x 4;51,7;12,4;13,1;03/04/2026;Shift 1
            A/3;2 x 4;3O,1;9,8;14,0;05/04/2026;Shift 2
            A/4;2 x 4;slipped;10,1;12,2;05/04/2026;Shift 2
            A/5;2 x 4;62,0;13,3;11,8;05/04/2026;Shift 2
            Mean;;54,0;11,4;12,7;;
            """;

    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.engineer();
    private final String name = Unique.name("larch");
    private final String path = "/samples/" + name;

    @TempDir
    Path folder;

    @Test
    void anUntidyFileIsExplainedImportedMendedAndClosed() throws IOException {
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open("/samples");
        browser.inspect("samples")
                .attach("file", Files.writeString(folder.resolve("Lab results.csv"), UNTIDY))
                .click("Read the file");

        answerTheQuestions(browser);
        assertThat(browser.inspect("sample-open").text())
                .contains("3 new, 0 already here, 2 rejected", "2 rows were rejected", SPECIES + " No.2 2x4");
        assertThat(browser.count("main i")).isZero();
        assertThat(browser.click("Close the sample").text()).contains("2 rejected row");
        resolveTheRejectedRows(browser);
        voidAPiece(browser);

        assertThat(browser.click("Overview").click("Close the sample").text()).contains("The sample is closed.");
        JsonNode sample = api.get(path).json();
        assertThat(sample.path("state").asText()).isEqualTo("closed");
        assertThat(sample.path("count").asInt()).isEqualTo(4);
        // The mean of 48.3, 30.1 and 62.0 MPa, without the void piece.
        assertThat(browser.click("MPa").inspect("sample-closed").text()).contains("MOR 3 46.80");
        assertThat(fetch(browser, path + "/export?format=csv")).contains("A/3," + SPECIES, "Wrong span");

        browser = Browser.signedIn(system, Roles.AGENCY).open(path + "/specimen?id=A%2F1");
        assertThat(browser.text()).contains("Specimen A/1").doesNotContain("Void this specimen");
    }

    private void answerTheQuestions(Browser browser) {
        assertThat(browser.valueOf("sample")).isEqualTo("Lab-results");
        assertThat(browser.inspect("upload-question").text())
                .contains("\"MOR\" has no unit. Choose its unit under Columns", "under Order of dates")
                .doesNotContain("--");
        browser.fill("sample", name).select("field.3", "mor_mpa").select("date-order", "dmy");
        assertThat(browser.click("Read again").text()).contains("The file gives no species and no grade");
        browser.fill("value.species", SPECIES).fill("value.grade", "#2").click("Read again");
        assertThat(browser.text()).contains("3 pieces read, 2 rows rejected", "Row 5, MOR: \"3O,1\" is not a number");

        browser.select("field.4", "moe_gpa").select("other_field", "span_mm").fill("other_value", "1512");
        assertThat(browser.click("Import").inspect("upload-read").text()).contains("Nothing is imported yet", "59.528");
        api.get(path).expect(404);
        assertThat(browser.click("Import").path()).isEqualTo(path);

        JsonNode first = api.get(path + "/specimens").json().at("/items/0");
        // NIST SP 811: 1 psi is 6,894.757 Pa.
        assertThat(first.path("mor_psi").asDouble()).isCloseTo(48.3e6 / 6894.757, within(0.01));
        assertThat(first.path("moe_psi").asDouble()).isCloseTo(11.2e9 / 6894.757, within(1.0));
        assertThat(first.path("tested_at").asText()).startsWith("2026-04-03");
    }

    private void resolveTheRejectedRows(Browser browser) {
        browser.click("Resolve the rejected rows").inspect("sample-rejections").click("Row 5");
        browser.fill("value.mor_mpa", "30100").click("Store the corrected row");
        assertThat(browser.inspect("sample-rejection").count("[name='value.mor_mpa'][aria-invalid]"))
                .isOne();
        assertThat(browser.text())
                .contains("is 0.6895 to 275.8 MPa. If it is in psi, give it")
                .doesNotContain("--");
        browser.fill("value.mor_mpa", "30.1").click("Store the corrected row");
        browser.click("Row 6").fill("reason", "It slipped in the grips").click("Dismiss the row");
        assertThat(browser.click("Rejected rows").click("Dismissed").text()).contains("A/4", "It slipped in the grips");
        assertThat(api.get(path + "/specimens/A%2F3").json().path("tested_at").asText())
                .startsWith("2026-04-05");
    }

    private void voidAPiece(Browser browser) {
        browser.click("Specimens").fill("q", "A/9").click("Search");
        assertThat(browser.inspect("sample-specimens").text()).contains("Nothing matches “A/9”");
        browser.click("Clear the search")
                .click("A/2")
                .inspect("sample-specimen")
                .fill("reason", "Wrong span");
        assertThat(browser.click("Void this specimen").text()).contains(": Wrong span", "51,7");
    }

    @Test
    void aSeriesIsSetUpAndItsOpenSampleFillsOnThePage() throws IOException {
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open("/series");
        browser.fill("name", name)
                .fill("species", SPECIES)
                .fill("grade", "No.2")
                .fill("pieces", "3");
        assertThat(browser.click("Set up series").inspect("series").text()).contains("Give a grade and a size");
        assertThat(browser.fill("size", "2x4").click("Set up series").text()).contains("0 of 3 pieces");

        api.post("/series/" + name + "/specimens", Map.of("specimen_id", "R1", "mor_psi", 7000))
                .expect(200);
        browser.awaitText("1 of 3 pieces").fill("pieces", "5").click("Change the size");

        Path file = Files.writeString(folder.resolve("rig.csv"), "id,mor_psi\nR2,6100\nR3,8200\nR4,5400\nR5,x\n");
        browser.attach("file", file).click("Read the file").click("Import");
        assertThat(browser.inspect("series-filling").text()).contains("Now filling: " + name + ".2", "1 of 5 pieces");
        browser.click("Resolve the rejected rows").click("Row 5").fill("value.mor_psi", "4900");
        browser.click("Store the corrected row");
        assertThat(api.get("/series/" + name).json().path("open_count").asInt()).isEqualTo(2);
    }

    @Test
    void theTemplateIsReadOnceFilledInAndAWrongFileIsNamed() throws IOException {
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open("/samples");
        String template = fetch(browser, "/assets/template.csv");
        assertThat(Checkout.root().resolve("docs/template.csv")).hasContent(template);
        String filled = template + "T1,Simulated larch,SS,2x4,9100,1800000,12,70,1.5,3.5,59.5,72,M1,2026-04-03,yes\n";

        browser.attach("file", Files.writeString(folder.resolve("filled.csv"), filled));
        assertThat(browser.click("Read the file").text())
                .contains("1 piece read")
                .doesNotContain("Not used");
        String upload = browser.path();
        browser.click("Discard the file").attach("file", Files.writeString(folder.resolve("scan.pdf"), "%PDF-1.4"));
        assertThat(browser.click("Read the file").text()).contains("The file is a PDF document");
        assertThat(browser.open(upload).text()).contains("no longer waiting");

        Path huge = folder.resolve("huge.csv");
        try (var sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(FileLimits.BYTES + 1);
        }
        browser.open("/samples").attach("file", huge);
        assertThat(browser.driver().findElement(By.name("file")).getDomProperty("validationMessage"))
                .contains("over 256 MB");
    }

    @Test
    void aStrengthColumnThatWasNotRecognisedIsWarnedOfBeforeAndAfterTheImport() throws IOException {
        String file = "id,species,grade,size,moe_psi,Xq\nA,Pine A,SS,2x4,1600000,7000\n";
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open("/samples");

        browser.attach("file", Files.writeString(folder.resolve(name + ".csv"), file))
                .click("Read the file");

        assertThat(browser.inspect("upload-warning").text())
                .contains("Check this before you import", "\"Xq\" were not used")
                .doesNotContain("--");
        assertThat(browser.count(".notice.good")).isZero();
        assertThat(browser.click("Import").inspect("upload-imported").text())
                .contains("1 new", "None of these pieces has a strength");
        assertThat(browser.click("See the pieces").path()).isEqualTo(path);
    }

    @Test
    void thePreviewCountsWhatTheNamedSampleWouldTake() throws IOException {
        api.post(path + "/specimens", List.of(Pieces.piece("A", 5000), Pieces.piece("B", 6000)))
                .expect(200);
        String file =
                "id,species,grade,size,mor_psi\nA,Pine A,#2,2x4,5000\nB,Pine A,#2,2x4,6100\nC,Pine A,#2,2x4,7000\n";
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open(path);

        browser.attach("file", Files.writeString(folder.resolve("more.csv"), file))
                .click("Read the file");
        assertThat(browser.inspect("upload-conflict").text())
                .contains("2 pieces read, 1 of them already here, 1 row rejected", "B is already archived");

        api.post(path + "/close").expect(200);
        assertThat(browser.click("Read again").text()).contains("This must be settled first", "is closed");
        assertThat(browser.count("[name=import]")).isZero();
    }

    @Test
    void aWorkbookWithASheetForEachMillIsReadWhole() throws IOException {
        Path file = folder.resolve(name + ".xlsx");
        try (var out = Files.newOutputStream(file);
                var workbook = new Workbook(out, "Simulated", "1.0")) {
            for (String mill : List.of("East", "West")) {
                Worksheet sheet = workbook.newWorksheet(mill);
                List<String> header = List.of("id", "species", "grade", "size", "mor_psi");
                List<String> row = List.of(mill + "1", "Pine A", "SS", "2x4", "7000");
                for (int column = 0; column < header.size(); column++) {
                    sheet.value(0, column, header.get(column));
                    sheet.value(1, column, row.get(column));
                }
            }
        }
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open("/samples");

        assertThat(browser.attach("file", file).click("Read the file").text()).contains("by ticking Read all sheets");
        browser.tick("all-sheets", "true").click("Read again").inspect("upload-all-sheets");

        assertThat(browser.click("Import").text()).contains("2 new");
        assertThat(api.get(path + "/specimens/West1").json().at("/sent/Sheet").asText())
                .isEqualTo("West");
    }

    /** With the browser's session, as a click on a download link would. */
    private static String fetch(Browser browser, String url) {
        return String.valueOf(
                browser.driver().executeScript("return fetch(arguments[0]).then(answer => answer.text())", url));
    }
}
