package org.gradewatch.monitoring.programs.verdicts;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import org.gradewatch.api.years.TestDates;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.SampleQueue;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.baselines.ProgramBaselines;
import org.gradewatch.monitoring.programs.history.History;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.monitoring.programs.years.PastSamples;
import org.gradewatch.monitoring.programs.years.PieceDates;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d1990.stages.ActionRefusedException;
import org.gradewatch.standards.d1990.stages.Stages;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;

/** Puts samples in a program's queue, and takes them out again. */
@Singleton
public class SampleSubmissions {
    private final Programs programs;
    private final PastSamples past;
    private final HeldSamples samples;
    private final PieceDates pieceDates;
    private final SampleQueue queue;
    private final Judgements judgements;
    private final ProgramBaselines baselines;
    private final History history;
    private final ProgramJobs jobs;
    private final Clock clock;

    SampleSubmissions(
            Programs programs,
            PastSamples past,
            HeldSamples samples,
            PieceDates pieceDates,
            SampleQueue queue,
            Judgements judgements,
            ProgramBaselines baselines,
            History history,
            ProgramJobs jobs,
            Clock clock) {
        this.past = past;
        this.samples = samples;
        this.pieceDates = pieceDates;
        this.clock = clock;
        this.programs = programs;
        this.queue = queue;
        this.judgements = judgements;
        this.baselines = baselines;
        this.history = history;
        this.jobs = jobs;
    }

    /** Submitting a sample again does nothing. */
    @Transactional
    public void submit(String name, String sample, boolean refuseOld, String by) {
        Program program = programs.lock(name);
        Names.require("sample", sample);
        if (past.find(program, sample).isPresent()) {
            throw Problem.conflict(
                    "Sample " + sample + " is a past sample of this program, and no sample is judged twice."
                            + " To have it judged as new, take it off the past first.");
        }
        if (judgements.hasJudged(program, sample) || queue.holds(program, sample)) {
            return;
        }
        requireWelcome(program, sample);
        if (refuseOld) {
            refuseOld(program, sample);
        }
        if (!program.definition().seriesBrings(sample)) {
            Instant now = clock.instant();
            queue.add(program, sample, now);
            history.append(
                    program,
                    "sample_submitted",
                    "Sample " + sample + " was submitted.",
                    Map.of("sample", sample),
                    new Signature(by, null),
                    now);
            jobs.advance(name);
        }
    }

    @Transactional
    public void withdraw(String name, String sample, Signature signature) {
        Program program = programs.lock(name);
        if (!queue.remove(program, Names.require("sample", sample))) {
            throw new ActionRefusedException(program.state(), "Sample " + sample + " is not waiting to be judged.");
        }
        history.append(
                program,
                "sample_withdrawn",
                "Sample " + sample + " was withdrawn.",
                Map.of("sample", sample),
                signature,
                clock.instant());
        jobs.advance(name);
    }

    public void refuseOld(Program program, String sample) {
        TestDates dates = samples.find(sample)
                .map(held -> pieceDates.of(program, held).dates())
                .orElse(null);
        if (dates != null && dates.areOldOn(Stages.dayOf(clock.instant()))) {
            throw new InvalidInputException(
                    "refuse_old",
                    Message.of(
                            "The pieces of {} were tested around {tested}, over a year ago. Judged as new, they can raise alerts"
                                    + " and move the stage, for good. As a past sample they are charted and move nothing.",
                            sample,
                            dates.middle()));
        }
    }

    public void requireWelcome(Program program, String sample) {
        refuseBaseline(program, sample);
        if (!program.state().stage().isStageOne()) {
            throw new ActionRefusedException(
                    program.state(),
                    "A monitoring sample would move nothing in "
                            + program.state().stage().label() + ", and could not be used again.");
        }
    }

    public void refuseBaseline(Program program, String sample) {
        if (program.state().pinned() != null && baselines.pinnedVersion(program).restsOn(sample)) {
            throw Problem.conflict("Sample " + sample + " is part of the baseline, " + program.pinned()
                    + ", and cannot be judged against it.");
        }
    }
}
