package org.gradewatch.api.composite;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.gradewatch.events.Amendment;
import org.gradewatch.standards.d5456.CompositeProperty;
import org.gradewatch.standards.d5456.LotCheck;
import org.gradewatch.standards.working.RuleChange;
import org.jspecify.annotations.Nullable;

/**
 * A checked lot, with what has happened to it since.
 *
 * @param affectedBy specimens voided after the check had used them
 * @param evaluatedFor the properties for which a cumulative evaluation has used it
 * @param ruleChanges the corrected rules under which its check would come out otherwise today
 */
public record Lot(
        String id,
        @JsonUnwrapped LotResult result,
        @Nullable Disposition disposition,
        boolean affected,
        List<Amendment> affectedBy,
        List<CompositeProperty> evaluatedFor,
        List<RuleChange> ruleChanges) {

    public Lot with(List<RuleChange> changes) {
        return new Lot(id, result, disposition, affected, affectedBy, evaluatedFor, changes);
    }

    public boolean awaitsDecision() {
        return result.outcome() != LotCheck.Outcome.IN_CONTROL && disposition == null;
    }

    public boolean rejected() {
        return disposition != null && disposition.decision() == Disposition.Decision.REJECTED;
    }
}
