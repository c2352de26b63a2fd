package org.gradewatch.standards.d245;

import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** One multiplier on the way from clear wood to a design value. */
public record Adjustment(
        String clause,
        String description,
        double factor,
        @Nullable Message wording) {
    private static final double CLEAR_SPECIMEN_DEPTH_IN = 2;

    public Adjustment(String clause, String description, double factor) {
        this(clause, description, factor, null);
    }

    /** A piece shallower than the clear specimen gets no increase. */
    public static Adjustment forDepth(double depthIn) {
        Message said = Message.of("Depth factor (2 in./d)^(1/9), at most 1, for d = {depth}", Measures.inches(depthIn));
        return new Adjustment(
                "D245 7.2", said.text(), Math.min(1, Math.pow(CLEAR_SPECIMEN_DEPTH_IN / depthIn, 1.0 / 9)), said);
    }

    Step appliedTo(double psi) {
        return Step.of(clause, wording == null ? Message.plain(description) : wording)
                .with("factor", factor)
                .gives(psi * factor, "psi");
    }
}
