package org.gradewatch.monitoring.production;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gradewatch.monitoring.StalledWork;

/** Sums up how a line stands, and what must be done next. */
@Singleton
class LineViews {
    private static final int MOST_QUEUED_SHOWN = 100;
    private static final Advice POOLED = new Advice(
            "No lot can be cleared, as the version pools plants.",
            "Publish a version for one plant, and hold the line to it.",
            true);

    private final Standings standings;
    private final HeldProductVersions versions;
    private final LineSamples samples;
    private final Lots lots;
    private final Evaluations evaluations;
    private final StalledWork stalled;

    private record Advice(String status, String nextStep, boolean needsAttention) {
        Advice stalledBy(String reasons) {
            return needsAttention
                    ? new Advice(reasons + " " + status, StalledWork.NEXT_STEP + " " + nextStep, true)
                    : new Advice(reasons, StalledWork.NEXT_STEP, true);
        }
    }

    LineViews(
            Standings standings,
            HeldProductVersions versions,
            LineSamples samples,
            Lots lots,
            Evaluations evaluations,
            StalledWork stalled) {
        this.standings = standings;
        this.versions = versions;
        this.samples = samples;
        this.lots = lots;
        this.evaluations = evaluations;
        this.stalled = stalled;
    }

    LineView of(Line line) {
        Optional<Standing> standing = standings.find(line);
        List<String> waits = new ArrayList<>(samples.outstanding(line.name()));
        if (standing.isEmpty()) {
            waits.add(0, Standings.awaited(line));
        }
        var clock = EvaluationClock.of(line.dueOn(), EvaluationClock.today());
        long lotCount = lots.count(line.name());
        long awaiting = lots.awaitingDecision(line.name());
        Advice usual = standing.isEmpty()
                ? new Advice(Standings.awaited(line), "Publish that version, or correct the line's settings.", true)
                : standing.flatMap(Standing::pooling).isPresent() ? POOLED : advice(clock, lotCount, awaiting);
        Advice advice = stalled.reasons(LineJob.KIND, line.product())
                .map(usual::stalledBy)
                .orElse(usual);
        return new LineView(
                line.name(),
                line.product(),
                line.version(),
                versions.latest(line.product()).orElse(null),
                line.series(),
                line.sigmas(),
                line.startedOn(),
                line.lastEvaluatedOn(),
                advice.status(),
                advice.nextStep(),
                advice.needsAttention(),
                waits.isEmpty(),
                waits,
                samples.unchecked(line.name()).stream()
                        .map(LineSamples.Unchecked::sample)
                        .limit(MOST_QUEUED_SHOWN)
                        .toList(),
                clock,
                lotCount,
                awaiting,
                evaluations.count(line.name()),
                standing.map(Standing::values).orElse(List.of()),
                standing.map(found -> ValueChange.between(found.version().values(), found.values()))
                        .orElse(List.of()),
                standing.map(Standing::plant).orElse(line.plant()),
                standing.map(Standing::qualifiedPlant).orElse(null),
                standing.map(this::lotsTested).orElse(Map.of()),
                standing.flatMap(Standing::pooling).stream().toList());
    }

    private Map<String, Integer> lotsTested(Standing standing) {
        Map<String, Integer> tested = new TreeMap<>(lots.testedFor(standing.line()));
        standing.values().stream()
                .filter(value -> value.controlBasis() != null)
                .forEach(value -> tested.putIfAbsent(value.key().key(), 0));
        return tested;
    }

    private static Advice advice(EvaluationClock clock, long lotCount, long awaiting) {
        if (awaiting > 0) {
            return new Advice(
                    (awaiting == 1 ? "One lot is" : awaiting + " lots are") + " not cleared for shipping.",
                    "Re-examine each, and record whether it was released or rejected.",
                    true);
        }
        return switch (clock.state()) {
            case OVERDUE ->
                new Advice("The cumulative evaluation was due on " + clock.dueOn() + ".", "Record it now.", true);
            case DUE ->
                new Advice(
                        "The cumulative evaluation is due on " + clock.dueOn() + ".",
                        "Review the draft and record it.",
                        true);
            case RUNNING ->
                lotCount == 0
                        ? new Advice("No lot has been checked yet.", "Send routine test results to the line.", false)
                        : new Advice("No lot is on hold.", "Keep testing; evaluate by " + clock.dueOn() + ".", false);
        };
    }
}
