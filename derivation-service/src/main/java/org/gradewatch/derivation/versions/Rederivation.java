package org.gradewatch.derivation.versions;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.studies.VersionRecomputation;
import org.gradewatch.derivation.studies.InputChecks;
import org.gradewatch.derivation.studies.StudyInputs;
import org.gradewatch.derivation.versions.ResultDifferences.Difference;
import org.gradewatch.events.Digest;
import org.gradewatch.events.VersionPublished.Input;
import org.gradewatch.held.CountedPieces;
import org.gradewatch.standards.d1990.Derivation;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.Rules;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.RuleChange;

/** Derives a version again from its pieces, under its own rules and under today's. */
final class Rederivation {
    private static final int MOST_DIFFERENCES = 100;

    private Rederivation() {}

    static VersionRecomputation of(
            DerivationResult published,
            Rules itsRules,
            StudyInputs inputs,
            CountedPieces pieces,
            String softwareVersion) {
        List<Difference> differences = new ArrayList<>();
        for (Input input : inputs.samples()) {
            List<Specimen> held = pieces.held(input.sample()).stream()
                    .filter(piece -> !input.correctionIds().contains(piece.specimenId()))
                    .toList();
            if (!Digest.ofSpecimens(held).equals(input.digest())) {
                String text = "The " + held.size() + " specimens held for " + input.sample() + " are not the "
                        + input.count() + " that were used";
                differences.add(new Difference(text, Message.plain(text)));
            }
        }
        boolean inputsMatch = differences.isEmpty();
        DerivationResult today = derive(inputs, pieces, Rules.TODAY);
        DerivationResult then = itsRules.nextChange().isEmpty() ? today : derive(inputs, pieces, itsRules);
        differences.addAll(ResultDifferences.between(published, today));
        return new VersionRecomputation(
                inputsMatch,
                differences.isEmpty(),
                differences.stream()
                        .limit(MOST_DIFFERENCES)
                        .map(Difference::text)
                        .toList(),
                softwareVersion,
                inputsMatch && ResultDifferences.between(published, then).isEmpty(),
                ruleChanges(inputs, pieces, itsRules, then, today),
                Comparisons.designValues(published, today).stream()
                        .filter(value -> !Objects.equals(value.fromPsi(), value.toPsi()))
                        .toList(),
                differences.size(),
                differences.stream()
                        .limit(MOST_DIFFERENCES)
                        .map(Difference::inWords)
                        .toList());
    }

    /** Makes the corrections one at a time until today's result is reached, and names each that moves it. */
    private static List<RuleChange> ruleChanges(
            StudyInputs inputs, CountedPieces pieces, Rules itsRules, DerivationResult then, DerivationResult today) {
        List<RuleChange> changes = new ArrayList<>();
        Rules rules = itsRules;
        DerivationResult before = then;
        while (rules.nextChange().isPresent()
                && !ResultDifferences.between(before, today).isEmpty()) {
            DerivationResult after = derive(inputs, pieces, rules.next());
            if (!ResultDifferences.between(before, after).isEmpty()) {
                changes.add(rules.nextChange().orElseThrow());
            }
            rules = rules.next();
            before = after;
        }
        return changes;
    }

    private static DerivationResult derive(StudyInputs inputs, CountedPieces pieces, Rules rules) {
        return InputChecks.addedTo(
                Derivation.of(pieces.used(), inputs.settings(), rules).result(), inputs, pieces);
    }
}
