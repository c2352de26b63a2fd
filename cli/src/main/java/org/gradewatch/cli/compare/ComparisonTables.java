package org.gradewatch.cli.compare;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gradewatch.cli.output.Table;
import org.gradewatch.standards.d1990.comparison.Advice;
import org.gradewatch.standards.d1990.comparison.Comparison;
import org.gradewatch.standards.d1990.comparison.DesignValueSupport;
import org.gradewatch.standards.d1990.comparison.GroupShift;
import org.gradewatch.standards.d1990.comparison.ProofLoading;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.d1990.comparison.ProportionalShift;
import org.gradewatch.standards.d1990.comparison.Shift;

/** A comparison as tables. The verdict comes last, where it stays on the screen. */
final class ComparisonTables {
    private static final int GROUPS_SHOWN = 5;

    private ComparisonTables() {}

    static List<Table> of(Comparison comparison, boolean publishedGiven) {
        List<PropertyResult> results = comparison.results();
        return List.of(
                groups("mill", results, PropertyResult::mills),
                groups("region", results, PropertyResult::regions),
                millsBelowLevel(results),
                advice(results),
                shifts(results),
                proofLoaded(results),
                designValues(results, publishedGiven),
                verdict(comparison));
    }

    private static Table groups(
            String kind, List<PropertyResult> results, Function<PropertyResult, List<GroupShift>> groups) {
        var table = new Table(
                "The " + kind + "s that carry most of the shift",
                "property",
                kind,
                "pieces",
                "median_change_pct",
                "own_median_change_pct",
                "share_pct");
        for (PropertyResult result : results) {
            groups.apply(result).stream()
                    .filter(group -> group.sharePct() != null && group.sharePct() > 0)
                    .limit(GROUPS_SHOWN)
                    .forEach(group -> table.row(
                            result.property(),
                            group.name(),
                            group.nNew(),
                            group.medianChangePct(),
                            group.ownMedianChangePct(),
                            group.sharePct()));
        }
        return table;
    }

    private static Table advice(List<PropertyResult> results) {
        var table = new Table("Advice, which is no part of the verdict", "property", "check", "warns", "finding");
        for (PropertyResult result : results) {
            for (Advice advice : result.advice()) {
                String warns = advice.warns() ? "YES" : advice.pValue() == null ? null : "no";
                table.row(result.property(), advice.kind(), warns, advice.message());
            }
        }
        return table;
    }

    private static Table shifts(List<PropertyResult> results) {
        var table = new Table(
                "Size of the change: the Hodges-Lehmann shift and its 90 % interval, on adjusted values",
                "property", "shift", "lower", "upper", "unit", "median_change_pct", "fifth_percentile_change_pct");
        for (PropertyResult result : results) {
            Shift shift = result.shift();
            if (shift != null) {
                table.row(
                        result.property(),
                        shift.estimate(),
                        shift.lower(),
                        shift.upper(),
                        result.unit(),
                        shift.medianChangePct(),
                        shift.fifthPercentileChangePct());
            }
        }
        return table;
    }

    private static Table proofLoaded(List<PropertyResult> results) {
        var table = new Table(
                "Proof-loaded: the shift and its 90 % interval, from the pieces that broke below the common level",
                "property",
                "censored_at_psi",
                "baseline_below",
                "new_below",
                "shift_pct",
                "lower_pct",
                "upper_pct",
                "fifth_percentile_change_pct");
        for (PropertyResult result : results) {
            ProofLoading proof = result.proofLoading();
            if (proof != null) {
                ProportionalShift shift = proof.shift();
                table.row(
                        result.property(),
                        result.censoredAtPsi(),
                        proof.baseline().piecesBelow(),
                        proof.newSample().piecesBelow(),
                        shift == null ? "too few broke" : shift.estimatePct(),
                        shift == null ? null : shift.lowerPct(),
                        shift == null ? null : shift.upperPct(),
                        proof.fifthPercentileChangePct());
            }
        }
        return table;
    }

    private static Table millsBelowLevel(List<PropertyResult> results) {
        var table = new Table(
                "The mills that carry most of the shift below the proof level",
                "property",
                "mill",
                "pieces",
                "below_pct",
                "own_baseline_below_pct",
                "share_pct");
        for (PropertyResult result : results) {
            Stream.ofNullable(result.proofLoading())
                    .flatMap(proof -> proof.mills().stream())
                    .filter(mill -> mill.sharePct() != null && mill.sharePct() > 0)
                    .limit(GROUPS_SHOWN)
                    .forEach(mill -> table.row(
                            result.property(),
                            mill.name(),
                            mill.nNew(),
                            mill.belowPct(),
                            mill.ownBaselineBelowPct(),
                            mill.sharePct()));
        }
        return table;
    }

    private static Table designValues(List<PropertyResult> results, boolean publishedGiven) {
        var table = new Table(
                "Dry design values", "value", publishedGiven ? "published_psi" : "baseline_psi", "sample_supports_psi");
        for (PropertyResult result : results) {
            DesignValueSupport value = result.designValue();
            if (value != null) {
                String bound = Boolean.TRUE.equals(value.atLeast()) ? ", at least" : "";
                table.row(value.symbol() + bound, value.publishedPsi(), value.supportedPsi());
            }
        }
        return table;
    }

    private static Table verdict(Comparison comparison) {
        var table = new Table(
                "Verdict for " + comparison.subject() + ": " + comparison.headline(),
                "property",
                "n_baseline",
                "n_new",
                "shift_pct",
                "rank_sum",
                "p_value",
                "method",
                "action_level_reached");
        for (PropertyResult result : comparison.results()) {
            table.row(
                    result.property(),
                    result.nBaseline(),
                    result.nNew(),
                    result.shiftPct(),
                    result.rankSum(),
                    result.pValue(),
                    result.method(),
                    result.actionLevelReached());
        }
        return table;
    }
}
