package org.gradewatch.standards.specimens;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Collects a {@link Specimen}'s fields by name. */
public final class SpecimenBuilder {
    private String specimenId;
    private @Nullable String species;
    private @Nullable Grade grade;
    private @Nullable NominalSize size;
    private @Nullable String product;
    private @Nullable Orientation orientation;
    private @Nullable TestMode test;
    private @Nullable Double morPsi;
    private @Nullable Double utsPsi;
    private @Nullable Double ucsPsi;
    private @Nullable Double moePsi;
    private @Nullable Double shearPsi;
    private @Nullable Double compressionPerpPsi;
    private @Nullable Double moisturePct;
    private @Nullable Double temperatureF;
    private @Nullable Double thicknessIn;
    private @Nullable Double widthIn;
    private @Nullable Double spanIn;
    private @Nullable Double specificGravity;
    private @Nullable Double peakLoadLbf;
    private @Nullable Double loadSlopeLbfPerIn;
    private @Nullable Loading loading;
    private @Nullable DeflectionPoint deflectionAt;
    private @Nullable Double strengthRatioPct;
    private @Nullable KnotPosition knotPosition;
    private @Nullable Double knotSizeIn;
    private @Nullable Double edgeKnotSizeIn;
    private @Nullable Double slopeOfGrain;
    private @Nullable Exposure exposure;
    private @Nullable String lot;
    private @Nullable String mill;
    private @Nullable String region;
    private @Nullable String rig;
    private @Nullable Instant testedAt;
    private @Nullable String replaces;
    private @Nullable ShearMethod shearMethod;
    private @Nullable Double proportionalLimitPsi;
    private @Nullable Double compressionPerpHalfMmPsi;
    private @Nullable Double nailLoadLbf;
    private @Nullable Boolean broke;
    private @Nullable Double loadSpanIn;

    SpecimenBuilder(String specimenId) {
        this.specimenId = specimenId;
    }

    public SpecimenBuilder specimenId(String value) {
        specimenId = value;
        return this;
    }

    public SpecimenBuilder species(@Nullable String value) {
        species = value;
        return this;
    }

    public SpecimenBuilder grade(@Nullable Grade value) {
        grade = value;
        return this;
    }

    public SpecimenBuilder size(@Nullable NominalSize value) {
        size = value;
        return this;
    }

    public SpecimenBuilder product(@Nullable String value) {
        product = value;
        return this;
    }

    public SpecimenBuilder orientation(@Nullable Orientation value) {
        orientation = value;
        return this;
    }

    public SpecimenBuilder test(@Nullable TestMode value) {
        test = value;
        return this;
    }

    public SpecimenBuilder morPsi(@Nullable Double value) {
        morPsi = value;
        return this;
    }

    public SpecimenBuilder utsPsi(@Nullable Double value) {
        utsPsi = value;
        return this;
    }

    public SpecimenBuilder ucsPsi(@Nullable Double value) {
        ucsPsi = value;
        return this;
    }

    public SpecimenBuilder moePsi(@Nullable Double value) {
        moePsi = value;
        return this;
    }

    public SpecimenBuilder shearPsi(@Nullable Double value) {
        shearPsi = value;
        return this;
    }

    public SpecimenBuilder compressionPerpPsi(@Nullable Double value) {
        compressionPerpPsi = value;
        return this;
    }

    public SpecimenBuilder moisturePct(@Nullable Double value) {
        moisturePct = value;
        return this;
    }

    public SpecimenBuilder temperatureF(@Nullable Double value) {
        temperatureF = value;
        return this;
    }

    public SpecimenBuilder thicknessIn(@Nullable Double value) {
        thicknessIn = value;
        return this;
    }

    public SpecimenBuilder widthIn(@Nullable Double value) {
        widthIn = value;
        return this;
    }

    public SpecimenBuilder spanIn(@Nullable Double value) {
        spanIn = value;
        return this;
    }

    public SpecimenBuilder specificGravity(@Nullable Double value) {
        specificGravity = value;
        return this;
    }

    public SpecimenBuilder peakLoadLbf(@Nullable Double value) {
        peakLoadLbf = value;
        return this;
    }

    public SpecimenBuilder loadSlopeLbfPerIn(@Nullable Double value) {
        loadSlopeLbfPerIn = value;
        return this;
    }

    public SpecimenBuilder loading(@Nullable Loading value) {
        loading = value;
        return this;
    }

    public SpecimenBuilder deflectionAt(@Nullable DeflectionPoint value) {
        deflectionAt = value;
        return this;
    }

    public SpecimenBuilder strengthRatioPct(@Nullable Double value) {
        strengthRatioPct = value;
        return this;
    }

    public SpecimenBuilder knotPosition(@Nullable KnotPosition value) {
        knotPosition = value;
        return this;
    }

    public SpecimenBuilder knotSizeIn(@Nullable Double value) {
        knotSizeIn = value;
        return this;
    }

    public SpecimenBuilder edgeKnotSizeIn(@Nullable Double value) {
        edgeKnotSizeIn = value;
        return this;
    }

    public SpecimenBuilder slopeOfGrain(@Nullable Double value) {
        slopeOfGrain = value;
        return this;
    }

    public SpecimenBuilder exposure(@Nullable Exposure value) {
        exposure = value;
        return this;
    }

    public SpecimenBuilder lot(@Nullable String value) {
        lot = value;
        return this;
    }

    public SpecimenBuilder mill(@Nullable String value) {
        mill = value;
        return this;
    }

    public SpecimenBuilder region(@Nullable String value) {
        region = value;
        return this;
    }

    public SpecimenBuilder rig(@Nullable String value) {
        rig = value;
        return this;
    }

    public SpecimenBuilder testedAt(@Nullable Instant value) {
        testedAt = value;
        return this;
    }

    public SpecimenBuilder replaces(@Nullable String value) {
        replaces = value;
        return this;
    }

    public SpecimenBuilder shearMethod(@Nullable ShearMethod value) {
        shearMethod = value;
        return this;
    }

    public SpecimenBuilder proportionalLimitPsi(@Nullable Double value) {
        proportionalLimitPsi = value;
        return this;
    }

    public SpecimenBuilder compressionPerpHalfMmPsi(@Nullable Double value) {
        compressionPerpHalfMmPsi = value;
        return this;
    }

    public SpecimenBuilder nailLoadLbf(@Nullable Double value) {
        nailLoadLbf = value;
        return this;
    }

    public SpecimenBuilder broke(@Nullable Boolean value) {
        broke = value;
        return this;
    }

    public SpecimenBuilder loadSpanIn(@Nullable Double value) {
        loadSpanIn = value;
        return this;
    }

    public Specimen build() {
        return new Specimen(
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
                broke,
                loadSpanIn);
    }
}
