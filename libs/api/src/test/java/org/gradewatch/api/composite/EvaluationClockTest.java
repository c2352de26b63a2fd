package org.gradewatch.api.composite;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluationClockTest {
    private static final LocalDate DUE = LocalDate.parse("2026-07-31");

    @ParameterizedTest
    @CsvSource({"2026-06-30, RUNNING", "2026-07-01, DUE", "2026-07-31, DUE", "2026-08-01, OVERDUE"})
    void noticeIsGivenThirtyDaysAheadAndTheDueDayItselfIsInTime(LocalDate today, EvaluationClock.State state) {
        assertThat(EvaluationClock.of(DUE, today).state()).isEqualTo(state);
    }

    @Test
    void theLineIsWokenWhenTheStateChanges() {
        assertThat(EvaluationClock.of(DUE, DUE.minusDays(90)).nextChange())
                .contains(Instant.parse("2026-07-01T00:00:00Z"));
        assertThat(EvaluationClock.of(DUE, DUE).nextChange()).contains(Instant.parse("2026-08-01T00:00:00Z"));
        assertThat(EvaluationClock.of(DUE, DUE.plusDays(1)).nextChange()).isEmpty();
    }
}
