package org.gradewatch.standards.d1990.comparison;

import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Step;
import org.gradewatch.standards.working.Worded;
import org.jspecify.annotations.Nullable;

/**
 * A check of our own beside the verdict. It is no part of D1990 and moves no stage.
 *
 * @param warns whether this check sees a loss
 * @param pValue with {@code working}, null when the check could not be run; the message then says why
 */
public record Advice(
        AdviceKind kind,
        boolean warns,
        @Nullable Double pValue,
        String message,
        @Nullable Step working,
        @Nullable Message wording)
        implements Worded {
    public Advice(AdviceKind kind, boolean warns, @Nullable Double pValue, String message, @Nullable Step working) {
        this(kind, warns, pValue, message, working, null);
    }

    static Advice of(AdviceKind kind, boolean warns, double pValue, Message message, Step working) {
        return new Advice(kind, warns, pValue, message.text(), working, message.unlessPlain());
    }

    static Advice notRun(AdviceKind kind, String reason) {
        return new Advice(kind, false, null, "Not run: " + reason + ".", null);
    }
}
