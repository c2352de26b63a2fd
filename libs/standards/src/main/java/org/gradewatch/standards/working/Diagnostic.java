package org.gradewatch.standards.working;

import org.jspecify.annotations.Nullable;

/** A named check. The name is what an engineer waives, so it is unique within a result and never changes. */
public record Diagnostic(
        String name,
        Outcome outcome,
        String clause,
        String message,
        @Nullable Message wording) implements Worded {
    public Diagnostic(String name, Outcome outcome, String clause, String message) {
        this(name, outcome, clause, message, null);
    }

    public static Diagnostic of(String name, Outcome outcome, String clause, Message message) {
        return new Diagnostic(name, outcome, clause, message.text(), message.unlessPlain());
    }

    public static Diagnostic passed(String name, String clause, String message) {
        return new Diagnostic(name, Outcome.PASSED, clause, message);
    }

    public static Diagnostic passed(String name, String clause, Message message) {
        return of(name, Outcome.PASSED, clause, message);
    }

    public static Diagnostic failed(String name, String clause, String message) {
        return new Diagnostic(name, Outcome.FAILED, clause, message);
    }

    public static Diagnostic failed(String name, String clause, Message message) {
        return of(name, Outcome.FAILED, clause, message);
    }

    public static Diagnostic notRun(String name, String clause, String message) {
        return new Diagnostic(name, Outcome.NOT_RUN, clause, message);
    }

    public static Diagnostic notRun(String name, String clause, Message message) {
        return of(name, Outcome.NOT_RUN, clause, message);
    }

    public boolean blocks() {
        return outcome == Outcome.FAILED;
    }

    /** This check with a failure marked as waived; any other outcome stays as it is. */
    public Diagnostic waived() {
        return blocks() ? new Diagnostic(name, Outcome.WAIVED, clause, message, wording) : this;
    }
}
