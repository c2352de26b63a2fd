package org.gradewatch.monitoring.programs.progress;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.monitoring.StalledWork;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.ProgramBaselines;
import org.gradewatch.monitoring.programs.evaluations.Evaluator;
import org.gradewatch.monitoring.programs.history.ProgramAlerts;
import org.gradewatch.monitoring.programs.history.SideAlerts;
import org.gradewatch.monitoring.programs.judgements.ProgramRoom;
import org.gradewatch.monitoring.programs.reassessments.Reassessor;
import org.gradewatch.monitoring.programs.results.ResultJournal;
import org.gradewatch.monitoring.programs.results.SignOffWaits;
import org.gradewatch.monitoring.programs.series.SeriesFit;
import org.gradewatch.monitoring.programs.verdicts.OpenSamples;
import org.gradewatch.monitoring.programs.verdicts.SampleTurns;
import org.gradewatch.monitoring.programs.years.PastSamples;
import org.gradewatch.platform.jobs.JobHandler;
import org.gradewatch.standards.working.InvalidInputException;

/**
 * Takes a program one step further, from what is stored rather than from what has just arrived. So the order of
 * delivery does not matter, and a run that is repeated or cut short does no harm.
 */
@Singleton
class AdvanceProgram implements JobHandler {
    private final Programs programs;
    private final PastSamples past;
    private final Pinning pinning;
    private final ProgramBaselines baselines;
    private final SampleTurns turns;
    private final Evaluator evaluator;
    private final Reassessor reassessor;
    private final OpenSamples openSamples;
    private final ProgramAlerts alerts;
    private final ProgramJobs jobs;
    private final ProgramRoom room;
    private final StalledWork stalled;
    private final Clock clock;
    private final ResultJournal results;
    private final SignOffWaits waits;
    private final SeriesFit seriesFit;

    AdvanceProgram(
            Programs programs,
            PastSamples past,
            Pinning pinning,
            ProgramBaselines baselines,
            SampleTurns turns,
            Evaluator evaluator,
            Reassessor reassessor,
            OpenSamples openSamples,
            ProgramAlerts alerts,
            ProgramJobs jobs,
            ProgramRoom room,
            StalledWork stalled,
            Clock clock,
            ResultJournal results,
            SignOffWaits waits,
            SeriesFit seriesFit) {
        this.seriesFit = seriesFit;
        this.past = past;
        this.waits = waits;
        this.results = results;
        this.clock = clock;
        this.programs = programs;
        this.pinning = pinning;
        this.baselines = baselines;
        this.turns = turns;
        this.evaluator = evaluator;
        this.reassessor = reassessor;
        this.openSamples = openSamples;
        this.alerts = alerts;
        this.jobs = jobs;
        this.room = room;
        this.stalled = stalled;
    }

    @Override
    public String kind() {
        return ProgramJobs.ADVANCE;
    }

    @Override
    public void run(String name) {
        Program locked = programs.lock(name);
        stalled.forget(kind(), name);
        if (locked.retired()) {
            return;
        }
        Program program = results.release(locked);
        Instant now = clock.instant();
        if (waits.stop(program, now)) {
            return;
        }
        String fault = null;
        try {
            Optional<Program> pinned = pinning.pin(program, now);
            if (pinned.isEmpty()) {
                return;
            }
            program = pinned.get();
            HeldVersion version = baselines.pinnedVersion(program);
            if (!room.admits(program, version, List.of(), now)) {
                return;
            }
            baselines.in(version, program);
        } catch (InvalidInputException unfit) {
            fault = unfit.getMessage();
            alerts.raise(SideAlerts.cannotJudge(program, fault, now));
        }
        if (!Objects.equals(fault, program.fault())) {
            programs.saveFault(program, fault);
            program = programs.get(name);
        }
        step(program, now);
    }

    /** A reassessment needs no usable baseline, and is a way out of one that voids have emptied. */
    private void step(Program program, Instant now) {
        boolean usable = program.fault() == null;
        if (usable && !past.outdated(program).isEmpty()) {
            jobs.judgePast(program.name());
        }
        seriesFit
                .misfit(program)
                .ifPresent(cause -> alerts.raise(SideAlerts.seriesMisfit(program, cause, SeriesFit.NEXT_STEP, now)));
        if ((usable && turns.takeNext(program, now))
                || evaluator.evaluate(program, now)
                || reassessor.reassess(program, now)) {
            jobs.advance(program.name());
        } else if (usable) {
            openSamples.warnEarly(program, now);
        }
    }
}
