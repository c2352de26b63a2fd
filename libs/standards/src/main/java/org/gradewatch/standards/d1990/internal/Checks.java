package org.gradewatch.standards.d1990.internal;

import java.util.Collection;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Message;

/** The usual shape of a diagnostic: it passes unless some places are at fault, and then it lists them. */
public final class Checks {
    private Checks() {}

    public static Diagnostic of(String name, String clause, Collection<?> atFault, String whenNone, String whenSome) {
        return of(name, clause, atFault, Message.plain(whenNone), Message.plain(whenSome));
    }

    public static Diagnostic of(String name, String clause, Collection<?> atFault, Message whenNone, Message whenSome) {
        return atFault.isEmpty()
                ? Diagnostic.passed(name, clause, whenNone)
                : Diagnostic.failed(name, clause, Message.of("{}: {}.", whenSome, Phrases.listed(atFault)));
    }
}
