package org.gradewatch.standards.d1990.comparison;

import java.util.List;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.statistics.RankSumMethod;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/**
 * The Wilcoxon result for one property, then its practical significance (D1990 Note 21) and our advice. Values are
 * those at the standard conditions and characteristic size of Section 8, without the grade quality factor.
 *
 * @param unit of the shift and the distributions; null for specific gravity
 * @param species those kept on both sides
 * @param rankSum of the new sample
 * @param shift with the two distributions, null if a piece survived a proof load: see {@code proofLoading}
 * @param designValue null for specific gravity
 * @param mills with {@code regions}, those that lower the rank sum most come first; empty under a proof load
 * @param nNewInGroup the new pieces of the whole species group; null where that is {@code nNew}
 * @param censoredAtPsi the proof level, from which all values are one tie; with {@code proofLoading}, null if all broke
 */
public record PropertyResult(
        Property property,
        @Nullable String unit,
        List<String> species,
        int nBaseline,
        int nNew,
        double rankSum,
        double pValue,
        RankSumMethod method,
        boolean actionLevelReached,
        @Nullable Shift shift,
        @Nullable Distribution baselineDistribution,
        @Nullable Distribution newDistribution,
        @Nullable DesignValueSupport designValue,
        List<GroupShift> mills,
        List<GroupShift> regions,
        List<Advice> advice,
        @Nullable Integer nNewInGroup,
        @Nullable Double censoredAtPsi,
        @Nullable ProofLoading proofLoading) {

    public PropertyResult {
        species = List.copyOf(species);
        mills = List.copyOf(mills);
        regions = List.copyOf(regions);
        advice = List.copyOf(advice);
    }

    /** A result in which every piece broke, and no other species was sampled. */
    public PropertyResult(
            Property property,
            @Nullable String unit,
            List<String> species,
            int nBaseline,
            int nNew,
            double rankSum,
            double pValue,
            RankSumMethod method,
            boolean actionLevelReached,
            Shift shift,
            Distribution baselineDistribution,
            Distribution newDistribution,
            @Nullable DesignValueSupport designValue,
            List<GroupShift> mills,
            List<GroupShift> regions,
            List<Advice> advice) {
        this(
                property,
                unit,
                species,
                nBaseline,
                nNew,
                rankSum,
                pValue,
                method,
                actionLevelReached,
                shift,
                baselineDistribution,
                newDistribution,
                designValue,
                mills,
                regions,
                advice,
                null,
                null,
                null);
    }

    /** The estimated change, with or without a proof load. Null when too few pieces broke to give one. */
    public @Nullable Double shiftPct() {
        if (shift != null) {
            return shift.estimatePct();
        }
        ProportionalShift below = proofLoading == null ? null : proofLoading.shift();
        return below == null ? null : below.estimatePct();
    }

    /** Null when a side has too few pieces for a 5th percentile, or has it above a proof level. */
    public @Nullable Double fifthPercentileChangePct() {
        if (shift != null) {
            return shift.fifthPercentileChangePct();
        }
        return proofLoading == null ? null : proofLoading.fifthPercentileChangePct();
    }

    /** The result in plain words. */
    public String summary() {
        return said().text();
    }

    /** The {@link #summary}, for a reader in any unit. */
    public Message said() {
        Double pct = shiftPct();
        String verdict = Sentences.sentence(
                "%s is %s the baseline (%s, %,d pieces against %,d), which %s the action level.",
                property.label(),
                pct == null ? "an unknown amount from" : Sentences.change(pct),
                Sentences.pValue(pValue),
                nNew,
                nBaseline,
                actionLevelReached ? "reaches" : "does not reach");
        Message said = Message.plain(verdict).then(Sentences.onlyBelow(censoredAtPsi));
        return designValue == null ? said : Message.of("{} {}", said, designValue.summary());
    }
}
