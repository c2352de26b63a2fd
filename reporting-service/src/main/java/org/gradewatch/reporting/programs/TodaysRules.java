package org.gradewatch.reporting.programs;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gradewatch.api.programs.Judged;
import org.gradewatch.api.programs.Recomputation;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.RuleChange;

/**
 * The notice on a result that release 0.1.0 stored, and that may not hold under today's rules.
 *
 * @param differences with {@code ruleChanges}, empty if the result could not be recomputed
 */
public record TodaysRules(String headline, List<Message> differences, List<RuleChange> ruleChanges) {
    /** Empty if nothing differs. No rule of judging has changed since results began to name their release. */
    public static Optional<TodaysRules> about(Judged judged, Supplier<Recomputation> recompute) {
        if (judged.softwareVersion() != null) {
            return Optional.empty();
        }
        try {
            Recomputation today = recompute.get();
            return today.same()
                    ? Optional.empty()
                    : Optional.of(new TodaysRules(
                            "Today's rules give another result. This one is shown as it was given.",
                            today.differenceWordings(),
                            today.ruleChanges()));
        } catch (Problem failed) {
            return Optional.of(new TodaysRules(
                    "An earlier release gave this result, and it could not be checked by today's rules. "
                            + failed.getMessage(),
                    List.of(),
                    List.of()));
        }
    }
}
