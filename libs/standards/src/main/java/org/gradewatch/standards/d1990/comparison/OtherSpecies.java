package org.gradewatch.standards.d1990.comparison;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.RankSum;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/**
 * A species of the group that the verdict leaves out, tested against the controlling species' baseline. It may weaken
 * without harm while it stays above them, since the group's value rests on theirs (D1990 Section 10).
 *
 * @param level null if every piece broke
 */
record OtherSpecies(
        String species,
        Property property,
        int pieces,
        RankSum test,
        @Nullable ProofLevel level) {
    private static final String NAME = "other_species";
    private static final String CLAUSE = "14.2";

    /** One for each such species that has new pieces with the property. */
    static List<OtherSpecies> in(Side sample, Reference reference) {
        List<OtherSpecies> others = new ArrayList<>();
        for (String species : sample.countBy(Specimen::species).keySet()) {
            if (!reference.species().contains(species)) {
                Measurements values = sample.measurements(reference.property(), List.of(species));
                if (values.size() > 0) {
                    RankedPair pair = RankedPair.of(reference.controlling(), values);
                    others.add(
                            new OtherSpecies(species, reference.property(), values.size(), pair.test(), pair.level()));
                }
            }
        }
        return others;
    }

    /** @param unsampled the baseline's species that the verdict leaves out and the sample lacks */
    static Diagnostic diagnostic(List<OtherSpecies> tested, Collection<String> unsampled) {
        String untested =
                unsampled.isEmpty() ? "" : " The sample has no piece of " + String.join(", ", unsampled) + " to test.";
        List<OtherSpecies> low = tested.stream().filter(OtherSpecies::low).toList();
        if (!low.isEmpty()) {
            return Diagnostic.failed(
                    NAME, CLAUSE, "Below the controlling species' baseline: " + listed(low) + "." + untested);
        }
        if (tested.isEmpty()) {
            return unsampled.isEmpty()
                    ? Diagnostic.passed(NAME, CLAUSE, "The verdict leaves out no species of the group.")
                    : Diagnostic.notRun(NAME, CLAUSE, untested.strip());
        }
        return Diagnostic.passed(
                NAME, CLAUSE, "Not below the controlling species' baseline: " + listed(tested) + "." + untested);
    }

    private static String listed(List<OtherSpecies> others) {
        return others.stream()
                .map(other -> other.label() + " (" + Sentences.pValue(other.test.pValue()) + ")")
                .collect(Collectors.joining(", "));
    }

    String label() {
        return property.label() + " of " + species;
    }

    boolean low() {
        return ActionLevel.reachedBy(test.pValue());
    }

    Advice advice() {
        Step working = Step.of("advice", "Rank sum of another species against the controlling species' baseline")
                .with("species", species)
                .with("new_pieces", pieces)
                .gives(test.rankSum());
        String message = Sentences.sentence(
                "The %,d new pieces of %s, which the verdict leaves out, are %s the controlling species' baseline in %s (%s).%s",
                pieces,
                species,
                low() ? "below" : "not clearly below",
                property.label(),
                Sentences.pValue(test.pValue()),
                low() ? " The group's value may no longer hold for this species." : "");
        return new Advice(AdviceKind.OTHER_SPECIES, low(), test.pValue(), message, working);
    }
}
