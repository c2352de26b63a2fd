package org.gradewatch.monitoring.programs.past;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.api.programs.CellResult;
import org.gradewatch.api.years.PastVerdict;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.judgements.JudgedInputs;
import org.gradewatch.monitoring.programs.judgements.ProgramRoom;
import org.gradewatch.monitoring.programs.judgements.Trial;
import org.gradewatch.monitoring.programs.verdicts.SampleTrials;
import org.gradewatch.monitoring.programs.years.Charting;
import org.gradewatch.monitoring.programs.years.PastSamples;
import org.gradewatch.platform.jobs.JobHandler;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.Finding;
import org.gradewatch.standards.working.InvalidInputException;

/**
 * Judges a program's past samples, and charts the verdicts that an earlier release stored. It has no way to a stage,
 * a clock or an alert. A past verdict follows from what is stored, so the order of delivery does not matter.
 */
@Singleton
class PastJudge implements JobHandler {
    static final String NO_BASELINE =
            "The program watches by advice alone, so it has no baseline to judge a past sample against.";

    /** Then the program's lock is let go, so that a new sample does not wait for thirty years. */
    private static final int MOST_AT_ONCE = 10;

    /** So that a sample which is too large is judged after a restart with more memory. */
    private static final Duration RETRY_PERIOD = Duration.ofMinutes(1);

    private final Programs programs;
    private final PastSamples past;
    private final HeldSamples samples;
    private final HeldVersions versions;
    private final SampleTrials trials;
    private final Charting charting;
    private final EarlierVerdicts earlier;
    private final ProgramRoom room;
    private final ProgramJobs jobs;

    PastJudge(
            Programs programs,
            PastSamples past,
            HeldSamples samples,
            HeldVersions versions,
            SampleTrials trials,
            Charting charting,
            EarlierVerdicts earlier,
            ProgramRoom room,
            ProgramJobs jobs) {
        this.programs = programs;
        this.past = past;
        this.samples = samples;
        this.versions = versions;
        this.trials = trials;
        this.charting = charting;
        this.earlier = earlier;
        this.room = room;
        this.jobs = jobs;
    }

    @Override
    public String kind() {
        return ProgramJobs.YEARS;
    }

    @Override
    public void run(String name) {
        Program program = programs.lock(name);
        if (program.state().pinned() == null) {
            return;
        }
        int done = earlier.chart(program, MOST_AT_ONCE);
        for (PastSamples.Outdated next : past.outdated(program)) {
            if (done < MOST_AT_ONCE && !program.retired() && settle(program, next)) {
                done++;
            }
        }
        if (done == MOST_AT_ONCE) {
            jobs.judgePast(name);
        }
    }

    /** A verdict keeps its version once the program has moved on from it, as a live one does. */
    private boolean settle(Program program, PastSamples.Outdated next) {
        HeldSample sample = samples.find(next.sample()).orElse(null);
        if (sample == null || !sample.complete()) {
            return false;
        }
        HeldVersion version = versions.get(Optional.ofNullable(next.judgedAgainst())
                .filter(program.state().past().formerVersions()::contains)
                .orElse(program.pinned()));
        if (version.restsOn(sample.name())) {
            past.storeObstacle(program, sample.name(), List.of(), "It is part of the baseline, " + version.id() + ".");
            return true;
        }
        List<HeldSample> inputs =
                Stream.concat(Stream.of(sample), version.samples().stream()).toList();
        if (!room.fits(program, version, List.of(sample))) {
            past.storeObstacle(
                    program,
                    sample.name(),
                    inputs,
                    "It does not fit in the monitoring service's memory with the baseline.");
            past.keepTrying(program, sample.name());
            jobs.judgePastWithin(program.name(), RETRY_PERIOD);
            return false;
        }
        try {
            PastVerdict verdict = verdict(program, version, sample, next.testedOn());
            past.store(
                    program,
                    inputs,
                    verdict,
                    charting.of(program, version, sample, verdict.sound(), verdict.results()));
        } catch (InvalidInputException unfit) {
            past.storeObstacle(program, sample.name(), inputs, String.valueOf(unfit.getMessage()));
        }
        return true;
    }

    private PastVerdict verdict(Program program, HeldVersion version, HeldSample sample, LocalDate testedOn) {
        if (program.definition().untested() == UntestedCell.ADVICE_ONLY) {
            throw new InvalidInputException("sample", NO_BASELINE);
        }
        Trial trial = trials.ofPast(program, version, sample);
        Finding finding = trial.finding(List.of(sample.name()));
        CellResult cell = trial.cells().get(0);
        JudgedInputs inputs = JudgedInputs.of(version, List.of(sample), List.of(cell.cell()));
        return new PastVerdict(
                sample.name(),
                testedOn,
                version.id().study(),
                version.id().version(),
                finding.low(),
                finding.sound(),
                cell.results(),
                Objects.requireNonNull(cell.baselineMakeUp()),
                Objects.requireNonNull(cell.newMakeUp()),
                Stream.concat(trial.diagnostics(inputs).stream(), cell.diagnostics().stream())
                        .distinct()
                        .toList());
    }
}
