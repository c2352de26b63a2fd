package org.gradewatch.standards.d1990;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/**
 * Brings pieces to the standard conditions of Section 8, in this order: stress from loads, MOE to one span and
 * loading, temperature, moisture, grade quality, size. Safe to share between threads.
 */
public final class SpecimenAdjuster {
    /** One property of one piece. The size is null for MOE, which no size changes. */
    record Reading(
            double unadjustedPsi,
            double adjustedPsi,
            @Nullable TestedSize size,
            boolean survived) {}

    private final DerivationSettings settings;
    private final @Nullable Normalizers normalizers;
    private final GradeQuality gradeQuality;
    private final Map<String, Shrinkage> shrinkages = new ConcurrentHashMap<>();

    private SpecimenAdjuster(DerivationSettings settings, Collection<Specimen> study, GradeQuality gradeQuality) {
        this.settings = settings;
        this.normalizers = settings.normalizeMoisture() ? new Normalizers(study, settings.temperatureModel()) : null;
        this.gradeQuality = gradeQuality;
    }

    /** Adjusts as a derivation does. The study's specimens give the grade quality factors and the normalizers. */
    public static SpecimenAdjuster of(DerivationSettings settings, Collection<Specimen> study) {
        return of(settings, study, Rules.TODAY);
    }

    /** Adjusts as a derivation under those rules did. */
    public static SpecimenAdjuster of(DerivationSettings settings, Collection<Specimen> study, Rules rules) {
        return of(settings, study, study, rules);
    }

    static SpecimenAdjuster of(
            DerivationSettings settings, Collection<Specimen> study, Collection<Specimen> normalizing, Rules rules) {
        return new SpecimenAdjuster(settings, normalizing, new GradeQuality(study, settings, rules));
    }

    /** For comparing samples, where lowering one side alone would hide a loss. The study gives the normalizers. */
    public static SpecimenAdjuster withoutGradeQuality(DerivationSettings settings, Collection<Specimen> study) {
        return new SpecimenAdjuster(settings, study, new GradeQuality(List.of(), settings, Rules.TODAY));
    }

    /** The value as reported, or else from the rig's loads; null when the piece has neither. */
    public static @Nullable Double unadjusted(Specimen piece, Property property) {
        return Stresses.of(piece, property, Trail.quiet());
    }

    public AdjustedSpecimen adjust(Specimen piece) {
        Trail trail = Trail.quiet();
        return new AdjustedSpecimen(
                piece,
                adjusted(piece, Property.MOR, trail),
                adjusted(piece, Property.UTS, trail),
                adjusted(piece, Property.UCS, trail),
                adjusted(piece, Property.MOE, trail),
                Collections.unmodifiableSet(trail.concerns()));
    }

    /** The steps that {@link #adjust} takes; none when the piece has no such property. */
    public List<Step> explain(Specimen piece, Property property) {
        Trail trail = Trail.withSteps();
        if (Measure.PROPERTIES.contains(property)) {
            read(piece, property, trail);
        }
        return trail.steps();
    }

    /** The working of every property that the piece has, and of its strength ratio. */
    public Working explain(Specimen piece) {
        String id = "specimen/" + piece.specimenId() + "/";
        var ratio = new WorkedValue(
                id + "strength_ratio",
                "Strength ratio of specimen " + piece.specimenId(),
                null,
                List.of(),
                GradeQuality.ratioSteps(piece));
        return new Working(Stream.concat(
                        Measure.PROPERTIES.stream().map(property -> worked(id + property.key(), piece, property)),
                        Stream.of(ratio))
                .filter(worked -> !worked.steps().isEmpty())
                .toList());
    }

    /** What adjusting these pieces met with, such as missing moisture readings or spans. */
    public List<Diagnostic> diagnostics(Collection<Specimen> pieces) {
        var checks = new PieceChecks(settings);
        pieces.forEach(piece -> checks.add(piece, adjust(piece).concerns()));
        return List.copyOf(checks.diagnostics());
    }

