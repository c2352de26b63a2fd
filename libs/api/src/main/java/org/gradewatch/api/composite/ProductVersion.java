package org.gradewatch.api.composite;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.gradewatch.api.signoffs.SignOff;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.standards.d5456.Qualification;
import org.gradewatch.standards.d5456.QualificationSettings;
import org.gradewatch.standards.d5456.ValueInForce;
import org.gradewatch.standards.working.RuleChange;
import org.gradewatch.standards.working.Waiver;
import org.jspecify.annotations.Nullable;

/**
 * A product's published qualification, with what has become of it since.
 *
 * @param valuesInForce the published values, or lower ones if production has reduced them (D5456 10.6.2.1)
 * @param reducedBy the production line whose evaluation did
 * @param affectedBy specimens voided after the version had used them
 * @param ruleChanges the corrected rules under which it would come out otherwise today
 * @param result absent in lists
 */
public record ProductVersion(
        @JsonUnwrapped Publication publication,
        List<ValueInForce> valuesInForce,
        @Nullable String reducedBy,
        boolean affected,
        List<Amendment> affectedBy,
        List<RuleChange> ruleChanges,
        @Nullable Qualification result,
        List<SignOff> signOffs) {

    /** The part that never changes. */
    public record Publication(
            String product,
            int version,
            String digest,
            List<ProductInput> samples,
            QualificationSettings settings,
            List<Waiver> waivers,
            String publishedBy,
            Instant publishedAt) {

        public SignOffSubject signOffSubject() {
            return new SignOffSubject(SignOffSubject.Kind.PRODUCT, product, version);
        }
    }
}
