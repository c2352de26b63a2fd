package org.gradewatch.standards.d1990;

import java.util.Locale;
import org.gradewatch.standards.d1990.internal.SettingChecks;
import org.gradewatch.standards.specimens.Grade;
import org.jspecify.annotations.Nullable;

/**
 * The grade quality index assigned to a grade: its least strength ratios, in percent (7.2, X8). Only Construction,
 * Standard and Utility may leave an index out.
 *
 * @param bendingGqi also used for tension and MOE; 34, 19 and 9 for those three unless given
 * @param compressionGqi without it, the grade gets no estimated or modelled Fc
 */
public record GradeDefinition(
        Grade grade, Double bendingGqi, @Nullable Double compressionGqi) {

    public GradeDefinition(@Nullable Grade grade, @Nullable Double bendingGqi, @Nullable Double compressionGqi) {
        this.grade = SettingChecks.required("grades.grade", grade);
        Double usual = lightFramingGqi(this.grade);
        this.bendingGqi = percent("grades.bending_gqi", bendingGqi == null ? usual : bendingGqi);
        this.compressionGqi =
                usual != null && compressionGqi == null ? null : percent("grades.compression_gqi", compressionGqi);
    }

    /** The usual bending index of those three, by name or by the short form on a grade stamp; null for any other. */
    public static @Nullable Double lightFramingGqi(Grade grade) {
        return switch (grade.name().toLowerCase(Locale.ROOT).replace(".", "")) {
            case "construction", "constr", "const" -> 34.0;
            case "standard", "stand", "std" -> 19.0;
            case "utility", "util" -> 9.0;
            default -> null;
        };
    }

    private static Double percent(String field, @Nullable Double value) {
        return SettingChecks.within(field, SettingChecks.required(field, value), 1, 100);
    }
}
