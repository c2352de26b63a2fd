package org.gradewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All data are simulated, the rigs' tables too. */
class SeveralTablesTest {
    private static final String FIRST = "Species: Pine\nMill: North\nid,mor_psi\na,7000\nb,7100\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mill: South\nc,6000",
                "Mill,South\nc,6000",
                "\nMill: South\nid,mor_psi\nc,6000",
                "Mean,7050\n\nSecond day\nMill:,South\nMOR,Notes,Piece\nksi,,\n6,split,c"
            })
    void eachTableHasItsOwnHeadingAndKeepsWhatItDoesNotRestate(String second) {
        assertThat(Result.of(FIRST + second).clean())
                .extracting(Specimen::specimenId, Specimen::species, Specimen::mill, Specimen::morPsi)
                .containsExactly(
                        tuple("a", "Pine", "North", 7000.0),
                        tuple("b", "Pine", "North", 7100.0),
                        tuple("c", "Pine", "South", 6000.0));
    }

    @Test
    void aSecondTableIsNeverReadUnderTheFirstHeading() {
        assertThat(Result.of("id,mor_psi,moe_psi\na,7000,1500000\nid,moe_psi,mor_psi\nb,1400000,6000")
                        .mor())
                .containsExactly(7000.0, 6000.0);
        assertThat(Result.of("id,MOR\n,psi\na,7000\n,ksi\nb,6").mor()).containsExactly(7000.0, 6000.0);
        assertThatThrownBy(() -> Result.of("id,mor_psi\na,7000\n,MPa\nb,50")).hasMessageContaining("MPa");
    }

    @Test
    void aTitleThatIsNotUnderstoodEndsWhatWasStated() {
        assertThat(Result.of(FIRST + "\nFrom the southern mill\nid,mor_psi\nc,6000")
                        .clean())
                .map(Specimen::mill)
                .containsExactly("North", "North", null);
    }

    @Test
    void statementsAreNeitherOverruledNorTakenFromBelow() {
        assertThatThrownBy(() -> Result.of(FIRST + "Mill: South\nc,6000", "set=mill=North"))
                .hasMessageContainingAll("line 6", "South");
        assertThatThrownBy(() -> Result.of("id,mor_psi\na,7000\nMill: North\nb,6000\nMill: South"))
                .hasMessageContainingAll("line 5", "no pieces below");
    }

    @Test
    void aPieceWithoutAResultIsNotTakenForTheNextTitle() {
        assertThat(Result.of(FIRST + "c,broke early\nMill: South\nd,6000")
                        .fault()
                        .specimenId())
                .isEqualTo("c");
    }

    @Test
    void tablesThatNumberTheirPiecesAfreshKeepThemApartButACopyDoesNot() {
        assertThat(Result.of(FIRST + "Mill: South\na,6000\nb,6100").ids())
                .containsExactly("T1-a", "T1-b", "T2-a", "T2-b");
        assertThat(Result.of(FIRST + "Mill: South\na,7000\nb,7100").ids()).containsExactly("a", "b", "a", "b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Lot,MOR (psi)\nL1,7329", "MOR (psi),Checked by\n5000,JK"})
    void aBlockOfStatisticsOrSettingsAboveThePiecesIsNoPiece(String block) {
        assertThat(Result.of(block + "\n\nid,mor_psi\n" + StatisticRowsTest.pieces("%d,%d"))
                        .mor())
                .hasSize(12);
    }

    @Test
    void bluehillsResultsAreReadWithoutItsStatisticsAndCurves() {
        String curve = IntStream.range(0, 30)
                .mapToObj(i -> "\"\",\"" + i * 0.5 + "\",\"" + i * 0.25 + "\",\"" + i * 0.75 + "\"\n")
                .collect(Collectors.joining());
        String header =
                ",Maximum Flexure load,Flexure stress at Maximum Flexure load,Modulus (Automatic)\n,(N),(psi),(MPa)\n";
        Result result = Result.of("Results Table 1\n" + header
                + "\"1\",\"9120.5\",\"6,785.10\",\"-----\"\n\"2\",\"9535.2\",\"7,094.30\",\"9800\"\n\nResults Table 2\n"
                + header + "\"Mittel\",\"9327.9\",\"6,939.70\",\"9800\"\n".replace("9800", "")
                + "\n1,Time,Displacement,Force\n,(s),(mm),(kN)\n" + curve
                + "\n2,Time,Displacement,Force\n,(s),(mm),(kN)\n" + curve);

        assertThat(result.mor()).containsExactly(6785.1, 7094.3);
        assertThat(result.notes()).contains("Left out as load curves: the table at line 12, the table at line 45");
    }

    @Test
    void trapeziumsResultsAreReadBelowItsSizesAndParameters() {
        String sizes = IntStream.rangeClosed(1, 150)
                .mapToObj(i -> "\" 1 - " + i + "\",\"38.0\",\"89.0\",\n")
                .collect(Collectors.joining());
        Result result = Result.of(
                "\"Shape:\",\"No of Batches:\"\n\"Plate\",1\n\"Name:\",\"Thickness\",\"Width\",\n"
                        + "\"Size Unit:\",\"mm\",\"mm\",\n" + sizes + """

                "Name","Max_Force","Max_Stress",
                "Parameters","Calc. at Entire Areas","Calc. at Entire Areas",
                "Pass/Fail","","",
                "Unit","N","psi",
                " 1 - 1",9120.5,6785,
                " 1 - 2",9535.2,7094,
                "Average",9327.85,6939.5,

                " 1- 1"
                "時間","試験力","ストローク",
                "sec","N","mm",
                """
                        + IntStream.range(0, 30)
                                .mapToObj(i -> i * 0.5 + "," + (i < 29 ? i * 300 : 10) + "," + i * 0.25 + ",\n")
                                .collect(Collectors.joining()),
                "set=test=bending");

        assertThat(result.mor()).containsExactly(6785.0, 7094.0);
    }

    private static byte[] sheetPerMill(Object lastStrength) {
        return Workbooks.of(book -> {
            Worksheet means = book.newWorksheet("Overview");
            Workbooks.row(means, 0, "Mill", "MOR (psi)");
            Workbooks.row(means, 1, "North", 6939.5);
            Workbooks.row(means, 2, "South", 6159.5);
            fill(book.newWorksheet("North"), 6785, 7094);
            fill(book.newWorksheet("South"), 9041, 3278);
            Worksheet third = book.newWorksheet("West");
            fill(third, 4153, lastStrength);
            Worksheet old = book.newWorksheet("Old");
            fill(old, 9000, 9100);
            old.setVisibilityState(VisibilityState.HIDDEN);
            Workbooks.row(book.newWorksheet("Notes"), 0, "Tested in spring");
        });
    }

    private static void fill(Worksheet sheet, Object first, Object second) {
        Workbooks.row(sheet, 0, "Piece", "MOR (psi)");
        Workbooks.row(sheet, 1, 1, first);
        Workbooks.row(sheet, 2, 2, second);
    }

    @Test
    void allSheetsReadsEachVisibleSheetOfPieces() {
        Result result = Result.of(sheetPerMill(9583), "all-sheets=true", "set=mill={sheet}");

        assertThat(result.ids()).containsExactly("North-1", "North-2", "South-1", "South-2", "West-1", "West-2");
        assertThat(result.clean())
                .map(Specimen::mill)
                .containsExactly("North", "North", "South", "South", "West", "West");
        assertThat(result.notes())
                .contains(
                        "Hidden sheets, which were not read: \"Old\"",
                        "name no result, and were not read: \"Notes\"",
                        "statistics of other tables: the table at row 1 of sheet \"Overview\"");
        assertThatThrownBy(() -> Result.of(sheetPerMill(9583))).hasMessageContaining("--all-sheets");
    }

    @Test
    void piecesUnderUnknownNamesAreNotPassedOver() {
        byte[] workbook = Workbooks.of(book -> {
            fill(book.newWorksheet("North"), 6785, 7094);
            fill(book.newWorksheet("South"), 9041, 3278);
            Worksheet abroad = book.newWorksheet("West");
            Workbooks.row(abroad, 0, "Probe", "Festigkeit");
            Workbooks.row(abroad, 1, 1, 4153);
        });

        assertThat(Result.of(workbook, "all-sheets=true").report().warnings())
                .containsExactly("Sheets that name no result, and were not read: \"West\".");
        assertThatThrownBy(() -> Result.of(FIRST + "\nid,Load,Deflection\nc,2100,1.9\nd,1700,1.4"))
                .hasMessageContainingAll("line 7", "no column is named as a strength");
    }

    @Test
    void aBadRowNamesItsSheet() {
        RejectedRow bad = Result.of(sheetPerMill("weak"), "all-sheets=true").fault();

        assertThat(bad.message()).startsWith("in sheet \"West\"");
        assertThat(bad.sent().asMap()).containsEntry("Sheet", "West");
    }
}
