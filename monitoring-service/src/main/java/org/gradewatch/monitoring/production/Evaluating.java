package org.gradewatch.monitoring.production;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gradewatch.api.WaiverRequest;
import org.gradewatch.events.ProductionEvaluated;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.platform.http.Waivers;
import org.gradewatch.platform.jobs.Jobs;
import org.gradewatch.platform.outbox.Outbox;
import org.gradewatch.standards.d5456.CompositeProperty;
import org.gradewatch.standards.d5456.CumulativeEvaluation;
import org.gradewatch.standards.d5456.Distribution;
import org.gradewatch.standards.d5456.EvaluatedProperty;
import org.gradewatch.standards.d5456.ValueInForce;
import org.gradewatch.standards.working.Waiver;
import org.jspecify.annotations.Nullable;

/** Drafts and records cumulative evaluations (D5456 10.6). */
@Singleton
public class Evaluating {
    private final Lines lines;
    private final Standings standings;
    private final LineSamples samples;
    private final Lots lots;
    private final HeldSamples held;
    private final Evaluations evaluations;
    private final LineHistory history;
    private final LineAlerts alerts;
    private final Outbox outbox;
    private final Jobs jobs;
    private final HeldPieces pieces;

    /** What would be recorded now. Looking at it changes nothing. */
    public record EvaluationDraft(
            String digest, int lotCount, boolean upToDate, List<String> waitingFor, CumulativeEvaluation result) {}

    /** @param reduceToPsi lower values that the producer chooses (10.6.2.2); they need a reason */
    public record EvaluationRequest(
            String digest,
            @Nullable Distribution distribution,
            @Nullable List<WaiverRequest> waivers,
            @Nullable Map<CompositeProperty, Double> reduceToPsi,
            @Nullable String reason) {}

    Evaluating(
            Lines lines,
            Standings standings,
            LineSamples samples,
            Lots lots,
            HeldSamples held,
            Evaluations evaluations,
            LineHistory history,
            LineAlerts alerts,
            Outbox outbox,
            Jobs jobs,
            HeldPieces pieces) {
        this.lines = lines;
        this.standings = standings;
        this.samples = samples;
        this.lots = lots;
        this.held = held;
        this.evaluations = evaluations;
        this.history = history;
        this.alerts = alerts;
        this.outbox = outbox;
        this.jobs = jobs;
        this.pieces = pieces;
    }

    EvaluationDraft draft(String name, @Nullable Distribution distribution) {
        Line line = lines.require(name);
        List<String> waits = samples.outstanding(name);
        return withPeriod(
                line,
                period -> new EvaluationDraft(
                        period.digest(),
                        period.lots().size(),
                        waits.isEmpty(),
                        waits,
                        period.evaluate(distribution, Map.of())));
    }

    RecordedEvaluation record(String name, EvaluationRequest request, String by) {
        return withPeriod(lines.locked(name), period -> record(name, period, request, by));
    }

    private RecordedEvaluation record(String name, Period period, EvaluationRequest request, String by) {
        requireCurrent(name, period, request.digest());
        Map<CompositeProperty, Double> reductions = Objects.requireNonNullElse(request.reduceToPsi(), Map.of());
        String reason =
                reductions.isEmpty() && request.reason() == null ? null : Reasons.require("reason", request.reason());
        CumulativeEvaluation result = period.evaluate(request.distribution(), reductions);
        if (concluded(result).isEmpty() && reductions.isEmpty()) {
            throw Problem.conflict("No property has the 53 pieces that an evaluation needs since the last one.");
        }
        List<Waiver> waivers = Waivers.signed(request.waivers(), by);
        var evaluation = new RecordedEvaluation(
                evaluations.count(name) + 1,
                period.standing().line().version(),
                period.digest(),
                period.lots().size(),
                period.voided(),
                waivers,
                reason,
                by,
                Instant.now(),
                false,
                List.of(),
                result.withDiagnostics(Waivers.requireNoneFailed(waivers, result.diagnostics())),
                null);
        apply(period.standing(), evaluation);
        return evaluation;
    }

    private void requireCurrent(String name, Period period, String digest) {
        List<String> waits = samples.outstanding(name);
        if (!waits.isEmpty()) {
            throw Problem.conflict(String.join(" ", waits) + " Try again in a moment.");
        }
        if (!period.digest().equals(digest)) {
            throw Problem.conflict("The lots or the values have changed since that draft. Review the new one.");
        }
    }

    private void apply(Standing before, RecordedEvaluation evaluation) {
        Line line = before.line();
        List<ValueInForce> values = evaluation.result().applyTo(before.values());
        evaluations.add(line.name(), evaluation, values);
        List<CompositeProperty> concluded = concluded(evaluation.result());
        // A reduction by the producer alone checks nothing, so the period and its clock run on.
        if (!concluded.isEmpty()) {
            lots.markEvaluated(line.name(), evaluation.number(), concluded);
            lines.save(line.evaluatedOn(EvaluationClock.today()));
        }
        history.add(
                line.name(),
                evaluation.recordedBy(),
                "Recorded evaluation " + evaluation.number(),
                evaluation.reason());
        outbox.add(new ProductionEvaluated(
                line.name(),
                line.product(),
                line.version(),
                evaluation.number(),
                values,
                evaluation.recordedBy(),
                evaluation.recordedAt()));
        alerts.evaluated(before, evaluation);
        jobs.request(LineJob.KIND, line.product());
    }

    private <T> T withPeriod(Line line, Function<Period, T> work) {
        return Period.with(standings.require(line), lots.ofPeriod(line.name()), held, pieces, work);
    }

    private static List<CompositeProperty> concluded(CumulativeEvaluation result) {
        return result.properties().stream()
                .filter(property -> property.outcome() != EvaluatedProperty.Outcome.TOO_FEW_PIECES)
                .map(EvaluatedProperty::key)
                .toList();
    }
}
