package org.gradewatch.api.composite;

import java.time.Instant;
import java.util.List;
import org.gradewatch.events.Amendment;
import org.gradewatch.standards.d5456.CumulativeEvaluation;
import org.gradewatch.standards.working.RuleChange;
import org.gradewatch.standards.working.Waiver;
import org.jspecify.annotations.Nullable;

/**
 * A cumulative evaluation that an engineer recorded. It never changes, but for being marked as affected.
 *
 * @param voided the specimens that it left out, as sample/specimen
 * @param affectedBy specimens voided after it had used them
 * @param ruleChanges the corrected rules under which it would come out otherwise today; absent in lists
 */
public record RecordedEvaluation(
        int number,
        int version,
        String digest,
        int lotCount,
        List<String> voided,
        List<Waiver> waivers,
        @Nullable String reason,
        String recordedBy,
        Instant recordedAt,
        boolean affected,
        List<Amendment> affectedBy,
        CumulativeEvaluation result,
        @Nullable List<RuleChange> ruleChanges) {

    public RecordedEvaluation affectedSinceBy(List<Amendment> since) {
        return new RecordedEvaluation(
                number,
                version,
                digest,
                lotCount,
                voided,
                waivers,
                reason,
                recordedBy,
                recordedAt,
                !since.isEmpty(),
                since,
                result,
                ruleChanges);
    }

    public RecordedEvaluation with(List<RuleChange> changes) {
        return new RecordedEvaluation(
                number,
                version,
                digest,
                lotCount,
                voided,
                waivers,
                reason,
                recordedBy,
                recordedAt,
                affected,
                affectedBy,
                result,
                changes);
    }
}
