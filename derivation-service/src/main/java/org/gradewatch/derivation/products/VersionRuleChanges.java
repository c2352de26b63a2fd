package org.gradewatch.derivation.products;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.platform.samples.HeldSamples;
import org.gradewatch.standards.d5456.CompositeRuleChanges;
import org.gradewatch.standards.d5456.Qualification;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.RuleChange;

/** Holds the pieces of a version that an earlier release published against today's rules. */
@Singleton
class VersionRuleChanges {
    private final HeldSamples held;

    VersionRuleChanges(HeldSamples held) {
        this.held = held;
    }

    List<RuleChange> of(ProductVersion.Publication publication, Qualification stored) {
        if (!CompositeRuleChanges.mayApplyTo(stored.diagnostics())) {
            return List.of();
        }
        List<Specimen> pieces =
                publication.samples().stream().flatMap(this::used).distinct().toList();
        return CompositeRuleChanges.ofQualification(pieces, publication.settings());
    }

    private Stream<Specimen> used(ProductInput input) {
        return held.specimens(held.find(input.sample()).orElseThrow()).stream()
                .filter(piece -> !input.voidedSpecimenIds().contains(piece.specimenId()));
    }
}
