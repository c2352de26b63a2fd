package org.gradewatch.monitoring.programs.verdicts;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.QueuedSample;
import org.gradewatch.monitoring.programs.SampleQueue;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.ProgramBaselines;
import org.gradewatch.monitoring.programs.history.History;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.monitoring.programs.judgements.ProgramRoom;
import org.gradewatch.monitoring.programs.series.SeriesFit;

/** Decides which sample a program judges next: a series' by place, and submitted ones in the order submitted. */
@Singleton
public class SampleTurns {
    /**
     * A submitted sample that is still open must not hold up later ones for months, but its closing may merely be on
     * its way. A later sample waits this long to see.
     */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final HeldSamples samples;
    private final Programs programs;
    private final SampleQueue queue;
    private final Judgements judgements;
    private final ProgramBaselines baselines;
    private final SampleJudge judge;
    private final History history;
    private final ProgramJobs jobs;
    private final ProgramRoom room;
    private final SeriesFit seriesFit;

    SampleTurns(
            HeldSamples samples,
            Programs programs,
            SampleQueue queue,
            Judgements judgements,
            ProgramBaselines baselines,
            SampleJudge judge,
            History history,
            ProgramJobs jobs,
            ProgramRoom room,
            SeriesFit seriesFit) {
        this.seriesFit = seriesFit;
        this.samples = samples;
        this.programs = programs;
        this.queue = queue;
        this.judgements = judgements;
        this.baselines = baselines;
        this.judge = judge;
        this.history = history;
        this.jobs = jobs;
        this.room = room;
    }

    /** Deals with one sample, and answers whether there was one. */
    public boolean takeNext(Program program, Instant now) {
        return takeFromSeries(program, now) || takeFromQueue(program, now);
    }

    /** The sample of the series whose turn it is, once anything of it has arrived. None of a series that does not fit. */
    Optional<HeldSample> nextOfSeries(Program program) {
        String series = program.definition().series();
        return series == null || seriesFit.misfit(program).isPresent()
                ? Optional.empty()
                : samples.ofSeries(series, program.nextPlace(), 1).stream()
                        .filter(sample -> Objects.equals(sample.place(), program.nextPlace()))
                        .findFirst();
    }

    private boolean takeFromSeries(Program program, Instant now) {
        Optional<HeldSample> next = nextOfSeries(program)
                .filter(sample -> sample.complete() && !isUnderEvaluation(program, sample.name()))
                .filter(sample -> admits(program, sample, now));
        if (next.isPresent()) {
            programs.passPlace(program);
            take(program, new SampleJudge.Turn(next.get(), true, null), now);
        }
        return next.isPresent();
    }

    private boolean takeFromQueue(Program program, Instant now) {
        List<QueuedSample> stillOpen = new ArrayList<>();
        for (QueuedSample queued : queue.of(program)) {
            Optional<HeldSample> held = samples.find(queued.sample());
            if (isUnderEvaluation(program, queued.sample())) {
                continue;
            }
            // One that is too large is passed as an open one is, and is marked as out of turn if it is judged later.
            if (held.isEmpty() || held.get().closing() == null || !admits(program, held.get(), now)) {
                stillOpen.add(queued);
                continue;
            }
            if (!held.get().complete()) {
                return false;
            }
            Instant patienceEnds = queued.readySince(now).plus(PATIENCE);
            if (!stillOpen.isEmpty() && now.isBefore(patienceEnds)) {
                jobs.advanceAt(program.name(), patienceEnds);
                return false;
            }
            Instant closedAt = Objects.requireNonNull(held.get().closing()).closedAt();
            stillOpen.forEach(earlier -> earlier.overtake(queued, closedAt));
            queue.delete(queued);
            take(
                    program,
                    new SampleJudge.Turn(
                            held.get(),
                            false,
                            queued.wronglyOvertakenBy(closedAt).orElse(null)),
                    now);
            return true;
        }
        return false;
    }

    private boolean admits(Program program, HeldSample sample, Instant now) {
        return room.admits(program, baselines.pinnedVersion(program), List.of(sample), now);
    }

    private static boolean isUnderEvaluation(Program program, String sample) {
        return program.state().submitted().contains(sample);
    }

    private void take(Program program, SampleJudge.Turn turn, Instant now) {
        String sample = turn.sample().name();
        HeldVersion version = baselines.pinnedVersion(program);
        if (version.restsOn(sample)) {
            history.append(
                    program,
                    "sample_skipped",
                    "Sample " + sample + " is part of the baseline, so it is not judged.",
                    Map.of("sample", sample),
                    Signature.AUTOMATIC,
                    now);
        } else if (!judgements.hasJudged(program, sample)) {
            judge.judge(program, version, turn, now);
        }
    }
}
