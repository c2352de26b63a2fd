package org.gradewatch.monitoring.lines.setup;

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
import java.util.List;
import java.util.Map;
import org.gradewatch.api.composite.EvaluationClock;
import org.gradewatch.monitoring.Gauges;
import org.gradewatch.monitoring.lines.Line;
import org.gradewatch.monitoring.lines.LineStanding;
import org.gradewatch.monitoring.lines.LineStandings;
import org.gradewatch.monitoring.lines.Lines;
import org.gradewatch.monitoring.lines.lots.Lots;
import org.gradewatch.platform.Worker;
import org.gradewatch.standards.d5456.ValueInForce;

/** Gauges for every production line, read from the database so that all replicas agree. */
@Singleton
class LineMeters {
    private final Lines lines;
    private final LineStandings standings;
    private final Lots lots;
    private final Clock clock;
    private final Gauges held;
    private final Gauges daysUntilDue;
    private final Gauges designValues;
    private final Worker refresher = new Worker("Production line meters", Duration.ofSeconds(5), this::refresh);

    LineMeters(Lines lines, LineStandings standings, Lots lots, Clock clock, MeterRegistry meters) {
        this.lines = lines;
        this.standings = standings;
        this.lots = lots;
        this.clock = clock;
        held = new Gauges(meters, "gradewatch.line.lots.held", "Lots that await a decision before they ship");
        daysUntilDue = new Gauges(meters, "gradewatch.line.days.until.due", "Days until the cumulative evaluation");
        designValues = new Gauges(meters, "gradewatch.line.design.value.psi", "A composite design value in force");
    }

    void start(@Observes StartupEvent startup) {
        refresher.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        refresher.stop();
    }

    private boolean refresh() {
        Map<Tags, Double> heldNow = new HashMap<>();
        Map<Tags, Double> days = new HashMap<>();
        Map<Tags, Double> values = new HashMap<>();
        for (Line line : lines.all()) {
            Tags tags = Tags.of("line", line.name());
            heldNow.put(tags, (double) lots.awaitingDecision(line.name()));
            days.put(tags, (double)
                    EvaluationClock.of(line.dueOn(), LocalDate.now(clock)).daysUntilDue());
            for (ValueInForce value :
                    standings.find(line).map(LineStanding::values).orElse(List.of())) {
                values.put(tags.and("property", value.key().key()), value.designValuePsi());
            }
        }
        held.show(heldNow);
        daysUntilDue.show(days);
        designValues.show(values);
        return false;
    }
}
