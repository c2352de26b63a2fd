package org.gradewatch.standards.d1990;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.d1990.internal.adjusting.Adjustments;
import org.gradewatch.standards.d1990.internal.adjusting.GradeQuality;
import org.gradewatch.standards.d1990.internal.adjusting.Stresses;
import org.gradewatch.standards.d1990.internal.adjusting.Trail;
import org.gradewatch.standards.d1990.internal.cells.PieceChecks;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/**
 * Brings pieces to the standard conditions of Section 8, in this order: stress from loads, MOE to one span and
 * loading, temperature, moisture, grade quality, size. Safe to share between threads.
 */
public final class SpecimenAdjuster {
    private final DerivationSettings settings;
    private final Adjustments adjustments;

    SpecimenAdjuster(DerivationSettings settings, Collection<Specimen> normalizing, GradeQuality gradeQuality) {
        this.settings = settings;
        this.adjustments = new Adjustments(settings, normalizing, gradeQuality);
    }

    /** Adjusts as a derivation does. The study's specimens give the grade quality factors and the normalizers. */
    public static SpecimenAdjuster of(DerivationSettings settings, Collection<Specimen> study) {
        return of(settings, study, Rules.TODAY);
    }

    /** Adjusts as a derivation under those rules did. */
    public static SpecimenAdjuster of(DerivationSettings settings, Collection<Specimen> study, Rules rules) {
        return new SpecimenAdjuster(settings, study, new GradeQuality(study, settings, rules));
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
                adjustments.adjusted(piece, Property.MOR, trail),
                adjustments.adjusted(piece, Property.UTS, trail),
                adjustments.adjusted(piece, Property.UCS, trail),
                adjustments.adjusted(piece, Property.MOE, trail),
                Collections.unmodifiableSet(trail.concerns()));
    }

    /** The steps that {@link #adjust} takes; none when the piece has no such property. */
    public List<Step> explain(Specimen piece, Property property) {
        Trail trail = Trail.withSteps();
        if (Measure.PROPERTIES.contains(property)) {
            adjustments.read(piece, property, trail);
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
                        Measure.PROPERTIES.stream()
                                .map(property -> adjustments.worked(id + property.key(), piece, property)),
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

    Adjustments adjustments() {
        return adjustments;
    }
}
