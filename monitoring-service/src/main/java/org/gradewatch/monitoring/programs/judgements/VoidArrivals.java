package org.gradewatch.monitoring.programs.judgements;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gradewatch.events.Amendment;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.held.SampleChanged;
import org.gradewatch.held.Selection;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.history.History;
import org.gradewatch.monitoring.programs.history.ProgramAlerts;
import org.gradewatch.monitoring.programs.history.SideAlerts;
import org.gradewatch.platform.jobs.JobHandler;
import org.gradewatch.platform.jobs.Jobs;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.specimens.Specimen;

/** Marks the results whose specimens have been amended since, and alerts. The results stay as they are. */
@Singleton
class VoidArrivals implements JobHandler {
    private final HeldSamples samples;
    private final Programs programs;
    private final Judgements judgements;
    private final History history;
    private final ProgramAlerts alerts;
    private final Jobs jobs;
    private final Clock clock;

    VoidArrivals(
            HeldSamples samples,
            Programs programs,
            Judgements judgements,
            History history,
            ProgramAlerts alerts,
            Jobs jobs,
            Clock clock) {
        this.clock = clock;
        this.samples = samples;
        this.programs = programs;
        this.judgements = judgements;
        this.history = history;
        this.alerts = alerts;
        this.jobs = jobs;
    }

    void on(@Observes SampleChanged change) {
        if (change.change() == SampleChanged.Change.AMENDED) {
            jobs.request(kind(), change.sample());
        }
    }

    @Override
    public String kind() {
        return "program-voids";
    }

    /** Every program is locked, always in name order, so that a verdict being given just now is not overlooked. */
    @Override
    public void run(String name) {
        samples.find(name).filter(sample -> !sample.latest().isEmpty()).ifPresent(this::markAll);
    }

    private void markAll(HeldSample sample) {
        Set<String> amended =
                sample.latest().stream().map(Amendment::specimenId).collect(Collectors.toSet());
        Map<String, GradeSize> cells = new HashMap<>();
        Consumer<Specimen> noteCell = piece -> {
            if (amended.contains(piece.specimenId())) {
                piece.cell().ifPresent(cell -> cells.put(piece.specimenId(), GradeSize.of(cell)));
            }
        };
        samples.forEachSpecimen(sample, noteCell);
        sample.corrections().forEach(noteCell);
        if (!cells.isEmpty()) {
            programs.all().forEach(program -> mark(programs.lock(program.name()), sample, cells));
        }
    }

    private void mark(Program program, HeldSample sample, Map<String, GradeSize> cells) {
        Instant now = clock.instant();
        List<Amendment> used = new ArrayList<>();
        List<String> corrections = Selection.of(sample).correctionIds();
        for (Amendment voided : sample.latest()) {
            GradeSize cell = cells.get(voided.specimenId());
            if (cell != null
                    && judgements.markAffected(program, voided, cell, corrections.contains(voided.specimenId())) > 0) {
                String summary = "Specimen " + voided.specimenId() + " of sample " + sample.name()
                        + (voided.voids()
                                ? " was voided after it had been used."
                                : " counts now, and a result was reached without it.");
                history.append(
                        program,
                        "inputs_voided",
                        summary,
                        voided,
                        new Signature(voided.voidedBy(), voided.reason()),
                        now);
                used.add(voided);
            }
        }
        if (!used.isEmpty()) {
            alerts.raise(SideAlerts.inputsVoided(program, used, now));
        }
    }
}
