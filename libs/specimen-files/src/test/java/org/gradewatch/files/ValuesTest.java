package org.gradewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.gradewatch.files.internal.fields.HeaderNames;
import org.gradewatch.files.internal.fields.Values;
import org.gradewatch.standards.specimens.Exposure;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    private static Result withCell(String column, String cell) {
        return Result.of("id\tmor_psi\t" + column + "\na\t7000\t" + cell + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            grade          | #2                           | No.2
            grade          | NO 2                         | No.2
            grade          | 2.0                          | No.2
            grade          | Sel Str                      | SS
            grade          | 2400f-2.0E                   | 2400f-2.0E
            size           | 2 × 4                        | 2x4
            size           | 38x89                        | 2x4
            size           | 1,5 x 5,5                    | 2x6
            thickness_in   | 1 1/2                        | 1.5
            thickness_in   | 1½                           | 1.5
            thickness_in   | 1-9/16 in.                   | 1.5625
            moisture_pct   | 12.5%                        | 12.5
            moisture_pct   | 12,5 %                       | 12.5
            moisture_pct   | NA                           | null
            moisture_pct   | -                            | null
            moe_psi        | 1,620,000                    | 1620000.0
            moe_psi        | 1.620.000                    | 1620000.0
            moe_psi        | 1 620 000                    | 1620000.0
            moe_psi        | 1'620'000                    | 1620000.0
            moe_psi        | 1.62E+06                     | 1620000.0
            temperature_f  | −4                           | -4.0
            temperature_f  | 0                            | 0.0
            slope_of_grain | 1:12                         | 12.0
            slope_of_grain | 1 in 8                       | 8.0
            loading        | Third-point                  | THIRD_POINT
            region         | NA                           | NA
            tested_at      | 2025-03-14                   | 2025-03-14T00:00:00Z
            tested_at      | 2025-03-14 09:30:05-08:00    | 2025-03-14T17:30:05Z
            tested_at      | 2025-03-14T09:30:05.25Z      | 2025-03-14T09:30:05.250Z
            tested_at      | 3/14/2025 1:05 PM            | 2025-03-14T13:05:00Z
            tested_at      | 3/14/25 12:05 am             | 2025-03-14T00:05:00Z
            tested_at      | 14/03/2025                   | 2025-03-14T00:00:00Z
            tested_at      | 04.03.2025                   | 2025-03-04T00:00:00Z
            tested_at      | 4-Mar-25                     | 2025-03-04T00:00:00Z
            tested_at      | Tuesday, March 4th, 2025     | 2025-03-04T00:00:00Z
            tested_at      | 20250304                     | 2025-03-04T00:00:00Z
            tested_at      | 45658.5                      | 2025-01-01T12:00:00Z
            """)
    void readsValuesAsTyped(String column, String cell, String expected) {
        Object value = Values.of(
                withCell(column, cell).only(), HeaderNames.recognise(column).field());

        assertThat(String.valueOf(value)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            moe_psi            | 1.6         | moe_mpsi
            moe_psi            | 11000       | moe_mpa
            moe_psi            | 0           | Leave the cell blank
            moe_psi            | #DIV/0!     | not a number
            moe_psi            | Infinity    | not a number
            moe_psi            | 1e999       | possible range
            moe_psi            | ca. 1600000 | not a number
            moe_psi            | 1600000d    | not a number
            moe_psi            | 11 GPa      | its column is in psi
            moisture_pct       | 0.125       | 12.5
            moisture_pct       | 12-14       | not a number
            moisture_pct       | <10         | not a number
            thickness_in       | 11/2        | not a number
            temperature_f      | 400         | too hot
            strength_ratio_pct | 101         | 1 to 100
            size               | 2x7         | not a size
            species            | #REF!       | spreadsheet's error
            loading            | 3 pt        | third_point, center_point
            test               | tension     | does not give MOR
            uts_psi            | 4000        | breaks once
            tested_at          | 2025-02-30  | not a date
            tested_at          | 2162-03-14  | in the future
            tested_at          | 0001-01-01  | not a date
            tested_at          | 0001-01-01T00:00:00Z | not a date
            tested_at          | 14.03.0026  | not a date
            tested_at          | 00010101    | not a date
            tested_at          | 1970-01-01T00:02:11Z | never set
            tested_at          | 1/1/1900    | never set
            replaces           | a           | itself
            knot_size_in       | 1.25        | position
            """)
    void rejectsABadValueWithItsCause(String column, String cell, String cause) {
        RejectedRow row = withCell(column, cell).fault();

        assertThat(row.message()).contains(cause);
        assertThat(row.row()).isEqualTo(2);
        assertThat(row.specimenId()).isEqualTo("a");
        assertThat(row.sent().asMap()).containsEntry(column, cell);
    }

    @Test
    void oneTellingNumberDecidesItsWholeColumn() {
        assertThat(Result.of("id;mor_psi\na;7.450\nb;980,5").mor()).containsExactly(7450.0, 980.5);
        assertThat(Result.of("id;mor_psi\na;7,450\nb;980.5").mor()).containsExactly(7450.0, 980.5);
    }

    @Test
    void theRestOfTheFileDecidesAColumnThatDoesNotTell() {
        assertThat(Result.of("id;mor_ksi;mc\na;7,450;12,5").mor()).containsExactly(7450.0);
        assertThat(Result.of("id;mor_mpa;mc\na;7,450;12.5").fault().message()).contains("mor_psi");
    }

    @Test
    void aFaultKeepsItsLengthsAsData() {
        RejectedRow fault =
                Result.of("id,size,mor_psi,width_mm\na,2x4,7000,254").fault();

        assertThat(fault.message())
                .contains("a width of 10 in. does not fit a 2x4, whose dressed width is 3.5 in. Check");
        assertThat(fault.said().quantities())
                .containsOnlyKeys("measured_in", "dressed_in")
                .containsEntry("dressed_in", 3.5);
    }

    @Test
    void aNumberThatIsPossibleOneWayOnlyIsReadThatWayAndSaidSo() {
        Result result = Result.of("id;mor_psi\na;7,450");

        assertThat(result.mor()).containsExactly(7450.0);
        assertThat(result.notes()).contains("7,450 was read as 7450");
    }

    @Test
    void aNumberThatIsPossibleBothWaysIsAskedAbout() {
        String file = "id;mor_psi;peak_load_lbf\na;7450;1,234";

        assertThatThrownBy(() -> Result.of(file)).hasMessageContainingAll("\"1,234\"", "--decimal-mark");
        assertThat(Result.of(file, "decimal-mark=point").only().peakLoadLbf()).isEqualTo(1234);
    }

    @Test
    void aCellWithTheOtherMarkIsRejected() {
        assertThat(Result.of("id;mor_psi\na;7450.5\nb;6100.5\nc;74,5").fault().row())
                .isEqualTo(4);
    }

    @Test
    void oneTellingDateDecidesItsWholeColumn() {
        String head = "id,mor_psi,Date\na,7000,03/04/2025\nb,7000,";

        assertThat(Result.of(head + "13/04/2025").clean().get(0).testedAt())
                .isEqualTo(Instant.parse("2025-04-03T00:00:00Z"));
        assertThat(Result.of(head + "04/13/2025").clean().get(0).testedAt())
                .isEqualTo(Instant.parse("2025-03-04T00:00:00Z"));
        assertThatThrownBy(() -> Result.of(head + "05/04/2025")).hasMessageContainingAll("03/04/2025", "--date-order");
        assertThat(Result.of(head + "05/04/2025", "date-order=mdy", "time_zone=-08:00")
                        .clean()
                        .get(0)
                        .testedAt())
                .isEqualTo(Instant.parse("2025-03-04T08:00:00Z"));
    }

    @Test
    void theFutureBeginsADayAfterTheCallersClock() {
        ReadOptions options = ReadOptions.DEFAULT
                .withClock(Clock.fixed(Instant.parse("2020-03-14T12:00:00Z"), ZoneOffset.UTC))
                .withCellOptional();

        Result result =
                Result.of("id,mor_psi,tested_at\na,7000,2020-03-15T12:00:00Z\nb,7100,2020-03-15T12:00:01Z\n", options);

        assertThat(result.rows()).extracting(row -> row.specimen().specimenId()).containsExactly("a");
        assertThat(result.rejected()).singleElement().asString().contains("in the future");
    }

    @Test
    void aTestMayBeDatedByAClockInAnyZoneButNoLater() {
        Instant now = Instant.now();

        assertThat(withCell("tested_at", now.plus(Duration.ofHours(14)).toString())
                        .only()
                        .testedAt())
                .isAfter(now);
        assertThat(withCell("tested_at", now.plus(Duration.ofDays(2)).toString())
                        .fault()
                        .message())
                .contains("in the future");
    }

    @Test
    void measuredFacesMustFitAMetricSection() {
        String header = "id,size,mor_psi,thickness_mm,width_mm\n";

        assertThat(Result.of(header + "a,45x145,7000,44,146").only().size()).hasToString("45x145");
        assertThat(Result.of(header + "a,45x145,7000,44,220").fault().message()).contains("does not fit a 45x145");
    }

    @Test
    void aSpeciesInAnyLetterCaseIsOneSpecies() {
        String file = "id,species,mor_psi\na,DOUGLAS FIR,7000\nb, Douglas  fir ,7000\nc,douglas-fir,7000";

        assertThat(Result.of(file).clean()).map(Specimen::species).containsOnly("Douglas fir");
        assertThat(Result.of(file, ReadOptions.DEFAULT.withCellOptional().withSpellings(List.of("Douglas-Fir")))
                        .clean())
                .map(Specimen::species)
                .containsOnly("Douglas-Fir");
    }

    @Test
    void aWeakPieceIsKeptAndOneThatLooksLikeAnotherUnitCanBe() {
        assertThat(Result.of("id,mor_psi\na,9000\nb,9100\nc,140").mor()).contains(140.0);
        assertThat(Result.of("id,mor_psi\na,58").fault().message()).contains("mor_mpa", "--allow-low-strength");
        assertThat(Result.of("id,mor_psi\na,58", "allow-low-strength=true").mor())
                .containsExactly(58.0);
    }

    @Test
    void aBlankStrengthIsNeverZero() {
        Result result = Result.of("id,mor_psi,moe_psi\na,,1500000\nb,NA,\nc,7000,1500000");

        assertThat(result.rows().get(0).specimen().morPsi()).isNull();
        assertThat(result.fault().field()).isEqualTo("mor_psi");
        assertThat(result.notes()).contains("no strength");
    }

    @Test
    void measuredFacesMustFitTheSize() {
        String header = "id,size,mor_psi,thickness_in,width_in,span_in\n";

        assertThat(Result.of(header + "a,2x4,7000,1.5,7.25,60").fault().message())
                .contains("does not fit a 2x4");
        assertThat(Result.of(header + "a,2x4,7000,1.5,3.5,5").fault().message()).contains("span_ft");
        assertThat(Result.of(header + "a,2x4,7000,2.1,4.2,60").only().widthIn()).isEqualTo(4.2);
    }

    @Test
    void aLoadNeedsItsSetUpAndMustGiveAPossibleStress() {
        String header = "id,peak_load_lbf,loading,thickness_in,width_in,span_in\n";

        assertThat(Result.of(header + "a,2300,third_point,1.5,3.5,59.5").only().test())
                .isEqualTo(TestMode.BENDING);
        assertThat(Result.of(header + "a,2300,third_point,1.5,3.5,").fault().field())
                .isEqualTo("span_in");
        // 10.2 × 59.5 / (1.5 × 3.5²): a load in kN under a heading in lbf.
        assertThat(Result.of(header + "a,10.2,third_point,1.5,3.5,59.5").fault().message())
                .contains("33.03 psi");
    }

    @Test
    void compositeLumberNeedsAProductAndNoCell() {
        Result result = Result.of("""
                id,product,orientation,shear_psi,shear_method,exposure,temperature_f,nail_load_n,proportional_limit_psi
                a,LVL 2.0E,Flatwise,45,block,bonded hot,450,,
                b,LVL 2.0E,,,,weathered,,889.6443,
                c,LVL 2.0E,edge,,,,,,640
                d,,edge,900,,,,,
                """, ReadOptions.DEFAULT);

        assertThat(result.rows())
                .map(row -> row.specimen().test())
                .containsExactly(TestMode.SHEAR, null, TestMode.COMPRESSION_PERP);
        assertThat(result.rows().get(0).specimen().exposure()).isEqualTo(Exposure.BONDED_HOT);
        assertThat(result.fault().field()).isEqualTo("product");
    }

    @Test
    void aRejectedRowCarriesWhatItsCorrectionNeeds() {
        RejectedRow row = Result.of("Piece #;fm;MC %;Date\nb;7,45;x;14.3.25", "map=fm=mor_ksi", "set=size=38x89")
                .fault();

        assertThat(row.column()).isEqualTo("MC %");
        assertThat(row.fields())
                .isEqualTo(Map.of(
                        "specimen_id",
                        "b",
                        "mor_ksi",
                        "7.45",
                        "moisture_pct",
                        "x",
                        "tested_at",
                        "2025-03-14T00:00:00Z",
                        "size",
                        "38x89"));
    }
}
