package org.gradewatch.standards.d1990;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gradewatch.standards.d1990.Wood.all;
import static org.gradewatch.standards.d1990.Wood.check;
import static org.gradewatch.standards.d1990.Wood.ladder;
import static org.gradewatch.standards.d1990.Wood.limit;
import static org.gradewatch.standards.specimens.Grade.NO_2;
import static org.gradewatch.standards.specimens.Property.MOE;
import static org.gradewatch.standards.specimens.Property.MOR;
import static org.gradewatch.standards.specimens.Property.UTS;

import java.util.List;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Outcome;
import org.junit.jupiter.api.Test;

/** D1990 10.2.2 and 10.3.2, on simulated pieces. The group has a limit of 2100 psi and a median MOE of 1,877,500. */
class AddedSpeciesTest {
    private static final List<Specimen> GROUP = ladder("Pine", NO_2, 360, 1960);
    private static final List<ExistingValue> PUBLISHED = List.of(
            new ExistingValue(NO_2, MOR, Statistic.TOLERANCE_LIMIT, 2100.0),
            new ExistingValue(NO_2, UTS, Statistic.TOLERANCE_LIMIT, 800.0),
            new ExistingValue(NO_2, MOE, Statistic.MEDIAN, 1_877_500.0),
            new ExistingValue(NO_2, MOE, Statistic.MEAN, 1_880_000.0));

    private static DerivationResult adding(List<Specimen> pieces, List<ExistingValue> existing) {
        return Derivation.derive(
                pieces,
                DerivationSettings.builder()
                        .addedSpecies(List.of("Fir"))
                        .existingValues(existing)
                        .build());
    }

    private static double meanMoe(DerivationResult result) {
        return result.characteristicValue(NO_2, MOE, Statistic.MEAN)
                .orElseThrow()
                .valuePsi();
    }

    @Test
    void aStrongerSpeciesLeavesTheGroupAsItWasWherePoolingWouldRaiseIt() {
        List<Specimen> pieces = all(GROUP, ladder("Fir", NO_2, 360, 2000));
        DerivationResult result = adding(pieces, List.of());
        assertThat(limit(result, NO_2, MOR).valuePsi()).isEqualTo(2100);
        assertThat(limit(result, NO_2, MOR).basis()).isEqualTo(Basis.EXISTING_GROUP);
        assertThat(meanMoe(result)).isEqualTo(1_877_500);
        assertThat(limit(Derivation.derive(pieces, DerivationSettings.DEFAULTS), NO_2, MOR)
                        .valuePsi())
                .isGreaterThan(2100);
    }

    @Test
    void aValueThatTheGroupIsNotKnownToHaveFails() {
        List<Specimen> fir = ladder("Fir", NO_2, 360, 3000);
        var unknown = check(adding(fir, PUBLISHED.subList(0, 1)), "existing_group");
        assertThat(unknown.blocks()).isTrue();
        assertThat(unknown.message()).contains("No.2/moe/mean").doesNotContain("No.2/mor");
        assertThat(check(adding(all(GROUP, fir), List.of()), "existing_group").blocks())
                .isFalse();
    }

    @Test
    void aWeakerSpeciesMakesANewGrouping() {
        List<Specimen> pieces = all(GROUP, ladder("Fir", NO_2, 360, 1900));
        DerivationResult result = adding(pieces, List.of());
        assertThat(limit(result, NO_2, MOR).controllingSpecies()).containsExactly("Fir", "Pine");
        assertThat(result.characteristicValues())
                .isEqualTo(
                        Derivation.derive(pieces, DerivationSettings.DEFAULTS).characteristicValues());
    }

    @Test
    void aMuchWeakerSpeciesControlsAlone() {
        DerivationResult result = adding(all(GROUP, ladder("Fir", NO_2, 360, 1000)), List.of());
        assertThat(result.speciesGroups())
                .hasSize(3)
                .allMatch(group -> group.controllingSpecies().equals(List.of("Fir")));
        assertThat(limit(result, NO_2, MOR).valuePsi()).isEqualTo(1140);
    }

    @Test
    void withOnlyTheGroupsValuesAnEqualSpeciesKeepsThemAndNoEstimateRisesAboveThem() {
        DerivationResult result = adding(ladder("Fir", NO_2, 360, 1960), PUBLISHED);
        assertThat(limit(result, NO_2, MOR).basis()).isEqualTo(Basis.EXISTING_GROUP);
        assertThat(meanMoe(result)).isEqualTo(1_880_000);
        assertThat(limit(result, NO_2, UTS).valuePsi()).isEqualTo(800);
    }

    @Test
    void withOnlyTheGroupsValuesAWeakerSpeciesGivesItsOwn() {
        DerivationResult result = adding(ladder("Fir", NO_2, 360, 1950), PUBLISHED);
        assertThat(limit(result, NO_2, MOR).valuePsi()).isEqualTo(2090);
        assertThat(meanMoe(result)).isEqualTo(1_872_500);
    }

    @Test
    void aSpeciesTooSmallForALimitDoesNotInheritTheGroups() {
        DerivationResult result = adding(ladder("Fir", NO_2, 27, 5000), PUBLISHED);
        assertThat(result.characteristicValue(NO_2, MOR, Statistic.TOLERANCE_LIMIT))
                .isEmpty();
        assertThat(check(result, "tolerance_limit").blocks()).isTrue();
    }

