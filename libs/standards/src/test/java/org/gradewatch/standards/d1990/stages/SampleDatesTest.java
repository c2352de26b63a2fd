package org.gradewatch.standards.d1990.stages;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.gradewatch.standards.working.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A suspicion was raised by a sample that closed on 20 June. */
class SampleDatesTest {

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "undated and closed later,               - -,         - -,         06-21, true",
        "undated and closed earlier,             - -,         - -,         06-19, false",
        "closed in the same moment,              - -,         - -,         06-20, true",
        "tested later though closed earlier,     06-01 06-02, 06-10 06-11, 06-12, true",
        "tested earlier though closed later,     06-10 06-11, 06-01 06-02, 06-30, false",
        "tested the day before,                  06-11 06-11, 06-10 06-10, 06-30, false",
        "old pieces among new ones,              06-10 06-11, 01-05 06-25, 06-30, false",
        "begun on the day the other ended,       06-10 06-11, 06-11 06-12, 06-30, true",
        "tested on the same day and closed later,   06-11 06-11, 06-11 06-11, 06-21, true",
        "tested on the same day and closed earlier, 06-11 06-11, 06-11 06-11, 06-19, false",
        "dated long before an undated one closed,   - -,         01-05 01-06, 06-30, false",
        "partly dated and closed earlier,        06-01 06-02, - 06-11,     06-12, false"
    })
    void onlyANewerSampleCanClearIt(String kind, String raisingTests, String tests, String closed, boolean newer) {
        Diagnostic check = Soundness.newerThanSuspicion(
                List.of(dates("b", tests, closed)), List.of(dates("a", raisingTests, "06-20")));

        assertThat(check.blocks()).as(check.message()).isEqualTo(!newer);
    }

    @Test
    void aSampleClosedBeforeAMomentWasTestedBeforeItWhateverItsDatesSay() {
        SampleDates sample = dates("a", "- 06-01 06-10", "06-12");

        assertThat(sample.testedBefore(day("06-13"))).isEqualTo(3);
        assertThat(sample.testedBefore(day("06-11"))).isEqualTo(1);
    }

    @Test
    void itMustBeNewerThanEverySampleThatAddedASuspect() {
        Diagnostic check = Soundness.newerThanSuspicion(
                List.of(dates("c", "-", "06-15")), List.of(dates("a", "-", "06-20"), dates("b", "-", "06-10")));

        assertThat(check.message()).isEqualTo("Sample c was closed before a, and no test dates show it to be newer.");
    }

    private static SampleDates dates(String sample, String tests, String closed) {
        List<String> pieces = List.of(tests.split(" "));
        return new SampleDates(
                sample,
                day(closed),
                pieces.size(),
                pieces.stream()
                        .filter(piece -> !piece.equals("-"))
                        .map(SampleDatesTest::day)
                        .toList());
    }

    private static Instant day(String monthAndDay) {
        return Instant.parse("2025-" + monthAndDay + "T00:00:00Z");
    }
}
