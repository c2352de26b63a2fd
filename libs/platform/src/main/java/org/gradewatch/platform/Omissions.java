package org.gradewatch.platform;

import java.util.List;
import org.gradewatch.standards.working.Diagnostic;

/** Names what a calculation was not given. */
public final class Omissions {
    private static final int MOST_NAMED = 10;

    private Omissions() {}

    /** Passes when nothing was found. */
    public static Diagnostic check(String name, String clause, String what, List<String> found) {
        return found.isEmpty()
                ? Diagnostic.passed(name, clause, what + ": none.")
                : Diagnostic.failed(name, clause, what + ": " + named(found) + ".");
    }

    public static String named(List<String> names) {
        return names.size() <= MOST_NAMED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + (names.size() - MOST_NAMED) + " more";
    }
}
