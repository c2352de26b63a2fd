package org.gradewatch.derivation.versions;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.gradewatch.api.studies.VersionRecomputation;
import org.gradewatch.derivation.studies.Archive;
import org.gradewatch.derivation.studies.Drafts;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.working.RuleChange;
import org.jspecify.annotations.Nullable;

/** Derives versions again, and remembers which corrected rules change each, as neither moves while the service runs. */
@Singleton
class Recomputations {
    private final Versions versions;
    private final Archive archive;
    private final Drafts drafts;
    private final Map<Key, List<RuleChange>> ruleChanges = new ConcurrentHashMap<>();

    private record Key(String study, int version) {}

    /** Either the changes, or what kept them from being found, or neither where nobody asked. */
    record RuleReview(
            @Nullable List<RuleChange> changes, @Nullable String obstacle) {
        static final RuleReview NOT_ASKED = new RuleReview(null, null);
    }

    Recomputations(Versions versions, Archive archive, Drafts drafts) {
        this.versions = versions;
        this.archive = archive;
        this.drafts = drafts;
    }

    VersionRecomputation of(Version version) {
        DerivationResult published = versions.result(version);
        VersionRecomputation again = archive.with(
                version.inputs(),
                archive.held(version.inputs()),
                pieces -> Rederivation.of(
                        published, version.rules(), version.inputs(), pieces, drafts.softwareVersion()));
        if (again.inputsMatch()) {
            ruleChanges.put(new Key(version.study(), version.number()), again.ruleChanges());
        }
        return again;
    }

    /** A version opens even if its pieces cannot be loaded. */
    RuleReview review(Version version) {
        List<RuleChange> known = version.rules().nextChange().isEmpty()
                ? List.of()
                : ruleChanges.get(new Key(version.study(), version.number()));
        if (known != null) {
            return new RuleReview(known, null);
        }
        Optional<String> refusal = archive.refusal(archive.held(version.inputs()));
        if (refusal.isPresent()) {
            return new RuleReview(null, refusal.get());
        }
        VersionRecomputation again = of(version);
        return again.inputsMatch()
                ? new RuleReview(again.ruleChanges(), null)
                : new RuleReview(null, "The pieces held today are not those that this version used.");
    }
}
