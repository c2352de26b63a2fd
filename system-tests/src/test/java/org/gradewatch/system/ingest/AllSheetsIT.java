package org.gradewatch.system.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A workbook of simulated results with a sheet for each mill, each numbering its pieces from 1. */
@SystemTest
class AllSheetsIT {
    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.engineer();
    private final String name = Unique.name("mills");

    @TempDir
    Path folder;

    @Test
    void thePageImportsEverySheetAndTheApiKnowsThePiecesAgain() throws IOException {
        Path file = workbook();
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open("/samples");
        assertThat(browser.attach("file", file).click("Read the file").text())
                .contains("read them all by ticking Read all sheets");

        browser.fill("sample", name).tick("all-sheets", "true").select("other_field", "mill");
        browser.fill("other_value", "{sheet}").click("Read again");
        assertThat(browser.inspect("upload-all-sheets").text())
                .contains("4 pieces read", "hidden or filtered out", "South-2");
        browser.click("Import");

        String specimens = "/samples/" + name + "/specimens";
        assertThat(api.items(specimens))
                .map(piece -> piece.path("specimen_id").asText() + " "
                        + piece.path("mill").asText())
                .containsExactlyInAnyOrder("North-1 North", "North-2 North", "South-1 South", "South-2 South");
        JsonNode again = api.post(
                        specimens + "?all-sheets=true&set=mill%3D%7Bsheet%7D",
                        "application/octet-stream",
                        Files.readAllBytes(file))
                .json();
        assertThat(again.path("duplicates").asInt()).isEqualTo(4);
    }

    private Path workbook() throws IOException {
        Path file = folder.resolve("mills.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new Workbook(out, "Test", null)) {
            int strength = 5000;
            for (String mill : List.of("North", "South")) {
                Worksheet sheet = book.newWorksheet(mill);
                sheet.value(0, 0, "Species: Simulated pine");
                sheet.value(0, 1, "Grade: No.2");
                sheet.value(0, 2, "Size: 2x4");
                sheet.value(1, 0, "Piece");
                sheet.value(1, 1, "MOR (psi)");
                for (int piece = 1; piece <= 2; piece++) {
                    strength += 710;
                    sheet.value(piece + 1, 0, piece);
                    sheet.value(piece + 1, 1, strength);
                }
                sheet.hideRow(3);
            }
        }
        return file;
    }
}
