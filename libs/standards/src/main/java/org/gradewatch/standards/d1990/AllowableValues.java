package org.gradewatch.standards.d1990;

import org.gradewatch.standards.d1990.internal.design.DesignFactors;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;

/** Section 12 read backwards, from a design value to the characteristic value behind it. */
public final class AllowableValues {

    private AllowableValues() {}

    /** The strength at the characteristic size that a dry Fb, Ft or Fc of a tested size stands for. */
    public static double impliedFifthPercentile(
            Property strength, double publishedPsi, NominalSize size, DerivationSettings settings) {
        return publishedPsi
                * DesignFactors.divisor(strength)
                / DesignFactors.widthFactor(strength, size.dressedWidthIn())
                / DesignFactors.lengthFactor(strength, settings.lengthIn());
    }
}
