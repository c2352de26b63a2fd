package org.gradewatch.standards.d1990.internal.adjusting;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** How a section changes with moisture (Appendix X1), with a and b of X1.2. */
public enum Shrinkage {
    REDWOOD_AND_CEDARS(3.454, 0.157, 2.816, 0.128, 22),
    OTHER_SPECIES(6.031, 0.215, 5.062, 0.181, 28);

    /** Whole names only: European redwood is a pine. */
    private static final Set<String> NAMED_IN_X1 =
            Set.of("redwood", "coastredwood", "californiaredwood", "westernredcedar", "northernwhitecedar");

    private final double widthA;
    private final double widthB;
    private final double thicknessA;
    private final double thicknessB;
    private final double fibreSaturationPct;

    Shrinkage(double widthA, double widthB, double thicknessA, double thicknessB, double fibreSaturationPct) {
        this.widthA = widthA;
        this.widthB = widthB;
        this.thicknessA = thicknessA;
        this.thicknessB = thicknessB;
        this.fibreSaturationPct = fibreSaturationPct;
    }

    static Shrinkage of(String species, List<String> alsoLow) {
        String letters = species.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
        return NAMED_IN_X1.contains(letters) || alsoLow.contains(species) ? REDWOOD_AND_CEDARS : OTHER_SPECIES;
    }

    public double widthRatio(double fromPct, double toPct) {
        return remaining(widthA, widthB, toPct) / remaining(widthA, widthB, fromPct);
    }

    public double thicknessRatio(double fromPct, double toPct) {
        return remaining(thicknessA, thicknessB, toPct) / remaining(thicknessA, thicknessB, fromPct);
    }

    private double remaining(double a, double b, double moisturePct) {
        return 1 - (a - b * Math.min(moisturePct, fibreSaturationPct)) / 100;
    }
}
