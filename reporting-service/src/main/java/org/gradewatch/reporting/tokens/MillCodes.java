package org.gradewatch.reporting.tokens;

import java.util.List;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** Checks the mills that a token or a person is given. */
public final class MillCodes {
    /** The codes travel in the token, and the token in one header. */
    private static final int MOST = 50;

    private static final int LONGEST = 100;

    private MillCodes() {}

    public static List<String> of(List<String> roles, @Nullable List<String> given) {
        List<String> codes = given == null
                ? List.of()
                : given.stream().map(MillCodes::require).distinct().toList();
        if (!roles.contains(Roles.MILL) && !codes.isEmpty()) {
            throw Problem.invalid(
                    "mills", "Only the role mill is limited to mills. Choose that role, or give no mills.");
        }
        if (roles.contains(Roles.MILL) && (codes.isEmpty() || codes.size() > MOST)) {
            throw Problem.invalid("mills", "The role mill needs the codes of its mills: 1 to " + MOST + ".");
        }
        return codes;
    }

    private static String require(@Nullable String code) {
        if (code == null
                || code.isBlank()
                || code.length() > LONGEST
                || code.chars().anyMatch(Character::isISOControl)) {
            throw Problem.invalid("mills", "A mill's code is one line of up to " + LONGEST + " characters.");
        }
        return code.strip();
    }
}
