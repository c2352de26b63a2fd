package org.gradewatch.monitoring.lines.evaluations;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gradewatch.api.composite.LineEvaluationDraft;
import org.gradewatch.api.composite.LineEvaluationRequest;
import org.gradewatch.api.composite.RecordedEvaluation;
import org.gradewatch.events.ProductionEvaluated;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.lines.Line;
import org.gradewatch.monitoring.lines.LineAlerts;
import org.gradewatch.monitoring.lines.LineHistory;
import org.gradewatch.monitoring.lines.LineStanding;
import org.gradewatch.monitoring.lines.LineStandings;
import org.gradewatch.monitoring.lines.Lines;
import org.gradewatch.monitoring.lines.lots.LineSamples;
import org.gradewatch.monitoring.lines.lots.Lots;
import org.gradewatch.monitoring.lines.lots.Withdrawals;
import org.gradewatch.monitoring.signoffs.SignOffGate;
import org.gradewatch.platform.audit.Change;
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
class Evaluating {
    private final Lines lines;
    private final LineStandings standings;
    private final LineSamples samples;
    private final Lots lots;
    private final Withdrawals withdrawals;
    private final HeldSamples held;
    private final Evaluations evaluations;
    private final LineHistory history;
    private final LineAlerts alerts;
    private final Outbox outbox;
    private final Jobs jobs;
    private final HeldPieces pieces;
    private final Clock clock;
    private final SignOffGate gate;

    /** For the audit trail. */
    record InForce(List<ValueInForce> valuesInForce, List<Waiver> waivers) {}

    Evaluating(
            Lines lines,
            LineStandings standings,
            LineSamples samples,
            Lots lots,
            Withdrawals withdrawals,
            HeldSamples held,
            Evaluations evaluations,
            LineHistory history,
            LineAlerts alerts,
            Outbox outbox,
            Jobs jobs,
            HeldPieces pieces,
            Clock clock,
            SignOffGate gate) {
        this.gate = gate;
        this.lines = lines;
        this.standings = standings;
        this.samples = samples;
        this.lots = lots;
        this.withdrawals = withdrawals;
        this.held = held;
        this.evaluations = evaluations;
        this.history = history;
        this.alerts = alerts;
        this.outbox = outbox;
        this.jobs = jobs;
        this.pieces = pieces;
        this.clock = clock;
    }

    LineEvaluationDraft draft(String name, @Nullable Distribution distribution) {
        Line line = lines.require(name);
        List<String> waits = samples.outstanding(name);
        return withPeriod(
                line,
                period -> new LineEvaluationDraft(
                        period.digest(),
                        period.lots().size(),
                        waits.isEmpty(),
                        waits,
                        period.evaluate(distribution, Map.of())));
    }

    RecordedEvaluation record(String name, LineEvaluationRequest request, String by) {
        Line line = lines.locked(name);
        gate.requireOpen(line.signOffSubject());
        return withPeriod(line, period -> record(name, period, request, by));
    }

    private RecordedEvaluation record(String name, Period period, LineEvaluationRequest request, String by) {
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
                evaluations.countOn(name) + 1,
                period.standing().line().version(),
                period.digest(),
                period.lots().size(),
                period.voided(),
                waivers,
                reason,
                by,
                clock.instant(),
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

    private void apply(LineStanding before, RecordedEvaluation evaluation) {
        Line line = before.line();
        List<ValueInForce> values = evaluation.result().applyTo(before.values());
        evaluations.add(line.name(), evaluation, values);
        List<CompositeProperty> concluded = concluded(evaluation.result());
        // A reduction by the producer alone checks nothing, so the period and its clock run on.
        if (!concluded.isEmpty()) {
            lots.markEvaluated(line.name(), evaluation.number(), concluded);
            lines.save(line.evaluatedOn(LocalDate.now(clock)));
        }
        history.add(
                line.name(),
                evaluation.recordedBy(),
                "Recorded evaluation " + evaluation.number(),
                Change.of("line.evaluated", "production-lines", line.name(), "evaluations", evaluation.number())
                        .because(evaluation.reason())
                        .from(new InForce(before.values(), List.of()))
                        .to(new InForce(values, evaluation.waivers())));
        outbox.add(new ProductionEvaluated(
                line.name(),
                line.product(),
                line.version(),
                evaluation.number(),
                values,
                evaluation.recordedBy(),
                evaluation.recordedAt()));
        alerts.evaluated(before, evaluation);
        jobs.request(Lines.JOB, line.product());
    }

    private <T> T withPeriod(Line line, Function<Period, T> work) {
        return Period.with(
                standings.require(line),
                lots.ofPeriod(line.name()),
                withdrawals.after(line.name(), evaluations.countOn(line.name())),
                held,
                pieces,
                work);
    }

    private static List<CompositeProperty> concluded(CumulativeEvaluation result) {
        return result.properties().stream()
                .filter(property -> property.outcome() != EvaluatedProperty.Outcome.TOO_FEW_PIECES)
                .map(EvaluatedProperty::key)
                .toList();
    }
}