    WorkedValue worked(String id, Specimen piece, Property property) {
        Trail trail = Trail.withSteps();
        Double value = adjusted(piece, property, trail);
        String title = property.label() + " of specimen " + piece.specimenId();
        return new WorkedValue(id, title, value, List.of(), trail.steps());
    }

    private @Nullable Double adjusted(Specimen piece, Property property, Trail trail) {
        Reading reading = read(piece, property, trail);
        return reading == null ? null : reading.adjustedPsi();
    }

    @Nullable
    Reading read(Specimen piece, Property property, Trail trail) {
        Double unadjusted = Stresses.of(piece, property, trail);
        if (unadjusted == null) {
            return null;
        }
        if (Survivors.isLowerBound(piece, property)) {
            trail.note("8.1", "The piece survived this stress, so its strength is higher. It is ranked at this stress");
        }
        double value = property == Property.MOE ? converted(unadjusted, piece, trail) : unadjusted;
        value = TemperatureAdjustment.apply(value, piece, property, settings.temperatureModel(), trail);
        Double normalizer = normalizers == null ? null : normalizers.of(piece, property, trail);
        value = MoistureAdjustment.apply(value, property, piece.moisturePct(), normalizer, trail);
        value = gradeQuality.apply(value, piece, property, trail);
        TestedSize size = property == Property.MOE ? null : TestedSize.of(piece, property, shrinkage(piece), trail);
        if (size != null) {
            value = resized(value, property, size, trail);
        }
        return new Reading(unadjusted, Precision.clean(value), size, Survivors.isLowerBound(piece, property));
    }

    private double converted(double moe, Specimen piece, Trail trail) {
        MoeConversion conversion = settings.moeConversion();
        if (conversion == null) {
            return moe;
        }
        TestedLoading tested = TestedLoading.of(piece);
        Double span = piece.spanIn();
        Double depth = depthIn(piece);
        if (tested == null || span == null || depth == null) {
            trail.concern(Concern.MOE_NOT_CONVERTED, "8.1", "The span, depth or loading is missing, so not converted");
            return moe;
        }
        double factor = conversion.factorFrom(tested, span / depth);
        trail.step(() -> Step.of("8.1", "MOE to another span and loading")
                .with("tested_load_case", tested.name())
                .with("tested_span_to_depth", span / depth)
                .with("load_case", Words.key(conversion.loadCase()))
                .with("span_to_depth", conversion.spanToDepth())
                .with("factor", factor)
                .gives(moe * factor, "psi"));
        return moe * factor;
    }

    private static @Nullable Double depthIn(Specimen piece) {
        NominalSize size = piece.size();
        Double measured = Stresses.depthIn(piece);
        if (measured != null || size == null) {
            return measured;
        }
        return piece.orientation() == Orientation.FLAT ? size.dressedThicknessIn() : size.dressedWidthIn();
    }

    private static double resized(double value, Property strength, TestedSize size, Trail trail) {
        double factor = size.toCharacteristic(strength);
        trail.step(() -> {
            Step step = Step.of("8.4.3", "To 7.25 by 144 in., by Eq 2").with("width_in", size.widthIn());
            return (strength == Property.UCS ? step : step.with("span_in", size.spanIn()))
                    .with("factor", factor)
                    .gives(value * factor, "psi");
        });
        return value * factor;
    }

    /** The span of a piece bent on edge, over the width that Eq 2 takes for it; null if no span is recorded. */
    @Nullable
    Double spanToDepth(Specimen piece) {
        TestedSize size =
                piece.spanIn() == null ? null : TestedSize.of(piece, Property.MOR, shrinkage(piece), Trail.quiet());
        return size == null ? null : Precision.clean(size.spanIn() / size.widthIn());
    }

    private Shrinkage shrinkage(Specimen piece) {
        return shrinkages.computeIfAbsent(
                Objects.requireNonNullElse(piece.species(), ""),
                species -> Shrinkage.of(species, settings.lowShrinkageSpecies()));
    }

    GradeQuality gradeQuality() {
        return gradeQuality;
    }
}
