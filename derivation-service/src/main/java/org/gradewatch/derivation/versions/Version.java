package org.gradewatch.derivation.versions;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.signoffs.SignOff;
import org.gradewatch.api.studies.VersionView;
import org.gradewatch.derivation.studies.StudyInputs;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.events.VersionPublished.Input;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.Selection;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.Rules;
import org.gradewatch.standards.d1990.UnrunReason;
import org.gradewatch.standards.working.Waiver;
import org.jspecify.annotations.Nullable;

/** A published version as stored, without its values. */
record Version(
        String study,
        int number,
        String digest,
        StudyInputs inputs,
        int specimenCount,
        String softwareVersion,
        List<Waiver> waivers,
        List<UnrunReason> reasons,
        @Nullable String note,
        @Nullable LocalDate approvedOn,
        String publishedBy,
        Instant publishedAt) {

    List<Amendment> voidedSince(Map<String, HeldSample> held) {
        List<Amendment> later = new ArrayList<>();
        for (Input input : inputs.samples()) {
            HeldSample sample = held.get(input.sample());
            if (sample != null) {
                later.addAll(new Selection(sample, input.voidedSpecimenIds(), input.correctionIds()).amendedSince());
            }
        }
        return later;
    }

    VersionView view(
            List<Amendment> voidedSince,
            @Nullable DerivationResult result,
            Recomputations.RuleReview review,
            List<SignOff> signOffs) {
        return new VersionView(
                study,
                number,
                digest,
                inputs.samples(),
                inputs.settings(),
                specimenCount,
                waivers,
                publishedBy,
                publishedAt,
                approvedOn,
                note,
                softwareVersion,
                !voidedSince.isEmpty(),
                voidedSince,
                result,
                reasons,
                review.changes(),
                review.obstacle(),
                signOffs);
    }

    SignOffSubject signOffSubject() {
        return new SignOffSubject(SignOffSubject.Kind.STUDY, study, number);
    }

    Rules rules() {
        return Rules.ofRelease(softwareVersion);
    }
}
