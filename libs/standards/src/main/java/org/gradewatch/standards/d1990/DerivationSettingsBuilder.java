package org.gradewatch.standards.d1990;

import java.util.List;
import org.gradewatch.standards.d245.ClearWood;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.statistics.PointEstimateRule;
import org.jspecify.annotations.Nullable;

/** Builds {@link DerivationSettings}. Null restores a setting's default. */
public final class DerivationSettingsBuilder {
    private @Nullable Edition edition;
    private @Nullable List<NominalSize> sizes;
    private @Nullable List<GradeDefinition> grades;
    private @Nullable Double lengthIn;
    private @Nullable MoeConversion moeConversion;
    private @Nullable TemperatureModel temperatureModel;
    private @Nullable Boolean normalizeMoisture;
    private @Nullable List<String> lowShrinkageSpecies;
    private @Nullable MoeGqiModel moeGqiModel;
    private @Nullable Integer leastCellPieces;
    private @Nullable List<String> addedSpecies;
    private @Nullable List<ExistingValue> existingValues;
    private @Nullable PointEstimateRule pointEstimate;
    private @Nullable RoundHalves roundHalves;
    private @Nullable EminRule emin;
    private @Nullable ClearWood clearWood;
    private @Nullable List<KeptValue> keptValues;
    private @Nullable Boolean no1EqualsNo2;

    DerivationSettingsBuilder() {}

    public DerivationSettingsBuilder edition(@Nullable Edition value) {
        edition = value;
        return this;
    }

    public DerivationSettingsBuilder sizes(@Nullable List<NominalSize> value) {
        sizes = value;
        return this;
    }

    public DerivationSettingsBuilder grades(@Nullable List<GradeDefinition> value) {
        grades = value;
        return this;
    }

    public DerivationSettingsBuilder lengthIn(@Nullable Double value) {
        lengthIn = value;
        return this;
    }

    public DerivationSettingsBuilder moeConversion(@Nullable MoeConversion value) {
        moeConversion = value;
        return this;
    }

    public DerivationSettingsBuilder temperatureModel(@Nullable TemperatureModel value) {
        temperatureModel = value;
        return this;
    }

    public DerivationSettingsBuilder normalizeMoisture(@Nullable Boolean value) {
        normalizeMoisture = value;
        return this;
    }

    public DerivationSettingsBuilder lowShrinkageSpecies(@Nullable List<String> value) {
        lowShrinkageSpecies = value;
        return this;
    }

    public DerivationSettingsBuilder moeGqiModel(@Nullable MoeGqiModel value) {
        moeGqiModel = value;
        return this;
    }

    public DerivationSettingsBuilder leastCellPieces(@Nullable Integer value) {
        leastCellPieces = value;
        return this;
    }

    public DerivationSettingsBuilder addedSpecies(@Nullable List<String> value) {
        addedSpecies = value;
        return this;
    }

    public DerivationSettingsBuilder existingValues(@Nullable List<ExistingValue> value) {
        existingValues = value;
        return this;
    }

    public DerivationSettingsBuilder pointEstimate(@Nullable PointEstimateRule value) {
        pointEstimate = value;
        return this;
    }

    public DerivationSettingsBuilder roundHalves(@Nullable RoundHalves value) {
        roundHalves = value;
        return this;
    }

    public DerivationSettingsBuilder emin(@Nullable EminRule value) {
        emin = value;
        return this;
    }

    public DerivationSettingsBuilder clearWood(@Nullable ClearWood value) {
        clearWood = value;
        return this;
    }

    public DerivationSettingsBuilder keptValues(@Nullable List<KeptValue> value) {
        keptValues = value;
        return this;
    }

    public DerivationSettingsBuilder no1EqualsNo2(@Nullable Boolean value) {
        no1EqualsNo2 = value;
        return this;
    }

    public DerivationSettings build() {
        return new DerivationSettings(
                edition,
                sizes,
                grades,
                lengthIn,
                moeConversion,
                temperatureModel,
                normalizeMoisture,
                lowShrinkageSpecies,
                moeGqiModel,
                leastCellPieces,
                addedSpecies,
                existingValues,
                pointEstimate,
                roundHalves,
                emin,
                clearWood,
                keptValues,
                no1EqualsNo2);
    }
}
