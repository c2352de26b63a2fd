package org.gradewatch.reporting.grading;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.standards.d245.KnotLimit;
import org.gradewatch.standards.d245.StressGrade;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** A stress grade in the words and fractions of its page. */
public record GradeDisplay(
        StressGrade grade, String drawing, List<KnotRow> knots, boolean sawCuts, List<ValueRow> values) {
    private static final Map<String, String> SYMBOLS =
            Map.of("ft_psi", "Ft", "fv_psi", "Fv", "fc_psi", "Fc", "fc_perp_psi", "Fc⊥", "e_psi", "E");
    private static final Map<String, String> MEANINGS = Map.of(
            "fb_psi", "Bending",
            "fb_narrow_face_load_psi", "Bending, load on the narrow face",
            "fb_wide_face_load_psi", "Bending, load on the wide face",
            "ft_psi", "Tension parallel to grain",
            "fv_psi", "Shear",
            "fc_psi", "Compression parallel to grain",
            "fc_perp_psi", "Compression perpendicular to grain",
            "e_psi", "Modulus of elasticity");

    public record KnotRow(
            String place,
            String heading,
            String face,
            String size,
            @Nullable String narrowFaceLoad,
            @Nullable String wideFaceLoad,
            @Nullable String besideSawCut,
            List<Step> working) {}

    public record ValueRow(String name, String symbol, String meaning, double psi, List<Step> working) {}

    static GradeDisplay of(StressGrade grade, GraderSizes sizes) {
        List<ValueRow> values = grade.designValues().entrySet().stream()
                .map(value -> new ValueRow(
                        value.getKey(),
                        SYMBOLS.getOrDefault(value.getKey(), "Fb"),
                        MEANINGS.getOrDefault(value.getKey(), value.getKey()),
                        value.getValue(),
                        Objects.requireNonNull(grade.working().get(value.getKey()))))
                .toList();
        return new GradeDisplay(
                grade,
                new SectionDrawing(grade, sizes).svg(),
                grade.knotLimits().stream().map(limit -> knot(limit, sizes)).toList(),
                grade.knotLimits().stream().anyMatch(limit -> limit.besideSawCutIn() != null),
                values);
    }

    public List<Step> gradeWorking() {
        return Objects.requireNonNull(grade.working().get("grade"));
    }

    private static KnotRow knot(KnotLimit limit, GraderSizes sizes) {
        String place = switch (limit.place()) {
            case NARROW_FACE -> "Narrow face";
            case WIDE_FACE -> "Wide face";
            case WIDE_FACE_CENTERLINE -> "Wide face, centerline";
            case WIDE_FACE_EDGE -> "Wide face, edge";
            case SURFACE -> "Anywhere";
        };
        return new KnotRow(
                place,
                "Working: knots, " + place.toLowerCase(Locale.ROOT),
                sizes.figure(limit.faceIn()),
                sizes.figure(limit.knotSizeIn()),
                figure(sizes, limit.narrowFaceLoadIn()),
                figure(sizes, limit.wideFaceLoadIn()),
                figure(sizes, limit.besideSawCutIn()),
                limit.working());
    }

    private static @Nullable String figure(GraderSizes sizes, @Nullable Double value) {
        return value == null ? null : sizes.figure(value);
    }
}
