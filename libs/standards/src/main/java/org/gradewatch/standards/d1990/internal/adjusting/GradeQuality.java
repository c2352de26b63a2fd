package org.gradewatch.standards.d1990.internal.adjusting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.gradewatch.standards.d1990.CellQuality;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.Edition;
import org.gradewatch.standards.d1990.MoeGqiModel;
import org.gradewatch.standards.d1990.Rules;
import org.gradewatch.standards.d1990.internal.GradeIndices;
import org.gradewatch.standards.d1990.internal.Label;
import org.gradewatch.standards.d1990.internal.Tally;
import org.gradewatch.standards.d245.FailureRatio;
import org.gradewatch.standards.d245.StrengthRatio;
import org.gradewatch.standards.specimens.Cell;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.statistics.SortedSample;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** Lowers the pieces of a cell whose defects were milder than its grade allows (8.2, 8.3.1). */
public final class GradeQuality {
    public static final double AVERAGE_MARGIN = 5;
    private static final double CELL_MARGIN = 7;

    /** The slopes of Eq X12.1 and X12.2, by assigned GQI. */
    private static final Map<Double, Double> MOE_SLOPES = Map.of(65.0, 0.0077, 45.0, 0.00908);

    private record Key(Cell cell, TestMode test) {
        static Key of(Cell cell, Specimen piece) {
            return new Key(cell, Stresses.modeOf(piece));
        }

        SameGrade grade() {
            return new SameGrade(cell.species(), cell.grade(), test);
        }
    }

    private record SameGrade(String species, Grade grade, TestMode test) {}

    private final DerivationSettings settings;
    private final GradeIndices indices;
    private final Tally unreadable = new Tally();
    private final Map<Key, CellQuality> cells = new HashMap<>();

    public GradeQuality(Collection<Specimen> study, DerivationSettings settings, Rules rules) {
        this.settings = settings;
        this.indices = new GradeIndices(settings.grades(), rules);
        Map<Key, SortedSample> ratios = strengthRatios(study);
        Map<Key, Double> observed = new HashMap<>();
        Map<SameGrade, List<Double>> byGrade = new HashMap<>();
        ratios.forEach((key, sample) -> sample.pointEstimate(settings.pointEstimate())
                .ifPresent(estimate -> {
                    double gqi = Precision.roundTo(estimate, 0.1);
                    observed.put(key, gqi);
                    byGrade.computeIfAbsent(key.grade(), grade -> new ArrayList<>())
                            .add(gqi);
                }));
        ratios.forEach((key, sample) -> {
            OptionalDouble average = byGrade.getOrDefault(key.grade(), List.of()).stream()
                    .mapToDouble(Double::doubleValue)
                    .average();
            Double cleaned = average.isPresent() ? Precision.clean(average.getAsDouble()) : null;
            cells.put(key, assess(key, sample.size(), observed.get(key), cleaned));
        });
    }

    private Map<Key, SortedSample> strengthRatios(Collection<Specimen> study) {
        Map<Key, DoubleStream.Builder> ratios = new HashMap<>();
        for (Specimen piece : study) {
            Double ratio = piece.strengthRatioPct() != null ? piece.strengthRatioPct() : fromDefects(piece);
            if (ratio != null) {
                Label.of(piece)
                        .cell()
                        .ifPresent(cell -> ratios.computeIfAbsent(Key.of(cell, piece), key -> DoubleStream.builder())
                                .add(ratio));
            }
        }
        Map<Key, SortedSample> sorted = new HashMap<>();
        ratios.forEach(
                (key, values) -> sorted.put(key, SortedSample.of(values.build().toArray())));
        return sorted;
    }

    private @Nullable Double fromDefects(Specimen piece) {
        try {
            return FailureRatio.of(piece).map(StrengthRatio::strengthRatioPct).orElse(null);
        } catch (InvalidInputException e) {
            unreadable.add(piece.specimenId());
            return null;
        }
    }

    /** How the piece's own strength ratio came about; no steps for a clear failure. */
    public static List<Step> ratioSteps(Specimen piece) {
        try {
            return FailureRatio.of(piece).map(StrengthRatio::working).orElse(List.of());
        } catch (InvalidInputException e) {
            return List.of(Step.of("8.2.1", "No strength ratio. " + e.field() + ": " + e.getMessage()));
        }
    }

    /** The pieces whose knot or slope of grain gives no strength ratio. */
    public Tally unreadable() {
        return unreadable;
    }

    private CellQuality assess(Key key, int n, @Nullable Double observed, @Nullable Double average) {
        Cell cell = key.cell();
        Double assigned =
                indices.gqi(cell.grade(), key.test() == TestMode.COMPRESSION).orElse(null);
        double strengthFactor = 1;
        double moeFactor = 1;
        if (observed != null && average != null && assigned != null && settings.edition() == Edition.D1990_16) {
            double margin = exceeds(average, assigned, AVERAGE_MARGIN) ? AVERAGE_MARGIN : CELL_MARGIN;
            if (exceeds(observed, assigned, margin)) {
                strengthFactor = (assigned + AVERAGE_MARGIN) / observed;
                Double slope = settings.moeGqiModel() == MoeGqiModel.APPENDIX_X12 ? MOE_SLOPES.get(assigned) : null;
                moeFactor = slope == null ? strengthFactor : 1 / (1 + slope * (observed - assigned));
            }
        }
        return new CellQuality(
                cell.species(),
                cell.grade(),
                cell.size(),
                key.test(),
                n,
                observed,
                assigned,
                average,
                strengthFactor,
                moeFactor);
    }

    public static boolean exceeds(double gqi, double other, double margin) {
        return Precision.clean(gqi) > Precision.clean(other + margin);
    }

    double apply(double value, Specimen piece, Property property, Trail trail) {
        CellQuality quality = cells.isEmpty() ? null : of(piece).orElse(null);
        if (quality == null || quality.strengthFactor() == 1) {
            return value;
        }
        double factor = property == Property.MOE ? quality.moeFactor() : quality.strengthFactor();
        trail.step(() -> Step.of(
                        factor == quality.strengthFactor() ? "8.3.1.2" : "X12.5.6", "To the assigned grade quality")
                .with("observed_gqi", Objects.requireNonNull(quality.observedGqi()))
                .with("assigned_gqi", Objects.requireNonNull(quality.assignedGqi()))
                .with("factor", factor)
                .gives(value * factor, "psi"));
        return value * factor;
    }

    private Optional<CellQuality> of(Specimen piece) {
        return piece.cell().map(cell -> cells.get(Key.of(cell, piece)));
    }

    /** Only cells in which some piece has a strength ratio. */
    public List<CellQuality> cells() {
        return cells.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.comparing(Key::cell).thenComparing(Key::test)))
                .map(Map.Entry::getValue)
                .toList();
    }
}
