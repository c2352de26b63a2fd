package org.gradewatch.standards.d1990.internal.characteristic;

import org.gradewatch.standards.d1990.Basis;
import org.gradewatch.standards.d1990.internal.GradeIndices;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Step;

/** Estimates the strengths that a grade was not tested for (9.5). Nothing is estimated from compression or an estimate. */
public final class UntestedProperties {
    private UntestedProperties() {}

    public static void estimate(Grade grade, GradeValues values, GradeIndices indices) {
        GradeValue bending = values.of(grade, Measure.MOR);
        GradeValue tension = values.of(grade, Measure.UTS);
        GradeValue compression = values.of(grade, Measure.UCS);
        boolean fromBending = bending.isKnown();
        boolean fromTension = tension.isKnown();
        if (!compression.isKnown() && !indices.lacksOnlyCompression(grade)) {
            if (fromBending) {
                take(compression, bending, "9.5.2.2", "UCS from MOR, by Eq 4", compressionOverBending(bending.psi()));
            }
            if (fromTension) {
                take(compression, tension, "9.5.3.2", "UCS from UTS, by Eq 6", compressionOverTension(tension.psi()));
            }
            if (fromBending && fromTension) {
                compression.note(
                        Step.of("9.5.4", "The lower of the two estimates").gives(compression.psi(), "psi"));
            }
        }
        if (fromBending && !fromTension) {
            take(tension, bending, "9.5.2.1", "UTS from MOR, by Eq 3", 0.45);
        }
        if (fromTension && !fromBending) {
            take(bending, tension, "9.5.3.1", "MOR from UTS, by Eq 5", 1.2);
        }
    }

    private static double compressionOverBending(double morPsi) {
        double ksi = morPsi / 1000;
        return Precision.clean(morPsi) > 7200 ? 0.39 : 1.55 - 0.32 * ksi + 0.022 * ksi * ksi;
    }

    private static double compressionOverTension(double utsPsi) {
        double ksi = utsPsi / 1000;
        return Precision.clean(utsPsi) > 5400 ? 0.52 : 2.40 - 0.70 * ksi + 0.065 * ksi * ksi;
    }

    private static void take(GradeValue estimate, GradeValue from, String clause, String description, double ratio) {
        estimate.restOn(from);
        estimate.atMost(
                Step.of(clause, description)
                        .with(from.measure().property().key() + "_psi", from.psi())
                        .with("factor", ratio),
                ratio * from.psi(),
                Basis.ESTIMATED);
    }
}
