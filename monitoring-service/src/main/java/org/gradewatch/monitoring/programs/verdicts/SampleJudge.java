package org.gradewatch.monitoring.programs.verdicts;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gradewatch.api.programs.CellResult;
import org.gradewatch.api.programs.LatestVerdict;
import org.gradewatch.api.programs.Verdict;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.events.VerdictGiven;
import org.gradewatch.held.HeldSample;
import org.gradewatch.monitoring.programs.Decision;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.history.AdviceAlerts;
import org.gradewatch.monitoring.programs.history.Grounds;
import org.gradewatch.monitoring.programs.history.Journal;
import org.gradewatch.monitoring.programs.history.ProgramAlerts;
import org.gradewatch.monitoring.programs.history.SideAlerts;
import org.gradewatch.monitoring.programs.judgements.JudgedInputs;
import org.gradewatch.monitoring.programs.judgements.Judgements;
import org.gradewatch.monitoring.programs.judgements.Release;
import org.gradewatch.monitoring.programs.judgements.Trial;
import org.gradewatch.monitoring.programs.years.Charting;
import org.gradewatch.monitoring.programs.years.DatedSamples;
import org.gradewatch.platform.outbox.Outbox;
import org.gradewatch.standards.d1990.comparison.OneSampleResult;
import org.gradewatch.standards.d1990.stages.Command;
import org.gradewatch.standards.d1990.stages.Finding;
import org.gradewatch.standards.d1990.stages.Soundness;
import org.gradewatch.standards.d1990.stages.Stage;
import org.jspecify.annotations.Nullable;

/** Gives one closed sample its verdict (D1990 14.2.3). */
@Singleton
class SampleJudge {
    private final SampleTrials trials;
    private final Charting charting;
    private final DatedSamples dated;
    private final Release release;
    private final Programs programs;
    private final Judgements judgements;
    private final Trends trends;
    private final Journal journal;
    private final ProgramAlerts alerts;
    private final Outbox outbox;
    private final Timer timer;

    /**
     * A whole, closed sample whose turn has come.
     *
     * @param overtakenBy a later sample that was judged first because this one was held up
     */
    record Turn(
            HeldSample sample, boolean fromSeries, @Nullable String overtakenBy) {
        SampleClosed closing() {
            return Objects.requireNonNull(sample.closing());
        }
    }

    SampleJudge(
            SampleTrials trials,
            Charting charting,
            DatedSamples dated,
            Release release,
            Programs programs,
            Judgements judgements,
            Trends trends,
            Journal journal,
            ProgramAlerts alerts,
            Outbox outbox,
            MeterRegistry meters) {
        this.charting = charting;
        this.dated = dated;
        this.trials = trials;
        this.release = release;
        this.programs = programs;
        this.judgements = judgements;
        this.trends = trends;
        this.journal = journal;
        this.alerts = alerts;
        this.outbox = outbox;
        this.timer = Timer.builder("gradewatch.verdict.duration")
                .description("Judging one closed sample")
                .register(meters);
    }

    void judge(Program program, HeldVersion version, Turn turn, Instant now) {
        timer.record(() -> giveVerdict(program, version, turn, now));
    }

    private void giveVerdict(Program program, HeldVersion version, Turn turn, Instant now) {
        String sample = turn.sample().name();
        Trial tested = trials.of(program, version, turn.sample());
        Trial trial = program.state().stage() == Stage.CONFIRMING && turn.overtakenBy() != null
                ? tested.with(Soundness.outOfTurn(turn.overtakenBy()))
                : tested;
        Finding finding = trial.finding(List.of(sample));
        Instant closedInSeriesAt = turn.fromSeries() ? turn.closing().closedAt() : null;
        CellResult cell = trial.cells().get(0);
        Decision decision = Decision.on(
                program,
                cell.oneSample() == null
                        ? new Command.JudgeSample(finding, closedInSeriesAt)
                        : new Command.GiveAdvice(sample, OneSampleResult.warnedOf(cell.oneSample())),
                now);

        JudgedInputs inputs = JudgedInputs.of(
                version, List.of(turn.sample()), List.of(program.definition().cell()));
        var verdict = new Verdict(
                sample,
                version.id().study(),
                version.id().version(),
                cell.grade(),
                cell.size(),
                now,
                program.state().stage(),
                decision.stageAfter(),
                decision.outcome(),
                finding.low(),
                finding.sound() && cell.oneSample() == null,
                cell.results(),
                Objects.requireNonNull(cell.baselineMakeUp()),
                Objects.requireNonNull(cell.newMakeUp()),
                turn.closing().unresolvedRejections(),
                Stream.concat(trial.diagnostics(inputs).stream(), cell.diagnostics().stream())
                        .distinct()
                        .toList(),
                false,
                List.of(),
                List.of(),
                release.version(),
                program.definition().untested(),
                cell.oneSample());
        judgements.add(program, verdict, inputs);
        dated.store(
                program,
                turn.sample(),
                charting.of(program, version, turn.sample(), verdict.sound(), verdict.results()));
        programs.countVerdict(program, inBrief(verdict));
        outbox.add(event(program, verdict));

        var evidence = new Grounds(trial.cells(), trial.soundness(), List.of());
        journal.enter(decision, Signature.AUTOMATIC, evidence);
        SideAlerts.advisory(program, sample, cell.results(), trends.newlyWarning(program, sample), now)
                .or(() -> AdviceAlerts.of(program, verdict))
                .or(() -> SideAlerts.otherSpeciesLow(program, List.of(sample), trial.soundness(), now))
                .ifPresent(alerts::raise);
    }

    private static LatestVerdict inBrief(Verdict verdict) {
        var pValues = new TreeMap<String, Double>();
        verdict.results().forEach(result -> pValues.put(result.property().key(), result.pValue()));
        return new LatestVerdict(
                verdict.sample(),
                verdict.judgedAt(),
                verdict.low(),
                verdict.sound(),
                pValues,
                verdict.oneSample() == null ? null : OneSampleResult.warnedOf(verdict.oneSample()));
    }

    private static VerdictGiven event(Program program, Verdict verdict) {
        List<VerdictGiven.Result> results = verdict.results().stream()
                .filter(result -> result.shiftPct() != null)
                .map(result -> new VerdictGiven.Result(
                        result.property(),
                        result.nBaseline(),
                        result.nNew(),
                        result.pValue(),
                        result.actionLevelReached(),
                        Objects.requireNonNull(result.shiftPct())))
                .toList();
        return new VerdictGiven(
                program.name(),
                verdict.sample(),
                verdict.study(),
                verdict.version(),
                verdict.grade(),
                verdict.size(),
                results,
                verdict.sound(),
                verdict.stageAfter(),
                verdict.judgedAt(),
                verdict.results().stream()
                        .filter(result -> result.shiftPct() == null)
                        .map(result -> new VerdictGiven.ResultWithoutShift(
                                result.property(),
                                result.nBaseline(),
                                result.nNew(),
                                result.pValue(),
                                result.actionLevelReached()))
                        .toList());
    }
}
