package org.gradewatch.standards.d1990.internal.adjusting;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.gradewatch.standards.d1990.Concern;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.MoeConversion;
import org.gradewatch.standards.d1990.WorkedValue;
import org.gradewatch.standards.d1990.internal.Phrases;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** The chain of Section 8 for one study, which takes each property of a piece through every step. */
public final class Adjustments {
    /** One property of one piece. The size is null for MOE, which no size changes. */
    public record Reading(
            double unadjustedPsi,
            double adjustedPsi,
            @Nullable TestedSize size,
            boolean survived) {}

    private final DerivationSettings settings;
    private final @Nullable Normalizers normalizers;
    private final GradeQuality gradeQuality;
    private final Map<String, Shrinkage> shrinkages = new ConcurrentHashMap<>();

    public Adjustments(DerivationSettings settings, Collection<Specimen> study, GradeQuality gradeQuality) {
        this.settings = settings;
        this.normalizers = settings.normalizeMoisture() ? new Normalizers(study, settings.temperatureModel()) : null;
        this.gradeQuality = gradeQuality;
    }

    public WorkedValue worked(String id, Specimen piece, Property property) {
        Trail trail = Trail.withSteps();
        Double value = adjusted(piece, property, trail);
        String title = property.label() + " of specimen " + piece.specimenId();
        return new WorkedValue(id, title, value, List.of(), trail.steps());
    }

    public @Nullable Double adjusted(Specimen piece, Property property, Trail trail) {
        Reading reading = read(piece, property, trail);
        return reading == null ? null : reading.adjustedPsi();
    }

    public @Nullable Reading read(Specimen piece, Property property, Trail trail) {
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
        double factor = tested.factorTo(conversion, span / depth);
        trail.step(() -> Step.of("8.1", "MOE to another span and loading")
                .with("tested_load_case", tested.name())
                .with("tested_span_to_depth", span / depth)
                .with("load_case", Phrases.key(conversion.loadCase()))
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
    public @Nullable Double spanToDepth(Specimen piece) {
        TestedSize size =
                piece.spanIn() == null ? null : TestedSize.of(piece, Property.MOR, shrinkage(piece), Trail.quiet());
        return size == null ? null : Precision.clean(size.spanIn() / size.widthIn());
    }

    private Shrinkage shrinkage(Specimen piece) {
        return shrinkages.computeIfAbsent(
                Objects.requireNonNullElse(piece.species(), ""),
                species -> Shrinkage.of(species, settings.lowShrinkageSpecies()));
    }

    public GradeQuality gradeQuality() {
        return gradeQuality;
    }
}
