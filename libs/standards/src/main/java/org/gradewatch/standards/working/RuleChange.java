package org.gradewatch.standards.working;

/**
 * A corrected rule, under which a stored result would come out otherwise today. The stored result stays as it was.
 *
 * @param name never changes, like a diagnostic's
 * @param since the first release with the corrected rule
 */
public record RuleChange(String name, String since, String clause, String message) {}
