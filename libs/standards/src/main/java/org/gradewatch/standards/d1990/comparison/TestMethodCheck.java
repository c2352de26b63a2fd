package org.gradewatch.standards.d1990.comparison;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.statistics.SortedSample;
import org.gradewatch.standards.working.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Whether both sides were bent alike. A centre load stresses less of a piece than two loads do, and so finds it
 * stronger; span changes the apparent MOE. No adjustment of Section 8 takes out the first.
 */
final class TestMethodCheck {
    private static final String NAME = "same_test_method";
    private static final String CLAUSE = "14.2";
    private static final double SPAN_TOLERANCE = 0.2;

    /** How far a loading's share of the pieces may move, where the baseline itself mixes loadings. */
    private static final double SHARE_TOLERANCE = 0.1;

    /** How near a third of the span two loads must be to count as third-point loading. */
    private static final double THIRDS_TOLERANCE = 0.02;

    private static final String THIRD_POINT = "third-point";

    private final NominalSize size;
    private final Set<String> differences = new LinkedHashSet<>();
    private boolean bent;
    private boolean spansMissing;
    private boolean loadingAssumed;

    TestMethodCheck(NominalSize size) {
        this.size = size;
    }

    /** Takes the pieces that give one bending property. */
    void add(Measurements baseline, Measurements sample) {
        List<Specimen> before = bent(baseline);
        List<Specimen> now = bent(sample);
        if (!before.isEmpty() && !now.isEmpty()) {
            bent = true;
            loadingAssumed |= Stream.concat(before.stream(), now.stream()).anyMatch(piece -> piece.loading() == null);
            compareLoadings(loadings(before), loadings(now));
            compareSpans(spansToDepth(before), spansToDepth(now));
        }
    }

    Diagnostic diagnostic() {
        String assumed = loadingAssumed ? " A piece with no loading on record is taken as third-point." : "";
        if (!differences.isEmpty()) {
            return Diagnostic.failed(NAME, CLAUSE, String.join(" ", differences) + assumed);
        }
        if (spansMissing) {
            return Diagnostic.notRun(
                    NAME, CLAUSE, "One side records no span, so the spans were not compared." + assumed);
        }
        return Diagnostic.passed(
                NAME,
                CLAUSE,
                bent
                        ? "The loading is the baseline's, and span to depth is within a fifth of it." + assumed
                        : "Nothing compared depends on how the pieces were bent.");
    }

    private void compareLoadings(Map<String, Double> before, Map<String, Double> now) {
        boolean alike = before.keySet().containsAll(now.keySet())
                && before.entrySet().stream()
                        .allMatch(share ->
                                Precision.clean(Math.abs(share.getValue() - now.getOrDefault(share.getKey(), 0.0)))
                                        <= SHARE_TOLERANCE);
        if (!alike) {
            differences.add(
                    "The loading is " + listed(now) + " in the sample, and " + listed(before) + " in the baseline.");
        }
    }

    private void compareSpans(double[] baseline, double[] sample) {
        if (baseline.length == 0 || sample.length == 0) {
            spansMissing = true;
            return;
        }
        SortedSample before = SortedSample.of(baseline);
        SortedSample now = SortedSample.of(sample);
        long outside = Arrays.stream(sample)
                .filter(ratio -> !near(ratio, before.atRank(1), before.atRank(before.size())))
                .count();
        if (!near(now.median(), before.median(), before.median())) {
            differences.add(Sentences.sentence(
                    "The span is %.1f depths in the sample and %.1f in the baseline, which is more than a fifth apart.",
                    now.median(), before.median()));
        } else if (outside > 0) {
            differences.add(Sentences.sentence(
                    "New pieces whose span is more than a fifth from any of the baseline's: %,d.", outside));
        }
    }

    private static boolean near(double ratio, double least, double most) {
        return Precision.clean(ratio) >= Precision.clean(least * (1 - SPAN_TOLERANCE))
                && Precision.clean(ratio) <= Precision.clean(most * (1 + SPAN_TOLERANCE));
    }

    /** The span of a piece broken in tension or compression says nothing of how its MOE was measured. */
    private static List<Specimen> bent(Measurements side) {
        return side.pieces().stream()
                .filter(piece -> piece.test() == null || piece.test() == TestMode.BENDING)
                .toList();
    }

    private double[] spansToDepth(List<Specimen> pieces) {
        return pieces.stream()
                .flatMap(piece -> Stream.ofNullable(piece.spanIn())
                        .map(span -> span
                                / Objects.requireNonNullElse(piece.size(), size).dressedWidthIn()))
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static Map<String, Double> loadings(List<Specimen> pieces) {
        return pieces.stream()
                .collect(Collectors.groupingBy(
                        TestMethodCheck::loading,
                        TreeMap::new,
                        Collectors.summingDouble(piece -> 1.0 / pieces.size())));
    }

    private static String loading(Specimen piece) {
        return switch (Objects.requireNonNullElse(piece.loading(), Loading.THIRD_POINT)) {
            case THIRD_POINT -> THIRD_POINT;
            case CENTER_POINT -> "centre-point";
            case UNIFORM -> "uniform";
            case FOUR_POINT -> fourPoint(piece.loadSpanIn(), piece.spanIn());
        };
    }

    private static String fourPoint(@Nullable Double loadSpanIn, @Nullable Double spanIn) {
        if (loadSpanIn == null || spanIn == null) {
            return "four-point";
        }
        double apart = loadSpanIn / spanIn;
        return Math.abs(apart - 1.0 / 3) <= THIRDS_TOLERANCE
                ? THIRD_POINT
                : "four-point with the loads " + Sentences.figure(Precision.roundTo(apart, 0.05))
                        + " of the span apart";
    }

    private static String listed(Map<String, Double> shares) {
        return shares.entrySet().stream()
                .map(share -> share.getKey()
                        + (shares.size() == 1 ? "" : String.format(Locale.ROOT, " (%.1f %%)", 100 * share.getValue())))
                .collect(Collectors.joining(" and "));
    }
}
