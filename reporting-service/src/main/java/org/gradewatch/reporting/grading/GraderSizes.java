package org.gradewatch.reporting.grading;

import java.math.BigInteger;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d245.Measures;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.QuantityUnit;

/** Sizes as graders write them: in inches and fractions, or in millimetres. */
record GraderSizes(StressUnit unit) {
    /** Such as 2 1/8; a size that is no whole number of sixteenths stays decimal. */
    String figure(double inches) {
        if (unit == StressUnit.MPA) {
            return unit.figure(Quantity.inches(inches));
        }
        long sixteenths = Math.round(inches * 16);
        if (Math.abs(sixteenths - inches * 16) > 1e-9 || sixteenths % 16 == 0) {
            return Measures.text(inches);
        }
        long common = BigInteger.valueOf(sixteenths).gcd(BigInteger.valueOf(16)).longValue();
        String fraction = sixteenths % 16 / common + "/" + 16 / common;
        return sixteenths < 16 ? fraction : sixteenths / 16 + "\u00a0" + fraction;
    }

    String withUnit(double inches) {
        return figure(inches) + " " + unit.label(QuantityUnit.INCH);
    }
}
