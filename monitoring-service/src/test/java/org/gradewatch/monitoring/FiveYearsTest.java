package org.gradewatch.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.gradewatch.harness.service.MovableClock;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.junit.jupiter.api.Test;

/** The cycle of D1990 14.2.1 runs out with no request and no event to prompt it. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class FiveYearsTest {
    private final MovableClock clock = RunningService.get().clock();

    @Test
    void agenciesAreToldAYearAheadAndAgainOnTheDayAfterResultsWereDue() {
        PlayedWatch watch = PlayedWatch.named("cycle").started();
        LocalDate due = LocalDate.parse(watch.await(program -> program.has("clock"))
                .requiredAt("/clock/due_on")
                .asText());
        assertThat(due).isCloseTo(LocalDate.now(clock).plusYears(5), within(1, ChronoUnit.DAYS));

        clock.advanceTo(due.minusYears(1));
        assertThat(watch.awaitAlert("monitoring_due").path("raised_at").asText())
                .startsWith(due.minusYears(1).toString());

        clock.advanceTo(due.plusDays(1));
        assertThat(watch.awaitAlert("monitoring_overdue").path("raised_at").asText())
                .startsWith(due.plusDays(1).toString());
        assertThat(watch.alertTypes()).containsExactly("monitoring_due", "monitoring_overdue");
    }
}
