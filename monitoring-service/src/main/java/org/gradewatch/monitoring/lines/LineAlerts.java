package org.gradewatch.monitoring.lines;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gradewatch.api.composite.CompositeValueChange;
import org.gradewatch.api.composite.EvaluationClock;
import org.gradewatch.api.composite.Lot;
import org.gradewatch.api.composite.LotResult;
import org.gradewatch.api.composite.RecordedEvaluation;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.events.AlertType;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.Json;
import org.gradewatch.monitoring.StalledWork;
import org.gradewatch.monitoring.signoffs.SignOffGate;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.outbox.Outbox;
import org.gradewatch.standards.d5456.ControlPoint;
import org.gradewatch.standards.d5456.EvaluatedProperty;
import org.gradewatch.standards.d5456.LotCheck;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/** Words a production line's alerts, and raises each once. */
@Singleton
public class LineAlerts {
    private final Sql sql;
    private final Outbox outbox;
    private final Clock clock;

    private record AlertText(AlertType type, String headline, Message message, String clause, String nextStep) {}

    LineAlerts(Sql sql, Outbox outbox, Clock clock) {
        this.sql = sql;
        this.outbox = outbox;
        this.clock = clock;
    }

    public void lotChecked(LineStanding standing, String id, LotResult lot) {
        if (lot.outcome() == LotCheck.Outcome.IN_CONTROL) {
            return;
        }
        List<Object> sentences = new ArrayList<>();
        lot.points().stream().filter(ControlPoint::below).forEach(point -> sentences.add(point.said()));
        sentences.addAll(lot.doubts());
        boolean hold = lot.outcome() == LotCheck.Outcome.HOLD;
        var wording = new AlertText(
                hold ? AlertType.HOLD_REQUIRED : AlertType.INCONCLUSIVE,
                hold ? "Hold " + lot.title() + ": it is below the control level" : "Cannot clear " + lot.title(),
                Message.joined(" ", sentences),
                hold ? "D5456 10.5.2" : "D5456 10.5.1",
                "Do not ship this production yet. Re-examine it as your manufacturing standard prescribes, then record"
                        + " whether it was released or rejected.");
        raise(standing, wording, id, lot.sample(), Map.of("lot_id", id, "points", lot.points()));
    }

    public void tooLarge(LineStanding standing, String sample, String reason) {
        var wording = new AlertText(
                AlertType.INCONCLUSIVE,
                "Cannot check sample " + sample,
                Message.plain(reason),
                "D5456 10.5.1",
                StalledWork.NEXT_STEP);
        raise(standing, wording, "too large " + sample, sample, Map.of());
    }

    /** Once for the sample whose turn it is, however many close behind it. */
    public void awaitsSignOff(LineStanding standing, String sample) {
        var wording = new AlertText(
                AlertType.INCONCLUSIVE,
                "Cannot check sample " + sample,
                Message.plain(standing.line().awaitingSignOff() + " The lots that wait may be weak."),
                "D5456 10.5.1",
                SignOffGate.NEXT_STEP);
        raise(standing, wording, "sign-off before " + sample, sample, Map.of());
    }

    public void voided(LineStanding standing, Lot lot, Amendment voided) {
        var wording = new AlertText(
                AlertType.INPUTS_VOIDED,
                "A piece of " + lot.result().title() + (voided.voids() ? " was voided" : " now counts"),
                Message.plain(voided.told()
                        + " The lot's check, and any evaluation already recorded, stay as they were and are marked as"
                        + " affected. Later evaluations take the pieces as they count now."),
                "D5456 10.3.2",
                "Decide whether the lot must be tested again.");
        raise(standing, wording, lot.id() + " " + voided.cause(), voided.sample(), Map.of("lot_id", lot.id()));
    }

    public void withdrawn(LineStanding standing, Amendment withdrawal) {
        var wording = new AlertText(
                AlertType.INPUTS_VOIDED,
                "An evaluation rests on a withdrawn sample",
                Message.plain(withdrawal.told()
                        + " The evaluations that used its lots are unchanged, and marked as affected."),
                "D5456 10.6",
                "Decide whether the values in force still stand.");
        raise(standing, wording, withdrawal.sample() + " " + withdrawal.voidedAt(), withdrawal.sample(), Map.of());
    }

    public void due(LineStanding standing, EvaluationClock due) {
        if (due.state() == EvaluationClock.State.RUNNING) {
            return;
        }
        boolean late = due.state() == EvaluationClock.State.OVERDUE;
        var wording = new AlertText(
                late ? AlertType.MONITORING_OVERDUE : AlertType.CUMULATIVE_EVALUATION_DUE,
                late ? "The cumulative evaluation is overdue" : "A cumulative evaluation is due",
                Message.of(
                        "The design values {} to be checked against production by {due}: within six months of its start, and then every year.",
                        late ? "were" : "are",
                        due.dueOn()),
                "D5456 10.6.1",
                "Review the draft evaluation of the line, and record it.");
        raise(standing, wording, due.dueOn().toString(), null, Map.of("due_on", due.dueOn()));
    }

    public void evaluated(LineStanding before, RecordedEvaluation evaluation) {
        List<EvaluatedProperty> properties = evaluation.result().properties();
        boolean lowered = properties.stream().anyMatch(EvaluatedProperty::lowersAnyValue);
        boolean whole =
                properties.stream().allMatch(property -> property.outcome() == EvaluatedProperty.Outcome.AFFIRMED);
        String affirmed = whole ? "Design values are affirmed" : "Some design values are affirmed";
        var wording = new AlertText(
                lowered ? AlertType.DESIGN_VALUES_REVISED : AlertType.DESIGN_VALUES_AFFIRMED,
                lowered ? "Design values are reduced" : affirmed,
                Message.joined(
                        " ", properties.stream().map(EvaluatedProperty::said).toList()),
                "D5456 10.6.2",
                lowered
                        ? "Publish and mark the product with the reduced values. The control levels now follow them."
                        : "Nothing, until the next evaluation.");
        List<CompositeValueChange> changes = CompositeValueChange.between(
                before.values(), evaluation.result().applyTo(before.values()));
        raise(
                before,
                wording,
                "evaluation " + evaluation.number(),
                null,
                Map.of("evaluation", evaluation.number(), "changes", changes));
    }

    public void pinned(LineStanding now, List<CompositeValueChange> changes, String reason) {
        var wording = new AlertText(
                AlertType.DESIGN_VALUES_REVISED,
                "Production is now held to version " + now.line().version(),
                Message.joined(
                                "",
                                changes.stream()
                                        .map(change -> change.describe().then(" "))
                                        .toList())
                        .then("Reason: " + reason),
                "D5456 6.1",
                "Publish and mark the product with the values of this version.");
        raise(now, wording, "version " + now.line().version(), null, Map.of("changes", changes));
    }

    private void raise(
            LineStanding standing,
            AlertText wording,
            String cause,
            @Nullable String sample,
            Map<String, Object> figures) {
        Line line = standing.line();
        String id = AlertRaised.idFor(wording.type(), "production line", line.name(), cause);
        if (sql.update("insert into production_alert values (?) on conflict do nothing", id) == 0) {
            return;
        }
        Map<String, Object> details = new TreeMap<>(figures);
        details.putAll(Map.of("production_line", line.name(), "product", line.product(), "version", line.version()));
        outbox.add(new AlertRaised(
                id,
                wording.type(),
                line.name(),
                null,
                sample,
                standing.subject(),
                wording.headline(),
                wording.message(),
                wording.clause(),
                wording.nextStep(),
                Json.tree(details),
                clock.instant()));
    }
}
