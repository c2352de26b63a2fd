package org.gradewatch.standards.specimens;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One tested piece, unadjusted, in inch-pound units. Whatever was not measured is null. Make one with {@link
 * #builder}. Stored digests depend on the order of the components, so new ones go at the end.
 *
 * @param test null for a piece that was measured but not broken
 * @param edgeKnotSizeIn the largest edge knot of a combination (D1990 8.2.2)
 * @param slopeOfGrain the N of a slope of 1 in N
 * @param exposure the side test that a composite piece belongs to; null for an ordinary test
 * @param replaces the id of a mistaken specimen of the same sample, which this one voids
 * @param proportionalLimitPsi in compression perpendicular (D5456 6.5.4.1)
 * @param compressionPerpHalfMmPsi the stress at 0.02 in. of deformation; compressionPerpPsi is that at 0.04 in.
 * @param nailLoadLbf the lateral capacity of an edge nail (D5456 6.9.2)
 * @param broke false for a piece that survived a proof load; null means that it broke
 * @param loadSpanIn the distance between the two loads of a four-point test
 */
public record Specimen(
        String specimenId,
        @Nullable String species,
        @Nullable Grade grade,
        @Nullable NominalSize size,
        @Nullable String product,
        @Nullable Orientation orientation,
        @Nullable TestMode test,
        @Nullable Double morPsi,
        @Nullable Double utsPsi,
        @Nullable Double ucsPsi,
        @Nullable Double moePsi,
        @Nullable Double shearPsi,
        @Nullable Double compressionPerpPsi,
        @Nullable Double moisturePct,
        @Nullable Double temperatureF,
        @Nullable Double thicknessIn,
        @Nullable Double widthIn,
        @Nullable Double spanIn,
        @Nullable Double specificGravity,
        @Nullable Double peakLoadLbf,
        @Nullable Double loadSlopeLbfPerIn,
        @Nullable Loading loading,
        @Nullable DeflectionPoint deflectionAt,
        @Nullable Double strengthRatioPct,
        @Nullable KnotPosition knotPosition,
        @Nullable Double knotSizeIn,
        @Nullable Double edgeKnotSizeIn,
        @Nullable Double slopeOfGrain,
        @Nullable Exposure exposure,
        @Nullable String lot,
        @Nullable String mill,
        @Nullable String region,
        @Nullable String rig,
        @Nullable Instant testedAt,
        @Nullable String replaces,
        @Nullable ShearMethod shearMethod,
        @Nullable Double proportionalLimitPsi,
        @Nullable Double compressionPerpHalfMmPsi,
        @Nullable Double nailLoadLbf,
        @Nullable Boolean broke,
        @Nullable Double loadSpanIn) {

    /** To say that a piece broke is to say nothing, so that it stays equal to itself and keeps its digest. */
    public Specimen {
        broke = Boolean.FALSE.equals(broke) ? Boolean.FALSE : null;
    }

    /** A piece that broke, with no load span. */
    public Specimen(
            String specimenId,
            @Nullable String species,
            @Nullable Grade grade,
            @Nullable NominalSize size,
            @Nullable String product,
            @Nullable Orientation orientation,
            @Nullable TestMode test,
            @Nullable Double morPsi,
            @Nullable Double utsPsi,
            @Nullable Double ucsPsi,
            @Nullable Double moePsi,
            @Nullable Double shearPsi,
            @Nullable Double compressionPerpPsi,
            @Nullable Double moisturePct,
            @Nullable Double temperatureF,
            @Nullable Double thicknessIn,
            @Nullable Double widthIn,
            @Nullable Double spanIn,
            @Nullable Double specificGravity,
            @Nullable Double peakLoadLbf,
            @Nullable Double loadSlopeLbfPerIn,
            @Nullable Loading loading,
            @Nullable DeflectionPoint deflectionAt,
            @Nullable Double strengthRatioPct,
            @Nullable KnotPosition knotPosition,
            @Nullable Double knotSizeIn,
            @Nullable Double edgeKnotSizeIn,
            @Nullable Double slopeOfGrain,
            @Nullable Exposure exposure,
            @Nullable String lot,
            @Nullable String mill,
            @Nullable String region,
            @Nullable String rig,
            @Nullable Instant testedAt,
            @Nullable String replaces,
            @Nullable ShearMethod shearMethod,
            @Nullable Double proportionalLimitPsi,
            @Nullable Double compressionPerpHalfMmPsi,
            @Nullable Double nailLoadLbf) {
        this(
                specimenId,
                species,
                grade,
                size,
                product,
                orientation,
                test,
                morPsi,
                utsPsi,
                ucsPsi,
                moePsi,
                shearPsi,
                compressionPerpPsi,
                moisturePct,
                temperatureF,
                thicknessIn,
                widthIn,
                spanIn,
                specificGravity,
                peakLoadLbf,
                loadSlopeLbfPerIn,
                loading,
                deflectionAt,
                strengthRatioPct,
                knotPosition,
                knotSizeIn,
                edgeKnotSizeIn,
                slopeOfGrain,
                exposure,
                lot,
                mill,
                region,
                rig,
                testedAt,
                replaces,
                shearMethod,
                proportionalLimitPsi,
                compressionPerpHalfMmPsi,
                nailLoadLbf,
                null,
                null);
    }

    public static SpecimenBuilder builder(String specimenId) {
        return new SpecimenBuilder(specimenId);
    }

    public SpecimenBuilder toBuilder() {
        return builder(specimenId)
                .species(species)
                .grade(grade)
                .size(size)
                .product(product)
                .orientation(orientation)
                .test(test)
                .morPsi(morPsi)
                .utsPsi(utsPsi)
                .ucsPsi(ucsPsi)
                .moePsi(moePsi)
                .shearPsi(shearPsi)
                .compressionPerpPsi(compressionPerpPsi)
                .moisturePct(moisturePct)
                .temperatureF(temperatureF)
                .thicknessIn(thicknessIn)
                .widthIn(widthIn)
                .spanIn(spanIn)
                .specificGravity(specificGravity)
                .peakLoadLbf(peakLoadLbf)
                .loadSlopeLbfPerIn(loadSlopeLbfPerIn)
                .loading(loading)
                .deflectionAt(deflectionAt)
                .strengthRatioPct(strengthRatioPct)
                .knotPosition(knotPosition)
                .knotSizeIn(knotSizeIn)
                .edgeKnotSizeIn(edgeKnotSizeIn)
                .slopeOfGrain(slopeOfGrain)
                .exposure(exposure)
                .lot(lot)
                .mill(mill)
                .region(region)
                .rig(rig)
                .testedAt(testedAt)
                .replaces(replaces)
                .shearMethod(shearMethod)
                .proportionalLimitPsi(proportionalLimitPsi)
                .compressionPerpHalfMmPsi(compressionPerpHalfMmPsi)
                .nailLoadLbf(nailLoadLbf)
                .broke(broke)
                .loadSpanIn(loadSpanIn);
    }

    /** Whether the piece carried a proof load unbroken, so that its strength is only a lower bound. */
    public boolean survived() {
        return Boolean.FALSE.equals(broke);
    }

    /** Empty for composite lumber, and for a piece that lacks its species, grade or size. */
    public Optional<Cell> cell() {
        return species == null || grade == null || size == null
                ? Optional.empty()
                : Optional.of(new Cell(species, grade, size));
    }

    /** The value as reported. A stress that must still be worked out from loads is null here. */
    public @Nullable Double reported(Property property) {
        return switch (property) {
            case MOR -> morPsi;
            case MOE -> moePsi;
            case UTS -> utsPsi;
            case UCS -> ucsPsi;
            case SPECIFIC_GRAVITY -> specificGravity;
            case SHEAR -> shearPsi;
            case COMPRESSION_PERP -> compressionPerpPsi;
        };
    }
}
