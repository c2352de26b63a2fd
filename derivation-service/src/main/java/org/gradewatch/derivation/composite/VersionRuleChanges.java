package org.gradewatch.derivation.composite;

import jakarta.inject.Singleton;
import java.util.List;
import org.gradewatch.api.composite.ProductVersion;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.held.Selection;
import org.gradewatch.standards.d5456.CompositeRuleChanges;
import org.gradewatch.standards.d5456.Qualification;
import org.gradewatch.standards.working.RuleChange;

/** Holds the pieces of a version that an earlier release published against today's rules. */
@Singleton
class VersionRuleChanges {
    private final HeldSamples held;
    private final HeldPieces pieces;

    VersionRuleChanges(HeldSamples held, HeldPieces pieces) {
        this.held = held;
        this.pieces = pieces;
    }

    List<RuleChange> of(ProductVersion.Publication publication, Qualification stored) {
        if (!CompositeRuleChanges.mayApplyTo(stored.diagnostics())) {
            return List.of();
        }
        List<Selection> used = publication.samples().stream()
                .map(input -> new Selection(
                        held.find(input.sample()).orElseThrow(), input.voidedSpecimenIds(), input.correctionIds()))
                .toList();
        return pieces.with(
                used, counted -> CompositeRuleChanges.ofQualification(counted.used(), publication.settings()));
    }
}
