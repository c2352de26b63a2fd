package org.gradewatch.reporting.signon;

import java.util.List;
import java.util.Map;
import org.gradewatch.platform.access.provider.ClaimRules;
import org.gradewatch.platform.access.provider.ClaimRules.RoleRule;
import org.gradewatch.tokens.Roles;

/**
 * Someone whom the provider vouches for.
 *
 * @param values of the roles claim, as the provider gave them
 */
public record Applicant(String name, List<String> values, List<String> roles, List<String> mills, ClaimRules rules) {

    static Applicant of(String name, Map<String, Object> claims, ClaimRules rules) {
        List<String> roles =
                rules.roles(claims).stream().filter(Roles.OF_PEOPLE::contains).toList();
        return new Applicant(name, rules.roleValues(claims), roles, rules.mills(claims), rules);
    }

    public boolean lacksMill() {
        return roles.contains(Roles.MILL) && mills.isEmpty();
    }

    boolean lacksAccess() {
        return roles.isEmpty() || lacksMill();
    }

    /** With each role as the pages call it. */
    public List<RoleRule> toAskFor() {
        return rules.mapping().stream()
                .filter(rule -> Roles.OF_PEOPLE.contains(rule.role()))
                .map(rule -> rule.role().equals(Roles.AGENCY) ? new RoleRule(rule.value(), "reader") : rule)
                .toList();
    }
}
