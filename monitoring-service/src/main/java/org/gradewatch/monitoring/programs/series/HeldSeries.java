package org.gradewatch.monitoring.programs.series;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gradewatch.events.EventType;
import org.gradewatch.events.Json;
import org.gradewatch.events.SeriesPlanned;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.inbox.EventHandler;
import org.gradewatch.platform.jobs.JobHandler;
import org.gradewatch.platform.jobs.Jobs;
import org.gradewatch.standards.specimens.Specimen;

/** This service's copy of what ingest's series take. */
@Singleton
public class HeldSeries implements EventHandler<SeriesPlanned>, JobHandler {
    private final Sql sql;
    private final HeldSamples samples;
    private final Programs programs;
    private final ProgramJobs programJobs;
    private final Jobs jobs;

    HeldSeries(Sql sql, HeldSamples samples, Programs programs, ProgramJobs programJobs, Jobs jobs) {
        this.sql = sql;
        this.samples = samples;
        this.programs = programs;
        this.programJobs = programJobs;
        this.jobs = jobs;
    }

    @Override
    public EventType<SeriesPlanned> type() {
        return SeriesPlanned.TYPE;
    }

    @Override
    public void handle(SeriesPlanned plan) {
        hold(plan);
        jobs.request(kind(), plan.series());
    }

    @Override
    public String kind() {
        return "program-series";
    }

    @Override
    public void run(String series) {
        programs.expecting(List.of(), List.of(series)).forEach(programJobs::advance);
    }

    Optional<SeriesPlanned> find(String series) {
        return sql.first(
                "select plan from held_series where name = ?", row -> row.json("plan", SeriesPlanned.class), series);
    }

    Map<String, SeriesPlanned> all() {
        return sql.list("select plan from held_series", row -> row.json("plan", SeriesPlanned.class)).stream()
                .collect(Collectors.toMap(SeriesPlanned::series, plan -> plan));
    }

    /** A series that was never announced is known by its pieces, which all have its cell and its test. */
    Optional<SeriesPlanned> learn(String series) {
        return find(series).or(() -> {
            List<Specimen> first = new ArrayList<>();
            samples.ofSeries(series, 1, 1)
                    .forEach(sample -> samples.forEachSpecimen(sample, piece -> {
                        if (first.isEmpty()) {
                            first.add(piece);
                        }
                    }));
            for (Specimen piece : first) {
                if (piece.test() != null) {
                    hold(new SeriesPlanned(
                            series, null, piece.grade(), piece.size(), piece.product(), piece.test(), Instant.EPOCH));
                }
            }
            return find(series);
        });
    }

    private void hold(SeriesPlanned plan) {
        sql.update("""
                insert into held_series as held values (?, ?, ?::json)
                on conflict (name) do update set planned_at = excluded.planned_at, plan = excluded.plan
                where held.planned_at <= excluded.planned_at""", plan.series(), plan.plannedAt(), Json.text(plan));
    }
}
