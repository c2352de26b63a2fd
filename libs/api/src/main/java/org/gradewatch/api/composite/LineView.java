package org.gradewatch.api.composite;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.Editable;
import org.gradewatch.api.signoffs.SignOff;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.standards.d5456.CompositeProperty;
import org.gradewatch.standards.d5456.ValueInForce;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.RuleChange;
import org.jspecify.annotations.Nullable;

/**
 * A production line as the API shows it.
 *
 * @param valuesInForce the version's values, as evaluations have left them; empty while the version is awaited
 * @param reductions those of them that differ from the version's
 * @param queuedSamples the first 100 of those given to the line and not checked yet
 * @param plant the qualified one, or else the one that the line was given or first met
 * @param lotsTested by property, how many of the lots held to this version were tested for it;
 *     0 for a routine test that was never made
 * @param ruleChanges the corrected rules under which the version could not be published today
 * @param awaitedSignOff the version, while the line waits for its sign-off
 */
public record LineView(
        String name,
        String product,
        int version,
        @Nullable Integer latestVersion,
        List<String> series,
        double sigmas,
        LocalDate startedOn,
        @Nullable LocalDate lastEvaluatedOn,
        String status,
        @Nullable Message statusWording,
        String nextStep,
        @Nullable Message nextStepWording,
        boolean needsAttention,
        boolean upToDate,
        List<String> waitingFor,
        List<String> queuedSamples,
        int queuedSampleCount,
        EvaluationClock clock,
        long lotCount,
        long lotsAwaitingDecision,
        int evaluationCount,
        List<ValueInForce> valuesInForce,
        List<CompositeValueChange> reductions,
        @Nullable String plant,
        @Nullable String qualifiedPlant,
        Map<String, Integer> lotsTested,
        List<RuleChange> ruleChanges,
        List<SignOff> versionSignOffs,
        @Nullable SignOffSubject awaitedSignOff)
        implements Editable {
    @Override
    public LineSettings editable() {
        return new LineSettings(product, version, series, sigmas, startedOn, lastEvaluatedOn, plant);
    }

    public Integer lotsTestedFor(CompositeProperty key) {
        return lotsTested.getOrDefault(key.key(), 0);
    }

    public Message statusSaid() {
        return statusWording == null ? Message.plain(status) : statusWording;
    }

    public Message nextStepSaid() {
        return nextStepWording == null ? Message.plain(nextStep) : nextStepWording;
    }
}
