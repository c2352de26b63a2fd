package org.gradewatch.api.programs;

import java.util.List;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.RuleChange;

/**
 * Whether a stored verdict, evaluation or reassessment comes out the same by today's rules. It stays as it was.
 *
 * @param outcome that which it would have today, before any waiver
 * @param ruleChanges the corrected rules that account for the differences
 * @param softwareVersion the release that recomputed it
 */
public record Recomputation(
        boolean same,
        String outcome,
        List<String> differences,
        List<RuleChange> ruleChanges,
        String softwareVersion,
        List<Message> differenceWordings) {}
