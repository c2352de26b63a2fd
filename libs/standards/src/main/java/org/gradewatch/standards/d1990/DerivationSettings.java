package org.gradewatch.standards.d1990;

import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.d1990.internal.GradeIndices;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.d1990.internal.SettingChecks;
import org.gradewatch.standards.d1990.internal.adjusting.SizeAdjustment;
import org.gradewatch.standards.d245.ClearWood;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.statistics.PointEstimateRule;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Every choice that D1990 leaves to the engineer. Make one with {@link #builder}; whatever is left out takes its
 * default, so a stored copy states them all.
 *
 * @param sizes the sizes that get design values; empty for the tested ones
 * @param grades further grades, or other indices for the standard ones
 * @param lengthIn the end-use length (12.4)
 * @param moeConversion null leaves MOE at the tested span and loading
 * @param temperatureModel null adjusts nothing, and pieces tested outside 68 to 78 °F fail a diagnostic
 * @param normalizeMoisture scale each species to the moisture model's own data first (A1.2.1)
 * @param lowShrinkageSpecies further names of species that shrink as redwood does (X1.2)
 * @param leastCellPieces the size of cell that the sampling plan calls for (Note 8)
 * @param addedSpecies species that join the group formed by the others (10.2.2, 10.3.2)
 * @param existingValues that group's values, where they are not to be derived from the specimens
 * @param clearWood for shear and compression perpendicular, which come from D245 (Note 1)
 * @param keptValues dry values that are kept lower than derived; null if there are none
 * @param no1EqualsNo2 true to lower the values of No.1 to those of No.2; otherwise null
 */
public record DerivationSettings(
        Edition edition,
        List<NominalSize> sizes,
        List<GradeDefinition> grades,
        Double lengthIn,
        @Nullable MoeConversion moeConversion,
        @Nullable TemperatureModel temperatureModel,
        Boolean normalizeMoisture,
        List<String> lowShrinkageSpecies,
        MoeGqiModel moeGqiModel,
        Integer leastCellPieces,
        List<String> addedSpecies,
        List<ExistingValue> existingValues,
        PointEstimateRule pointEstimate,
        RoundHalves roundHalves,
        EminRule emin,
        @Nullable ClearWood clearWood,
        @Nullable List<KeptValue> keptValues,
        @Nullable Boolean no1EqualsNo2) {

    public static final DerivationSettings DEFAULTS = builder().build();

    public DerivationSettings(
            @Nullable Edition edition,
            @Nullable List<NominalSize> sizes,
            @Nullable List<GradeDefinition> grades,
            @Nullable Double lengthIn,
            @Nullable MoeConversion moeConversion,
            @Nullable TemperatureModel temperatureModel,
            @Nullable Boolean normalizeMoisture,
            @Nullable List<String> lowShrinkageSpecies,
            @Nullable MoeGqiModel moeGqiModel,
            @Nullable Integer leastCellPieces,
            @Nullable List<String> addedSpecies,
            @Nullable List<ExistingValue> existingValues,
            @Nullable PointEstimateRule pointEstimate,
            @Nullable RoundHalves roundHalves,
            @Nullable EminRule emin,
            @Nullable ClearWood clearWood) {
        this(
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
                null,
                null);
    }

    public DerivationSettings(
            @Nullable Edition edition,
            @Nullable List<NominalSize> sizes,
            @Nullable List<GradeDefinition> grades,
            @Nullable Double lengthIn,
            @Nullable MoeConversion moeConversion,
            @Nullable TemperatureModel temperatureModel,
            @Nullable Boolean normalizeMoisture,
            @Nullable List<String> lowShrinkageSpecies,
            @Nullable MoeGqiModel moeGqiModel,
            @Nullable Integer leastCellPieces,
            @Nullable List<String> addedSpecies,
            @Nullable List<ExistingValue> existingValues,
            @Nullable PointEstimateRule pointEstimate,
            @Nullable RoundHalves roundHalves,
            @Nullable EminRule emin,
            @Nullable ClearWood clearWood,
            @Nullable List<KeptValue> keptValues,
            @Nullable Boolean no1EqualsNo2) {
        this.edition = Objects.requireNonNullElse(edition, Edition.D1990_16);
        this.sizes = SettingChecks.list("sizes", sizes, 100).stream()
                .distinct()
                .sorted()
                .toList();
        this.grades = SettingChecks.list("grades", grades, 20);
        this.lengthIn = SettingChecks.within(
                "length_in", Objects.requireNonNullElse(lengthIn, SizeAdjustment.CHARACTERISTIC_LENGTH_IN), 24, 720);
        this.moeConversion = moeConversion;
        this.temperatureModel = temperatureModel;
        this.normalizeMoisture = Objects.requireNonNullElse(normalizeMoisture, false);
        this.lowShrinkageSpecies = SettingChecks.list("low_shrinkage_species", lowShrinkageSpecies, 50);
        this.moeGqiModel = Objects.requireNonNullElse(moeGqiModel, MoeGqiModel.EQUATION_1);
        this.leastCellPieces = (int) SettingChecks.within(
                "least_cell_pieces", Objects.requireNonNullElse(leastCellPieces, 360), 28, 1_000_000);
        this.addedSpecies = SettingChecks.list("added_species", addedSpecies, 50);
        this.existingValues = SettingChecks.list("existing_values", existingValues, 150);
        this.pointEstimate = Objects.requireNonNullElse(pointEstimate, PointEstimateRule.HYNDMAN_FAN_6);
        this.roundHalves = Objects.requireNonNullElse(roundHalves, RoundHalves.EVEN);
        this.emin = Objects.requireNonNullElse(emin, EminRule.DEFAULT);
        this.clearWood = clearWood;
        // Absent unless they are used, so that the digests of settings without them stay as they were.
        List<KeptValue> kept = SettingChecks.list("kept_values", keptValues, 200);
        SettingChecks.distinct(
                "kept_values", kept.stream().map(KeptValue::subject).toList());
        this.keptValues = kept.isEmpty() ? null : kept;
        this.no1EqualsNo2 = Boolean.TRUE.equals(no1EqualsNo2) ? true : null;
        checkClearWood(clearWood);
        checkGrades(this.grades);
        checkExistingValues(this.existingValues, this.addedSpecies);
    }

    public static DerivationSettingsBuilder builder() {
        return new DerivationSettingsBuilder();
    }

    public DerivationSettingsBuilder toBuilder() {
        return builder()
                .edition(edition)
                .sizes(sizes)
                .grades(grades)
                .lengthIn(lengthIn)
                .moeConversion(moeConversion)
                .temperatureModel(temperatureModel)
                .normalizeMoisture(normalizeMoisture)
                .lowShrinkageSpecies(lowShrinkageSpecies)
                .moeGqiModel(moeGqiModel)
                .leastCellPieces(leastCellPieces)
                .addedSpecies(addedSpecies)
                .existingValues(existingValues)
                .pointEstimate(pointEstimate)
                .roundHalves(roundHalves)
                .emin(emin)
                .clearWood(clearWood)
                .keptValues(keptValues)
                .no1EqualsNo2(no1EqualsNo2);
    }

    /** The {@link #keptValues}, or an empty list. */
    public List<KeptValue> kept() {
        return keptValues == null ? List.of() : keptValues;
    }

    private static void checkClearWood(@Nullable ClearWood given) {
        if (given != null && (given.bending() != null || given.compression() != null || given.moePsi() != null)) {
            throw new InvalidInputException(
                    "clear_wood", "only shear and compression perpendicular come from clear wood in a study");
        }
    }

    private static void checkGrades(List<GradeDefinition> given) {
        SettingChecks.distinct(
                "grades", given.stream().map(GradeDefinition::grade).toList());
        var indices = new GradeIndices(given, Rules.TODAY);
        for (boolean compression : List.of(false, true)) {
            if (indices.gqi(Grade.SS, compression).orElseThrow()
                    <= indices.gqi(Grade.NO_2, compression).orElseThrow()) {
                throw new InvalidInputException("grades", "SS must have a higher GQI than No.2");
            }
        }
    }

    private static void checkExistingValues(List<ExistingValue> values, List<String> addedSpecies) {
        if (!values.isEmpty() && addedSpecies.isEmpty()) {
            throw new InvalidInputException("added_species", "name the species that join the existing group");
        }
        List<String> ids = values.stream()
                .map(value -> new Measure(value.property(), value.statistic()).id(value.grade()))
                .toList();
        SettingChecks.distinct("existing_values", ids);
        for (ExistingValue value : values) {
            if (ids.contains(Measure.MEAN_MOE.id(value.grade()))
                    != ids.contains(Measure.MEDIAN_MOE.id(value.grade()))) {
                throw new InvalidInputException(
                        "existing_values", "give both the mean and the median MOE of " + value.grade());
            }
        }
    }
}
