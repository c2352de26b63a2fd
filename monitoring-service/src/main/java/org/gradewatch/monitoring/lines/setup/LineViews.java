package org.gradewatch.monitoring.lines.setup;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gradewatch.api.composite.CompositeValueChange;
import org.gradewatch.api.composite.EvaluationClock;
import org.gradewatch.api.composite.LineView;
import org.gradewatch.monitoring.StalledWork;
import org.gradewatch.monitoring.lines.HeldProductVersions;
import org.gradewatch.monitoring.lines.Line;
import org.gradewatch.monitoring.lines.LineStanding;
import org.gradewatch.monitoring.lines.LineStandings;
import org.gradewatch.monitoring.lines.Lines;
import org.gradewatch.monitoring.lines.evaluations.Evaluations;
import org.gradewatch.monitoring.lines.lots.LineSamples;
import org.gradewatch.monitoring.lines.lots.Lots;
import org.gradewatch.monitoring.signoffs.SignOffGate;
import org.gradewatch.platform.signoffs.SignOffs;
import org.gradewatch.standards.working.Message;

/** Sums up how a line stands, and what must be done next. */
@Singleton
class LineViews {
    private static final int MOST_QUEUED_SHOWN = 100;
    private static final LineStatus POOLED = new LineStatus(
            "No lot can be cleared, as the version pools plants.",
            "Publish a version for one plant, and hold the line to it.",
            true);

    private final LineStandings standings;
    private final HeldProductVersions versions;
    private final LineSamples samples;
    private final Lots lots;
    private final Evaluations evaluations;
    private final StalledWork stalled;
    private final Clock clock;
    private final SignOffGate gate;
    private final SignOffs signOffs;

    private record LineStatus(Message now, Message nextStep, boolean needsAttention) {
        LineStatus(String now, String nextStep, boolean needsAttention) {
            this(Message.plain(now), Message.plain(nextStep), needsAttention);
        }

        LineStatus stalledBy(String reasons, String remedy) {
            return needsAttention
                    ? new LineStatus(
                            Message.joined(" ", List.of(reasons, now)),
                            Message.joined(" ", List.of(remedy, nextStep)),
                            true)
                    : new LineStatus(reasons, remedy, true);
        }
    }

    LineViews(
            LineStandings standings,
            HeldProductVersions versions,
            LineSamples samples,
            Lots lots,
            Evaluations evaluations,
            StalledWork stalled,
            Clock clock,
            SignOffGate gate,
            SignOffs signOffs) {
        this.signOffs = signOffs;
        this.gate = gate;
        this.standings = standings;
        this.versions = versions;
        this.samples = samples;
        this.lots = lots;
        this.evaluations = evaluations;
        this.stalled = stalled;
        this.clock = clock;
    }

    LineView of(Line line) {
        Optional<LineStanding> standing = standings.find(line);
        List<String> waits = new ArrayList<>(samples.outstanding(line.name()));
        if (standing.isEmpty()) {
            waits.add(0, LineStandings.awaited(line));
        }
        var due = EvaluationClock.of(line.dueOn(), LocalDate.now(clock));
        List<LineSamples.Unchecked> queued = samples.unchecked(line.name());
        long lotCount = lots.count(line.name());
        long awaiting = lots.awaitingDecision(line.name());
        LineStatus usual = standing.isEmpty()
                ? new LineStatus(
                        LineStandings.awaited(line), "Publish that version, or correct the line's settings.", true)
                : standing.flatMap(LineStanding::pooling).isPresent() ? POOLED : status(due, lotCount, awaiting);
        boolean unsigned = standing.isPresent() && gate.holdsBack(line.signOffSubject());
        LineStatus status = unsigned
                ? usual.stalledBy(line.awaitingSignOff(), SignOffGate.NEXT_STEP)
                : stalled.reasons(Lines.JOB, line.product())
                        .map(reasons -> usual.stalledBy(reasons, StalledWork.NEXT_STEP))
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
                status.now().text(),
                status.now().unlessPlain(),
                status.nextStep().text(),
                status.nextStep().unlessPlain(),
                status.needsAttention(),
                waits.isEmpty(),
                waits,
                queued.stream()
                        .map(LineSamples.Unchecked::sample)
                        .limit(MOST_QUEUED_SHOWN)
                        .toList(),
                queued.size(),
                due,
                lotCount,
                awaiting,
                evaluations.countOn(line.name()),
                standing.map(LineStanding::values).orElse(List.of()),
                standing.map(found ->
                                CompositeValueChange.between(found.version().values(), found.values()))
                        .orElse(List.of()),
                standing.map(LineStanding::plant).orElse(line.plant()),
                standing.map(LineStanding::qualifiedPlant).orElse(null),
                standing.map(this::lotsTested).orElse(Map.of()),
                standing.flatMap(LineStanding::pooling).stream().toList(),
                signOffs.of(line.signOffSubject()),
                unsigned ? line.signOffSubject() : null);
    }

    private Map<String, Integer> lotsTested(LineStanding standing) {
        Map<String, Integer> tested = new TreeMap<>(lots.testedFor(standing.line()));
        standing.values().stream()
                .filter(value -> value.controlBasis() != null)
                .forEach(value -> tested.putIfAbsent(value.key().key(), 0));
        return tested;
    }

    private static LineStatus status(EvaluationClock due, long lotCount, long awaiting) {
        if (awaiting > 0) {
            return new LineStatus(
                    (awaiting == 1 ? "One lot is" : awaiting + " lots are") + " not cleared for shipping.",
                    "Re-examine each, and record whether it was released or rejected.",
                    true);
        }
        return switch (due.state()) {
            case OVERDUE ->
                new LineStatus(
                        Message.of("The cumulative evaluation was due on {due}.", due.dueOn()),
                        Message.plain("Record it now."),
                        true);
            case DUE ->
                new LineStatus(
                        Message.of("The cumulative evaluation is due on {due}.", due.dueOn()),
                        Message.plain("Review the draft and record it."),
                        true);
            case RUNNING ->
                lotCount == 0
                        ? new LineStatus(
                                "No lot has been checked yet.", "Send routine test results to the line.", false)
                        : new LineStatus(
                                Message.plain("No lot is on hold."),
                                Message.of("Keep testing; evaluate by {due}.", due.dueOn()),
                                false);
        };
    }
}
