package org.gradewatch.standards.d1990.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.standards.d1990.CellQuality;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Both sides are compared without the grade quality factor, so a sample with far milder defects than the baseline
 * would hide a loss. One that is near its grade, or near the baseline, passes.
 */
final class SampleQualityCheck {
    private static final String NAME = "sample_grade_quality";
    private static final String CLAUSE = "8.3.1";

    /** What 8.2.4 allows one cell. */
    private static final double MARGIN = 7;

    private SampleQualityCheck() {}

    /** @param inherited whether a design value that the sample supports took the baseline's factor */
    static Diagnostic of(List<CellQuality> baseline, List<CellQuality> sample, boolean inherited) {
        String inheritance = inherited
                ? " Where it has too few strength ratios, the design values that it supports are lowered as the baseline's were."
                : "";
        List<String> checked = new ArrayList<>();
        List<String> better = new ArrayList<>();
        for (CellQuality quality : sample) {
            Double gqi = quality.observedGqi();
            Double before = baseline.stream()
                    .filter(old -> old.species().equals(quality.species()) && old.test() == quality.test())
                    .flatMap(old -> Stream.ofNullable(old.observedGqi()))
                    .findFirst()
                    .orElse(null);
            Optional<Double> higher = Stream.concat(Stream.ofNullable(quality.assignedGqi()), Stream.ofNullable(before))
                    .max(Double::compare);
            if (gqi != null && higher.isPresent()) {
                String finding = quality.species() + " in " + Sentences.key(quality.test()) + " has " + shown(gqi)
                        + " (assigned: " + shown(quality.assignedGqi()) + ", baseline: " + shown(before) + ")";
                (Precision.clean(gqi) > Precision.clean(higher.get() + MARGIN) ? better : checked).add(finding);
            }
        }
        if (!better.isEmpty()) {
            return Diagnostic.failed(
                    NAME,
                    CLAUSE,
                    "The sample's grade quality index is more than 7 above both the assigned one and the baseline's, which can hide a loss: "
                            + String.join("; ", better) + "." + inheritance);
        }
        if (checked.isEmpty()) {
            return Diagnostic.notRun(
                    NAME,
                    CLAUSE,
                    "The sample's grade quality was not checked: that needs 19 strength ratios of one species, and an assigned or baseline index."
                            + inheritance);
        }
        return Diagnostic.passed(
                NAME,
                CLAUSE,
                "The sample's grade quality index is at most 7 above the assigned one or the baseline's: "
                        + String.join("; ", checked) + "." + inheritance);
    }

    private static String shown(@Nullable Double gqi) {
        return gqi == null ? "none" : Sentences.figure(gqi);
    }
}
