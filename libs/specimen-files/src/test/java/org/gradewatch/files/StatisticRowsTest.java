package org.gradewatch.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pieces are simulated. Their mean is 7,329.25 psi, and their standard deviation 2,572.6 psi. */
class StatisticRowsTest {
    static final List<Integer> MOR = List.of(6785, 7094, 9041, 10603, 3278, 4153, 9583, 10589, 4993, 5494, 9952, 6386);

    /** The format takes a piece's number and its MOR. */
    static String pieces(String format) {
        return IntStream.range(0, MOR.size())
                .mapToObj(i -> String.format(Locale.ROOT, format + "\n", i + 1, MOR.get(i)))
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x̄,7329\ns,2573",
                "Ø,7330",
                ",7329.25",
                "平均,7329.3\n標準偏差,2572.6\n最大,10603\n最小,3278",
                "Antal,12\nLägst,3278\nMedel,7329\nV (%),35.1",
                "Media (n=12),7329\nMediana,6939.5\nSuma,87951",
                "Mean,7329\nσ,2463\n5%-Fraktil,3097"
            })
    void labelsOfAnyLanguageOrNoneAreToldByTheirNumbers(String rows) {
        for (String header : List.of("Piece,MOR (psi)\n", "Nr,MOR (psi)\n")) {
            Result result = Result.of(header + pieces("%d,%d") + rows);

            assertThat(result.mor()).hasSize(12);
            assertThat(result.notes()).contains("statistics, not pieces: line 14");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"7329.25", "7329\n2573", "\n7329\n2573\n3278\n10603"})
    void aBareColumnMayEndInItsStatistics(String rows) {
        assertThat(Result.of("mor_psi\n" + pieces("%2$d") + rows).mor()).hasSize(12);
    }

    @Test
    void statisticsOfEachGroupAndOfAllAreLeftOut() {
        Result result = Result.of("Nr,mor_psi\n" + pieces("A%d,%d") + "Snitt,7329\nB1,5120\nB2,6310\nB3,4877\n"
                + "Snitt,5436\nAlle,6951");

        assertThat(result.mor()).hasSize(15);
    }

    @Test
    void statisticsMayStandAboveThePieces() {
        assertThat(Result.of("Nr,mor_psi\nMedia,7329\nDesv.,2573\n" + pieces("%d,%d"))
                        .mor())
                .hasSize(12);
    }

    @Test
    void aPieceWithAnIdIsAPieceWhateverItEquals() {
        assertThat(Result.of("Nr,mor_psi\n" + pieces("%d,%d") + "13,7329\n14,2573")
                        .mor())
                .hasSize(14);
        assertThat(Result.of("id,mor_psi\n" + pieces("%d,%d") + "spare,2950").mor())
                .hasSize(13);
    }

    @ParameterizedTest
    @ValueSource(strings = {"13,7329.25\n14,2572.6", "m,7329\nQ1,5118\nQ3,9860"})
    void statisticsThatSeemToHaveIdsAreAskedAbout(String rows) {
        Result result = Result.of("id,mor_psi\n" + pieces("%d,%d") + rows);

        assertThat(result.rows()).hasSize(12);
        assertThat(result.rejected().get(0).message()).contains("may be a statistic");
    }

    @ParameterizedTest
    @ValueSource(strings = {"spare,3278", "Medel,7329\nspare,2950"})
    void aRowThatMayBeAWeakPieceIsAskedAbout(String rows) {
        RejectedRow doubted = Result.of("id,mor_psi\n" + pieces("%d,%d") + rows).fault();

        assertThat(doubted.specimenId()).isEqualTo("spare");
        assertThat(doubted.message()).contains("may be a statistic");
    }

    @Test
    void aLastValueEqualToTheMeanIsAskedAboutOrPointedOutByHowLikelyThatIs() {
        assertThat(Result.of("mor_psi\n" + pieces("%2$d") + "7329").fault().row())
                .isEqualTo(14);

        Result coarse = Result.of("mor_mpa\n47\n49\n62\n73\n23\n29\n66\n50");
        assertThat(coarse.mor()).hasSize(8);
        assertThat(coarse.report().warnings()).singleElement().asString().contains("line 9", "their mean");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TRIMMEAN(B2:B13,0.2)", "$B$2/B13*1000", "SUBTOTAL(101,[MOR])"})
    void aFormulaOverItsColumnIsNoPiece(String formula) {
        Result result = Result.of(withLastFormula(formula));

        assertThat(result.mor()).hasSize(12);
        assertThat(result.notes()).contains("statistics, not pieces: row 14");
    }

    @ParameterizedTest
    @ValueSource(strings = {"MAX(Curve!B2:B900)", "AVERAGE(D14:F14)", "C14/AVERAGE(C2:C14)", "MAX(Table1[@Load])"})
    void aFormulaOverOtherCellsGivesAPiece(String formula) {
        assertThat(Result.of(withLastFormula(formula)).mor()).hasSize(13);
    }

    private static byte[] withLastFormula(String formula) {
        byte[] plain = Workbooks.of(book -> {
            var sheet = book.newWorksheet("Data");
            Workbooks.row(sheet, 0, "MC", "mor_psi");
            IntStream.range(0, 12).forEach(i -> Workbooks.row(sheet, i + 1, 14, MOR.get(i)));
            Workbooks.row(sheet, 13, 14, 5555);
        });
        return Workbooks.edited(plain, (name, xml) -> xml.replace("<v>5555", "<f>" + formula + "</f><v>5555"));
    }
}
