package org.gradewatch.standards.d1990.comparison;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.Placements;
import org.gradewatch.standards.statistics.SortedSample;
import org.jspecify.annotations.Nullable;

/**
 * Which mills or regions carry a shift. The rank sum falls short of its expected value by the sum, over the new
 * pieces, of how far each lies below the middle of the baseline; so the shortfall splits exactly among groups.
 */
final class GroupShifts {
    private final Measurements baseline;
    private final Measurements sample;
    private final boolean actionLevelReached;
    private final Placements placements;
    private final double baselineMedian;
    private final double wholeShortfall;

    GroupShifts(Measurements baseline, Measurements sample, boolean actionLevelReached) {
        this.baseline = baseline;
        this.sample = sample;
        this.actionLevelReached = actionLevelReached;
        placements = new Placements(baseline.values());
        baselineMedian = SortedSample.of(baseline.values()).median();
        wholeShortfall = shortfall(sample.values());
    }

    List<GroupShift> by(Function<Specimen, @Nullable String> group) {
        Map<String, double[]> before = baseline.by(group);
        return parts(group).map(part -> shiftOf(part, before.get(part.name))).toList();
    }

    /** Under a proof load a group's median is seldom known, but how many of it broke below the level always is. */
    List<GroupBelowLevel> belowLevel(Function<Specimen, @Nullable String> group, double levelPsi) {
        Map<String, double[]> before = baseline.by(group);
        return parts(group)
                .map(part -> {
                    double[] own = before.get(part.name);
                    return new GroupBelowLevel(
                            part.name,
                            part.values.length,
                            own == null ? 0 : own.length,
                            belowPct(part.values, levelPsi),
                            own == null ? null : belowPct(own, levelPsi),
                            sharePct(part));
                })
                .toList();
    }

    private static double belowPct(double[] values, double levelPsi) {
        return 100.0 * ProofLevel.countBelow(values, levelPsi) / values.length;
    }

    private Stream<Part> parts(Function<Specimen, @Nullable String> group) {
        return sample.by(group).entrySet().stream()
                .map(entry -> new Part(entry.getKey(), entry.getValue(), shortfall(entry.getValue())))
                .sorted(Comparator.comparingDouble(part -> -part.shortfall));
    }

    private @Nullable Double sharePct(Part part) {
        return actionLevelReached && wholeShortfall > 0 ? 100 * part.shortfall / wholeShortfall : null;
    }

    private GroupShift shiftOf(Part part, double @Nullable [] ownBaseline) {
        return new GroupShift(
                part.name,
                part.values.length,
                ownBaseline == null ? 0 : ownBaseline.length,
                Significance.changePct(
                        baselineMedian, SortedSample.of(part.values).median()),
                ownBaseline == null ? null : Significance.medianChangePct(ownBaseline, part.values),
                sharePct(part));
    }

    private double shortfall(double[] values) {
        return Arrays.stream(values)
                .map(value -> 0.5 - placements.shareBelow(value))
                .sum();
    }

    private static final class Part {
        private final String name;
        private final double[] values;
        private final double shortfall;

        Part(String name, double[] values, double shortfall) {
            this.name = name;
            this.values = values;
            this.shortfall = shortfall;
        }
    }
}
