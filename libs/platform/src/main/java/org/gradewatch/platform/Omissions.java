package org.gradewatch.platform;

import java.util.Collection;
import java.util.List;
import org.gradewatch.standards.working.Diagnostic;

/** Names what a calculation was not given. */
public final class Omissions {
    private static final int MOST_NAMED = 20;

    private Omissions() {}

    /** Passes when nothing was found. */
    public static Diagnostic check(String name, String clause, String what, List<?> found) {
        return found.isEmpty()
                ? Diagnostic.passed(name, clause, what + ": none.")
                : Diagnostic.failed(name, clause, what + ": " + named(found) + ".");
    }

    /** Such as "a, b and c". A long list ends in the count of the rest. */
    public static String named(Collection<?> items) {
        List<String> names =
                items.stream().limit(MOST_NAMED).map(Object::toString).toList();
        if (items.size() > MOST_NAMED) {
            return String.join(", ", names) + " and " + (items.size() - MOST_NAMED) + " more";
        }
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