    /** Its 2x6 cell has a 5th percentile near 1450 psi, while the limit of all its sizes is far above the group's. */
    private static List<Specimen> firWithAWeakCell() {
        return all(
                ladder("Fir", NO_2, 720, 4000),
                Wood.changed(ladder("Fir", NO_2, 28, 1500), piece -> piece.size(Wood.S2X6)));
    }

    @Test
    void aSpeciesWithAWeakCellDoesNotInheritTheGroupsLimit() {
        DerivationResult result = adding(firWithAWeakCell(), PUBLISHED);
        var settings = result.settings();

        assertThat(limit(result, NO_2, MOR).basis()).isEqualTo(Basis.CELL_INTERVAL);
        assertThat(limit(result, NO_2, MOR))
                .isEqualTo(limit(Derivation.derive(firWithAWeakCell(), DerivationSettings.DEFAULTS), NO_2, MOR));
        assertThat(limit(
                                Derivation.of(firWithAWeakCell(), settings, Rules.ofRelease("0.1.0"))
                                        .result(),
                                NO_2,
                                MOR)
                        .valuePsi())
                .isEqualTo(2100);
    }

    @Test
    void aWeakCellThatANewGroupingHidesFailsAndCannotRaiseTheGroup() {
        List<Specimen> pine = all(GROUP, Wood.changed(ladder("Pine", NO_2, 720, 2500), piece -> piece.size(Wood.S2X6)));
        var lowGroup = List.of(new ExistingValue(NO_2, MOR, Statistic.TOLERANCE_LIMIT, 1800.0));
        DerivationResult result = adding(all(pine, firWithAWeakCell()), lowGroup);

        assertThat(limit(result, NO_2, MOR).valuePsi()).isEqualTo(1800);
        assertThat(check(result, "added_species_cells").blocks()).isTrue();
        assertThat(check(result, "added_species_cells").message()).endsWith(": Fir No.2 2x6 MOR, Fir No.2 2x6 MOE.");
    }

    @Test
    void theChecksOfASpeciesThatJoinsAreListedUnderItsName() {
        DerivationResult result = adding(ladder("Fir", NO_2, 360, 1960), PUBLISHED);

        assertThat(result.cellChecks())
                .filteredOn(cell -> cell.property() == MOR)
                .extracting(CellCheck::addedSpecies)
                .containsExactly("Fir");
        assertThat(check(result, "cell_cap").outcome()).isEqualTo(Outcome.PASSED);
    }

    @Test
    void aMisspeltSpeciesFails() {
        assertThat(check(adding(GROUP, List.of()), "named_species").message()).endsWith(": Fir.");
    }

    /** Rank 15 of 360 is 140 psi above the weakest. */
    @Test
    void withNothingKnownOfTheGroupASpeciesGivesItsOwnValue() {
        assertThat(limit(adding(ladder("Fir", NO_2, 360, 3000), List.of()), NO_2, MOR)
                        .valuePsi())
                .isEqualTo(3140);
    }

    @Test
    void ofSeveralNewSpeciesTheWeakestDecidesAndEachIsCheckedOnce() {
        DerivationResult result = Derivation.derive(
                all(
                        ladder("Fir", NO_2, 360, 3000),
                        ladder("Larch", NO_2, 360, 1500),
                        ladder("Spruce", NO_2, 360, 1900)),
                DerivationSettings.builder()
                        .addedSpecies(List.of("Fir", "Larch", "Spruce"))
                        .existingValues(PUBLISHED)
                        .build());

        assertThat(limit(result, NO_2, MOR).valuePsi()).isEqualTo(1640);
        assertThat(result.cellChecks())
                .filteredOn(cell -> cell.property() == MOR)
                .extracting(CellCheck::addedSpecies)
                .containsExactly(null, "Fir", "Spruce");
    }

    /** Eq 3 would give No.2 a UTS of 0.45 × 2100, but the group has 800, and No.3 takes 26/45 of that. */
    @Test
    void theGradeModelStartsFromTheValuesThatTheGroupHoldsDown() {
        DerivationResult result =
                adding(all(ladder("Fir", Grade.SS, 360, 4000), ladder("Fir", NO_2, 360, 1960)), PUBLISHED);

        assertThat(limit(result, Grade.NO_3, UTS).valuePsi()).isCloseTo(800.0 * 26 / 45, within(1e-9));
    }

    @Test
    void aCellThatBearsOutExactlyTheGroupsValuePasses() {
        List<Specimen> fir = Wood.changed(firWithAWeakCell(), piece -> piece.moePsi(null));
        double own = limit(Derivation.derive(fir, DerivationSettings.DEFAULTS), NO_2, MOR)
                .valuePsi();
        DerivationResult result = adding(fir, List.of(new ExistingValue(NO_2, MOR, Statistic.TOLERANCE_LIMIT, own)));

        assertThat(limit(result, NO_2, MOR).basis()).isEqualTo(Basis.EXISTING_GROUP);
        assertThat(check(result, "added_species_cells").outcome()).isEqualTo(Outcome.PASSED);
    }

    @Test
    void theMedianAndMeanMoeNameTheSpeciesThatControlThem() {
        DerivationResult result = adding(all(GROUP, ladder("Fir", NO_2, 360, 1000)), List.of());

        assertThat(List.of(Statistic.MEDIAN, Statistic.MEAN))
                .extracting(statistic -> result.characteristicValue(NO_2, MOE, statistic)
                        .orElseThrow()
                        .controllingSpecies())
                .containsOnly(List.of("Fir"));
    }
}
