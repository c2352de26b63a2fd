package org.gradewatch.standards.d5456;

import java.util.List;
import java.util.stream.Stream;

/**
 * How one lot stands against the control levels. Any result can put it on hold; it is cleared only without doubts.
 *
 * @param leftOut pieces of other products or plants, or of side tests such as durability
 */
public record LotCheck(List<ControlPoint> points, List<String> doubts, int leftOut) {

    /** What may be done with the lot. */
    public enum Outcome {
        IN_CONTROL,
        /** Below a control level: to be re-examined before it ships (10.5.2). */
        HOLD,
        INCONCLUSIVE
    }

    public LotCheck {
        points = List.copyOf(points);
        doubts = List.copyOf(doubts);
    }

    public Outcome outcome() {
        if (points.stream().anyMatch(ControlPoint::below)) {
            return Outcome.HOLD;
        }
        return doubts.isEmpty() ? Outcome.IN_CONTROL : Outcome.INCONCLUSIVE;
    }

    public LotCheck withDoubt(String doubt) {
        return new LotCheck(
                points, Stream.concat(doubts.stream(), Stream.of(doubt)).toList(), leftOut);
    }
}
