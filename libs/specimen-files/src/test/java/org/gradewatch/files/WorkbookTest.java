package org.gradewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Arrays;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static byte[] withSheets(String... names) {
        return Workbooks.of(workbook -> {
            Workbooks.row(workbook.newWorksheet("Notes"), 0, "Tested in spring");
            for (int i = 0; i < names.length; i++) {
                Worksheet sheet = workbook.newWorksheet(names[i]);
                Workbooks.row(sheet, 2, null, "Piece #", "MOR (psi)");
                Workbooks.row(sheet, 3, null, 1, 7000 + i);
            }
        });
    }

    @Test
    void findsTheSheetOfResults() {
        Result result = Result.of(withSheets("Data"));

        assertThat(result.ids()).containsExactly("1");
        assertThat(result.rows().get(0).row()).isEqualTo(4);
        assertThat(result.report().sheet()).isEqualTo("Data");
    }

    @Test
    void asksWhichOfSeveralSheets() {
        byte[] workbook = withSheets("2x4", "2x6");

        assertThatThrownBy(() -> Result.of(workbook)).hasMessageContainingAll("\"2x4\", \"2x6\"", "--sheet");
        assertThat(Result.of(workbook, "sheet=2X6").mor()).containsExactly(7001.0);
        assertThat(Result.of(workbook, "sheet=2").mor()).containsExactly(7000.0);
    }

    @Test
    void aFormulaCountsByItsSavedValue() {
        assertThat(Result.of(Workbooks.withStrengthCell("><f>C2/200</f><v>7500</v>"))
                        .mor())
                .containsExactly(7500.0);
        assertThat(Result.of(Workbooks.withStrengthCell("><f>C2/200</f>"))
                        .fault()
                        .message())
                .contains("no saved value");
        assertThat(Result.of(Workbooks.withStrengthCell("><f>C2/200</f><v></v>"))
                        .fault()
                        .message())
                .contains("no saved value");
        assertThat(Result.of(Workbooks.withStrengthCell(" t=\"e\"><f>C2/0</f><v>#DIV/0!</v>"))
                        .fault()
                        .message())
                .contains("#DIV/0!");
    }

    /** Day 45,658 is 1 January 2025, and 1,462 days later in the 1904 system. */
    @Test
    void percentagesAndDatesAreReadAsTheyAreShown() {
        byte[] workbook = Workbooks.of(book -> {
            Worksheet sheet = book.newWorksheet("Data");
            Workbooks.row(sheet, 0, "id", "mor_psi", "MC", "Date");
            Workbooks.row(sheet, 1, "a", 7000, 0.123, 43_831.5);
            sheet.style(1, 2).format("0.0%").set();
            sheet.style(1, 3).format("dd/mm/yyyy").set();
        });
        byte[] from1904 =
                Workbooks.edited(workbook, (name, xml) -> xml.replace("date1904=\"false\"", "date1904=\"true\""));

        assertThat(Result.of(workbook).only())
                .extracting(Specimen::moisturePct, Specimen::testedAt)
                .containsExactly(12.3, Instant.parse("2020-01-01T12:00:00Z"));
        assertThat(Result.of(from1904).only().testedAt()).isEqualTo(Instant.parse("2024-01-02T12:00:00Z"));
    }

    @Test
    void aMergedValueHoldsForEachOfItsRows() {
        byte[] workbook = Workbooks.of(book -> {
            Worksheet sheet = book.newWorksheet("Data");
            Workbooks.row(sheet, 0, "Mill", "MC %", "MOR", "Knot");
            Workbooks.row(sheet, 1, null, null, "psi");
            Workbooks.row(sheet, 2, "North", 12.5, 7000, 1);
            Workbooks.row(sheet, 3, null, null, null, 2);
            Workbooks.row(sheet, 4, null, null, 6100, 1);
            Workbooks.row(sheet, 5, null, null, 5200, 1);
            sheet.range(0, 0, 1, 0).merge();
            sheet.range(0, 1, 1, 1).merge();
            sheet.range(2, 0, 4, 0).merge();
            sheet.range(2, 1, 9, 1).merge();
            sheet.range(2, 2, 3, 2).merge();
        });
        Result result = Result.of(workbook);

        assertThat(result.mor()).containsExactly(7000.0, 6100.0, 5200.0);
        assertThat(result.clean()).map(Specimen::mill).containsExactly("North", "North", null);
        assertThat(result.clean()).map(Specimen::moisturePct).containsOnly(12.5);
        assertThat(result.notes()).contains("merged with it: row 4");
        assertThat(Result.of(workbook, "map=Knot=specimen_id").fault().message())
                .contains("merged cell");
    }

    @Test
    void hiddenRowsColumnsAndSheetsAreNamed() {
        byte[] workbook = Workbooks.of(book -> {
            Worksheet sheet = book.newWorksheet("Data");
            Workbooks.row(sheet, 0, "id", "mor_psi", "MC");
            Workbooks.row(sheet, 1, "a", 7000, 12);
            Workbooks.row(sheet, 2, "b", 2100, 13);
            sheet.hideRow(2);
            sheet.hideColumn(2);
            sheet.setVisibilityState(VisibilityState.HIDDEN);
        });
        Result result = Result.of(workbook, "sheet=Data");

        assertThat(result.mor()).containsExactly(7000.0, 2100.0);
        assertThat(result.notes()).contains("others: row 3.", "others: \"MC\".", "was read is hidden");
    }

    @Test
    void readsAStrictWorkbookWithIsoDatesEscapesAndNoStyles() {
        byte[] plain = Workbooks.of(book -> {
            Worksheet sheet = book.newWorksheet("Data");
            Workbooks.row(sheet, 0, "id", "MOR_x000D_\n(psi)", "Date");
            Workbooks.row(sheet, 1, "a_x005F_x0041_", 7000, 1);
        });
        byte[] strict = Workbooks.edited(
                plain,
                (name, xml) -> name.endsWith("styles.xml")
                        ? ""
                        : xml.replace(
                                        "schemas.openxmlformats.org/officeDocument/2006",
                                        "purl.oclc.org/ooxml/officeDocument")
                                .replace(
                                        "schemas.openxmlformats.org/spreadsheetml/2006",
                                        "purl.oclc.org/ooxml/spreadsheetml")
                                .replaceFirst(
                                        "<c r=\"C2\".*?</c>",
                                        "<c r=\"C2\" t=\"d\"><v>2025-03-14T09:30:00.000</v></c>"));

        assertThat(Result.of(strict).only())
                .extracting(Specimen::specimenId, Specimen::morPsi, Specimen::testedAt)
                .containsExactly("a_x0041_", 7000.0, Instant.parse("2025-03-14T09:30:00Z"));
    }

    @Test
    void aWorkbookCutShortIsCalledDamaged() {
        byte[] whole = withSheets("Data");

        assertThatThrownBy(() -> Result.of(Arrays.copyOf(whole, whole.length / 2)))
                .hasMessageContaining("damaged");
    }
}
