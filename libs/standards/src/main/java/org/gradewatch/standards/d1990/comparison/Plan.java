package org.gradewatch.standards.d1990.comparison;

import java.util.List;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/**
 * How many pieces and mills detect a loss (D1990 X11.2.3).
 *
 * @param millCorrelation between two pieces of one mill; the message says where it came from
 * @param verdict the least sample whose Wilcoxon test has the power; null if no sample has against this baseline
 * @param millLevel likewise for the mill-level test, whose false alarms stay at 5 %
 * @param curve some usual sample sizes
 * @param advised the sample to draw; null where {@code verdict} is
 */
public record Plan(
        Property property,
        double lossPct,
        double powerPct,
        int nBaseline,
        int piecesPerMill,
        double millCorrelation,
        @Nullable Power verdict,
        @Nullable Power millLevel,
        List<Power> curve,
        String message,
        @Nullable AdvisedSample advised) {

    public Plan {
        curve = List.copyOf(curve);
    }

    public Plan(
            Property property,
            double lossPct,
            double powerPct,
            int nBaseline,
            int piecesPerMill,
            double millCorrelation,
            @Nullable Power verdict,
            @Nullable Power millLevel,
            List<Power> curve,
            String message) {
        this(
                property,
                lossPct,
                powerPct,
                nBaseline,
                piecesPerMill,
                millCorrelation,
                verdict,
                millLevel,
                curve,
                message,
                null);
    }
}
