package org.gradewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableShapesTest {
    @Test
    void aLabsSheetGivesWhatItsCleanTwinGives() {
        Result messy = Result.of("""
                Bending tests, spring series;;;;;
                Species:;Pine A;;;;
                Span: 59.5 in;;;;;
                Operator;JK;;;;
                ;;;;;
                ;Piece #;Grade;Nominal Size;MOR;MC %;
                ;;;;(psi);%;
                ;1;#2;2 × 4;7450,5;12,5;

                ;Piece #;Grade;Nominal Size;MOR;MC %;
                ;;;;(psi);%;
                ;2; NO 2 ;38x89;6.100;NA;
                ;Mean;;;6775,3;12,5;
                ;Std. Dev.;;;955;;
                ;n;;;2;1;
                Checked by the lab
                """);
        Result clean = Result.of("""
                specimen_id,species,grade,size,mor_psi,moisture_pct,span_in
                1,Pine A,No.2,2x4,7450.5,12.5,59.5
                2,Pine A,No.2,2x4,6100,,59.5
                """);

        assertThat(messy.clean()).hasSize(2).isEqualTo(clean.clean());
        assertThat(messy.rows()).map(SpecimenRow::row).containsExactly(8, 12);
        assertThat(messy.notes())
                .contains("line 13 (Mean), line 14 (Std. Dev.), line 15 (n)", "species = Pine A", "footnotes: line 16");
    }

    @Test
    void statisticsAreLeftOutWhereverTheirLabelStands() {
        assertThat(Result.of("grade,mor_psi\nSS,9000\nAverage,9000\n#2,6000\nAverage,6000")
                        .mor())
                .containsExactly(9000.0, 6000.0);
        assertThat(Result.of("id,notes,mor_psi\na,,9000\n,Mean (psi),9000\n,CV %,300")
                        .mor())
                .containsExactly(9000.0);
    }

    @Test
    void aPieceIsNotTakenForAStatistic() {
        assertThat(Result.of("id,mor_psi\nM,9000\nN,1200\nO,7000").mor()).hasSize(3);
        assertThat(Result.of("region,mor_psi\nSD,9000\nN,1200").mor()).hasSize(2);
        assertThat(Result.of("knots,id,mor_psi\nAverage,a,1200").mor()).hasSize(1);
        assertThat(Result.of("id,species,mor_psi\nMin,Pine,1200").mor()).hasSize(1);
        assertThat(Result.of("knots,mor_psi\nFew,7000\nAverage,3000\nMany,2000")
                        .fault()
                        .message())
                .contains("a statistic or a piece");
    }

    @ParameterizedTest
    @ValueSource(strings = {"id,moe_psi,mor_psi", ",MPa,MPa", "Grade: SS", "Grade,SS,"})
    void aHeadingWithNoPiecesBelowItIsRefused(String line) {
        assertThatThrownBy(() -> Result.of("Grade: No.2\nid,mor_psi,moe_psi\na,7000,1500000\n" + line))
                .hasMessageContainingAll("line 4", "another table");
    }

    @Test
    void theHeaderRowCanBeNamed() {
        assertThat(Result.of("id,mor_psi\nlimit,5000\n\nPiece,mor_ksi\na,7", "header-row=4")
                        .mor())
                .containsExactly(7000.0);
    }

    @Test
    void wordsAmongThePiecesAreABadRow() {
        assertThat(Result.of("id,mor_psi\na,7000\nbroke in the grips\nb,7100")
                        .fault()
                        .row())
                .isEqualTo(3);
    }

    @Test
    void aLineWithACellTooManyOrTooFewIsRejected() {
        String good = "id,mor_psi,mc,notes\na,7000,12,\nb,7100,12,\n";

        assertThat(Result.of(good + "c,745,50,12,").fault().message()).contains("5 cells");
        assertThat(Result.of(good + "c,745").fault().message()).contains("cut short");
        assertThat(Result.of(good + "c,7450,12").mor()).hasSize(3);
    }

    @Test
    void strayQuotationMarksLoseNoPiece() {
        assertThat(Result.of("id,mill,mor_psi\na,M1,7000\nb,\",1200\nc,\",7100")
                        .fault()
                        .message())
                .contains("joins this line");
        assertThatThrownBy(() -> Result.of("id,mill,mor_psi\na,M1,7000\nb,\"M1,1200\nc,M1,7100"))
                .hasMessageContainingAll("line 3", "quotation");
    }

    @Test
    void spacesMayStandAroundQuotedCells() {
        assertThat(Result.of("id, mor_psi\n\"a\" , \"7,450\" \n").mor()).containsExactly(7450.0);
        assertThat(Result.of("id\tmill\tmc\tmor_psi\n\"a\" \t\t\t\"7,450\"\n").mor())
                .containsExactly(7450.0);
    }

    @Test
    void aLoadCurveIsNamedAsSuch() {
        var curve = new StringBuilder(
                "Specimen ID,\"9\"\nWidth,10.1,mm\n\nTime,Extension,Load,Tensile stress\n(s),(mm),(N),(MPa)\n");
        for (int i = 0; i < 20; i++) {
            curve.append(i)
                    .append(",0.")
                    .append(i)
                    .append(',')
                    .append(500 + 40 * i)
                    .append(',')
                    .append(25 + 2 * i)
                    .append('\n');
        }

        assertThatThrownBy(() -> Result.of(curve.toString()))
                .hasMessageContainingAll("load curve of one piece", "line 4");
        assertThatThrownBy(() -> Result.of(curve.toString(), "map=Tensile stress=uts"))
                .hasMessageContaining("load curve");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void findsTheEncoding(String encoding) {
        byte[] file = "id,species,mor_psi,Temp (°C)\r\na,Épicéa,7000,20\r\n".getBytes(Charset.forName(encoding));

        assertThat(Result.of(file).only())
                .extracting(Specimen::species, Specimen::temperatureF)
                .containsExactly("Épicéa", 68.0);
    }

    @Test
    void asksAboutACodePageThatIsNotWestern() {
        byte[] file = "id,species,mor_psi\na,Сосна,7000\n".getBytes(Charset.forName("windows-1251"));

        assertThatThrownBy(() -> Result.of(file)).hasMessageContainingAll("line 2", "--encoding");
        assertThat(Result.of(file, "encoding=windows-1251").only().species()).isEqualTo("Сосна");
    }

    @Test
    void namesAFileThatHoldsNoResults() {
        assertThatThrownBy(() -> Result.of("")).hasMessageContaining("empty");
        assertThatThrownBy(() -> Result.of("id,mor_psi\n")).hasMessageContaining("no specimens");
        assertThatThrownBy(() -> Result.of("%PDF-1.7\n")).hasMessageContaining("PDF");
    }

    @Test
    void generatedIdsSurviveAResendAndKeepEqualPiecesApart() {
        Result first = Result.of("mor_psi,mc\n7000,12.0\n7000,12.0\n6500,13");
        Result other = Result.of("mor_psi,mc\n7000,12.0\n7000,12.0\n6400,13");

        assertThat(first.report().idsGenerated()).isTrue();
        assertThat(first.ids()).hasSize(3).doesNotHaveDuplicates().doesNotContainAnyElementsOf(other.ids());
        assertThat(Result.of("Title\r\nMOR (psi);MC\r\n7000;12\r\n7000;12\r\n6500;13\r\n", "set=grade=SS")
                        .ids())
                .isEqualTo(first.ids());
    }

    @Test
    void aBlankAmongIdsIsABadRow() {
        assertThat(Result.of("id,mor_psi\na,7000\n,1200").fault().field()).isEqualTo("specimen_id");
    }

    @Test
    void rowsShareTheirHeaderAndTheirNames() {
        List<SpecimenRow> rows =
                Result.of("id,species,mor_psi\na,Pine,7000\nb,Pine,7100").rows();

        assertThat(rows.get(1).sent().header()).isSameAs(rows.get(0).sent().header());
        assertThat(rows.get(1).specimen().species())
                .isSameAs(rows.get(0).specimen().species());
    }
}
