package org.gradewatch.api.studies;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.gradewatch.api.signoffs.SignOff;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.events.VersionPublished.Input;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.UnrunReason;
import org.gradewatch.standards.working.RuleChange;
import org.gradewatch.standards.working.Waiver;
import org.jspecify.annotations.Nullable;

/**
 * A version as the API shows it. Lists leave out the result and the rule changes.
 *
 * @param affected whether a specimen that it used has been voided since
 * @param reasons why it was published without a required check
 * @param ruleChanges the corrected rules under which its pieces give another result today
 * @param rulesNotChecked why the rule changes are not known, if they are not
 */
public record VersionView(
        String study,
        int version,
        String digest,
        List<Input> samples,
        DerivationSettings settings,
        int specimenCount,
        List<Waiver> waivers,
        String publishedBy,
        Instant publishedAt,
        @Nullable LocalDate approvedOn,
        @Nullable String note,
        String softwareVersion,
        boolean affected,
        List<Amendment> voidedSince,
        @Nullable DerivationResult result,
        List<UnrunReason> reasons,
        @Nullable List<RuleChange> ruleChanges,
        @Nullable String rulesNotChecked,
        List<SignOff> signOffs) {

    public SignOffSubject signOffSubject() {
        return new SignOffSubject(SignOffSubject.Kind.STUDY, study, version);
    }

    /** The publisher's, and then those given in signing it off. */
    public List<UnrunReason> allReasons() {
        return SignOff.reasonsAfter(reasons, signOffs);
    }
}
