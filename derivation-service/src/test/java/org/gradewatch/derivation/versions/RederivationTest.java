package org.gradewatch.derivation.versions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.api.studies.VersionRecomputation;
import org.gradewatch.derivation.studies.StudyInputs;
import org.gradewatch.events.Digest;
import org.gradewatch.events.VersionPublished.Input;
import org.gradewatch.held.CountedPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.Selection;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.Derivation;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.ExistingValue;
import org.gradewatch.standards.d1990.Rules;
import org.gradewatch.standards.d1990.Statistic;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.RuleChange;
import org.junit.jupiter.api.Test;

/** Simulated pieces, published under the rules of the first release. */
class RederivationTest {
    private static final Rules FIRST = Rules.ofRelease("0.1.0");
    private static final DerivationSettings DEFAULTS = DerivationSettings.DEFAULTS;
    private static final DerivationSettings JOINING = DerivationSettings.builder()
            .addedSpecies(List.of("Simulated pine"))
            .existingValues(List.of(new ExistingValue(Grade.NO_2, Property.MOR, Statistic.TOLERANCE_LIMIT, 1900.0)))
            .build();

    private static List<Specimen> cell(String grade, int width, int n, double lowestPsi) {
        return IntStream.range(0, n)
                .mapToObj(i -> Specimen.builder(grade + "-" + width + "-" + i)
                        .species("Simulated pine")
                        .grade(Grade.parse(grade))
                        .size(new NominalSize(2, width))
                        .moisturePct(15.0)
                        .spanIn(144.0)
                        .morPsi(lowestPsi + 10 * i)
                        .build())
                .toList();
    }

    private static List<Specimen> both(List<Specimen> one, List<Specimen> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }

    private static VersionRecomputation recompute(List<Specimen> pieces, DerivationSettings settings) {
        return recompute(Derivation.of(pieces, settings, FIRST).result(), pieces);
    }

    private static VersionRecomputation recompute(DerivationResult published, List<Specimen> pieces) {
        var sample = new Input("sample", pieces.size(), Digest.ofSpecimens(pieces), List.of());
        var inputs = new StudyInputs(published.settings(), List.of(sample), new TreeMap<>());
        var held = new HeldSample(
                "sample", null, null, null, pieces.size(), Digest.ofSpecimens(pieces), null, List.of(), 1);
        var counted = new CountedPieces(List.of(Selection.of(held)), only -> pieces);
        return Rederivation.of(published, FIRST, inputs, counted, "0.2.0");
    }

    @Test
    void furtherChecksThatPassChangeNothing() {
        List<Specimen> fir = cell("No.2", 8, 30, 1950).stream()
                .map(piece -> piece.toBuilder().species("Simulated fir").build())
                .toList();
        for (DerivationSettings settings : List.of(DEFAULTS, JOINING)) {
            VersionRecomputation again = recompute(both(fir, cell("No.2", 8, 30, 2000)), settings);

            assertThat(again.differences()).isEmpty();
            assertThat(again.ruleChanges()).isEmpty();
        }
    }

    @Test
    void onlyTheRulesThatMoveTheResultAreNamed() {
        VersionRecomputation grades = recompute(both(cell("SS", 8, 30, 4000), cell("No.2", 8, 30, 2000)), DEFAULTS);
        VersionRecomputation added = recompute(both(cell("No.2", 8, 720, 4000), cell("No.2", 10, 28, 1200)), JOINING);

        assertThat(grades.ruleChanges()).extracting(RuleChange::name).containsExactly("low_grade_compression");
        assertThat(grades.designValues()).extracting(value -> value.property()).containsOnly(AllowableProperty.FC);
        assertThat(List.of(grades.intact(), grades.same())).containsExactly(true, false);
        assertThat(added.ruleChanges()).extracting(RuleChange::name).containsExactly("added_species_cells");
        assertThat(recompute(cell("Utility", 8, 30, 900), DEFAULTS).ruleChanges())
                .extracting(RuleChange::name)
                .containsExactly("light_framing_indices");
    }

    @Test
    void differencesAreAllCountedAndTheirStressesStayData() {
        List<Specimen> pieces = both(cell("SS", 8, 30, 4000), cell("No.2", 8, 30, 2000));
        List<Specimen> weaker = both(cell("SS", 8, 30, 3000), cell("No.2", 8, 30, 1500));

        VersionRecomputation again =
                recompute(Derivation.of(weaker, DEFAULTS, FIRST).result(), pieces);

        assertThat(again.differenceCount()).isGreaterThan(100);
        assertThat(again.differencesInWords())
                .hasSize(100)
                .noneMatch(said -> said.text().contains("_"));
        assertThat(again.differencesInWords())
                .anySatisfy(said -> assertThat(said.quantities())
                        .containsEntry("was_psi", 1500.0)
                        .containsEntry("now_psi", 2000.0));
    }

    @Test
    void aRuleChangeDoesNotExcuseAResultThatItsOwnRulesDoNotGive() {
        List<Specimen> select = cell("SS", 8, 30, 4000);
        DerivationResult other = Derivation.of(both(select, cell("No.2", 8, 30, 2010)), DEFAULTS, FIRST)
                .result();

        VersionRecomputation again = recompute(other, both(select, cell("No.2", 8, 30, 2000)));

        assertThat(again.ruleChanges()).isNotEmpty();
        assertThat(again.intact()).isFalse();
    }
}
