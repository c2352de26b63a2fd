package org.gradewatch.monitoring.production;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gradewatch.standards.d5456.ValueInForce;
import org.gradewatch.standards.working.RuleChange;
import org.jspecify.annotations.Nullable;

/**
 * A production line as the API shows it.
 *
 * @param valuesInForce the version's values, as evaluations have left them; empty while the version is awaited
 * @param reductions those of them that differ from the version's
 * @param queuedSamples given to the line and not checked yet
 * @param plant the qualified one, or else the one that the line was given or first met
 * @param lotsTested by property, how many of the lots held to this version were tested for it;
 *     0 for a routine test that was never made
 * @param ruleChanges the corrected rules under which the version could not be published today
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
        String nextStep,
        boolean needsAttention,
        boolean upToDate,
        List<String> waitingFor,
        List<String> queuedSamples,
        EvaluationClock clock,
        long lotCount,
        long lotsAwaitingDecision,
        int evaluationCount,
        List<ValueInForce> valuesInForce,
        List<ValueChange> reductions,
        @Nullable String plant,
        @Nullable String qualifiedPlant,
        Map<String, Integer> lotsTested,
        List<RuleChange> ruleChanges) {}
