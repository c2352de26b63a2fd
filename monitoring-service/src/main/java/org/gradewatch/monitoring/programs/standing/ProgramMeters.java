package org.gradewatch.monitoring.programs.standing;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.gradewatch.api.programs.LatestVerdict;
import org.gradewatch.monitoring.Gauges;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.platform.Worker;
import org.gradewatch.standards.d1990.stages.FiveYearClock;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.d1990.stages.Stages;

/** Gauges for every program but the retired, read from the database so that all replicas agree and a restart loses nothing. */
@Singleton
class ProgramMeters {
    private final Programs programs;
    private final Gauges stages;
    private final Gauges pValues;
    private final Gauges daysUntilDue;
    private final Gauges approvalsUntested;
    private final ProgramCaveats caveats;
    private final Clock clock;
    private final Worker refresher = new Worker("Program meters", Duration.ofSeconds(2), this::refresh);

    ProgramMeters(Programs programs, ProgramCaveats caveats, MeterRegistry meters, Clock clock) {
        this.clock = clock;
        this.programs = programs;
        this.caveats = caveats;
        stages = new Gauges(
                meters, "gradewatch.program.stage", "1 monitoring, 1.5 confirming, 2 evaluation, 3 reassessment");
        pValues = new Gauges(meters, "gradewatch.program.p.value", "The p-value of the latest verdict");
        daysUntilDue = new Gauges(meters, "gradewatch.program.days.until.due", "Days left of the five-year cycle");
        approvalsUntested = new Gauges(
                meters,
                "gradewatch.program.approval.untested",
                "1 if the cycle began with no verdict on record that passed the required checks");
    }

    void start(@Observes StartupEvent startup) {
        refresher.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        refresher.stop();
    }

    private boolean refresh() {
        LocalDate today = Stages.dayOf(clock.instant());
        Map<Tags, Double> stage = new HashMap<>();
        Map<Tags, Double> pValue = new HashMap<>();
        Map<Tags, Double> days = new HashMap<>();
        Map<Tags, Double> untested = new HashMap<>();
        for (Program program : programs.active()) {
            Tags tags = Tags.of("program", program.name());
            stage.put(tags, level(program.state().stage()));
            LatestVerdict latest = program.latest();
            if (latest != null) {
                latest.pValues().forEach((property, value) -> pValue.put(tags.and("property", property), value));
            }
            FiveYearClock cycle = program.state().clock();
            if (cycle != null) {
                days.put(tags, (double) cycle.daysUntilDue(today));
                untested.put(tags, caveats.untestedApproval(program) == null ? 0.0 : 1.0);
            }
        }
        stages.show(stage);
        pValues.show(pValue);
        daysUntilDue.show(days);
        approvalsUntested.show(untested);
        return false;
    }

    private static double level(Stage stage) {
        return switch (stage) {
            case MONITORING -> 1;
            case CONFIRMING -> 1.5;
            case EVALUATION -> 2;
            case REASSESSMENT -> 3;
        };
    }
}
