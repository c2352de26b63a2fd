package org.gradewatch.standards.d1990.internal.checks;

import java.util.ArrayList;
import java.util.List;
import org.gradewatch.standards.d1990.GradeDefinition;
import org.gradewatch.standards.d1990.internal.Checks;
import org.gradewatch.standards.d1990.internal.GradeIndices;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.d1990.internal.Phrases;
import org.gradewatch.standards.d1990.internal.characteristic.GradeModel;
import org.gradewatch.standards.d1990.internal.characteristic.GradeValues;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.working.Diagnostic;

/** The diagnostics of Section 11. */
public final class GradeModelChecks {
    private static final String ANCHORS = "grade_anchors";

    private GradeModelChecks() {}

    public static List<Diagnostic> of(List<Grade> tested, GradeValues values, GradeIndices indices) {
        List<Diagnostic> checks = new ArrayList<>(ofModel(tested, values, indices));
        List<Grade> withoutFc = values.gradesWithValues().stream()
                .filter(grade -> indices.lacksOnlyCompression(grade)
                        && !values.of(grade, Measure.UCS).isKnown())
                .toList();
        if (!withoutFc.isEmpty()) {
            checks.add(Diagnostic.notRun(
                    "compression_index",
                    "11.2",
                    "No Fc until the settings give the grade a compression index: " + Phrases.listed(withoutFc) + "."));
        }
        return checks;
    }

    private static List<Diagnostic> ofModel(List<Grade> tested, GradeValues values, GradeIndices indices) {
        List<Measure> anchored = Measure.ALL.stream()
                .filter(measure -> GradeModel.anchored(values, measure))
                .toList();
        List<Grade> asked = indices.given().stream()
                .map(GradeDefinition::grade)
                .filter(grade -> !tested.contains(grade))
                .toList();
        if (anchored.isEmpty()) {
            String message = "The grade model needs values for both SS and No.2, so only tested grades get values.";
            return List.of(
                    asked.isEmpty()
                            ? Diagnostic.notRun(ANCHORS, "11.1, X8.1", message)
                            : Diagnostic.failed(
                                    ANCHORS, "11.1, X8.1", message + " None for " + Phrases.listed(asked) + "."));
        }
        List<Measure> halfAnchored = Measure.ALL.stream()
                .filter(measure -> values.of(Grade.SS, measure).isKnown()
                        != values.of(Grade.NO_2, measure).isKnown())
                .toList();
        return List.of(
                Checks.of(
                        ANCHORS,
                        "11.1, X8.1",
                        halfAnchored,
                        "SS and No.2 anchor the grade model.",
                        "Only one of SS and No.2 has a value, so the untested grades get none"),
                order(values, anchored),
                Checks.of(
                        "assigned_gqi",
                        "11.2",
                        tested.stream()
                                .filter(grade -> indices.definition(grade).isEmpty()
                                        || (indices.lacksOnlyCompression(grade)
                                                && values.of(grade, Measure.UCS).isKnown()))
                                .toList(),
                        "Every tested grade has an assigned GQI.",
                        "No assigned GQI, so the grade keeps its own values, unchecked by the model"),
                extrapolation(asked, indices));
    }

    private static Diagnostic order(GradeValues values, List<Measure> anchored) {
        List<Measure> inverted = anchored.stream()
                .filter(measure -> values.of(Grade.SS, measure).psi()
                        < values.of(Grade.NO_2, measure).psi())
                .toList();
        return Checks.of(
                "grade_order",
                "6.1, 11.1",
                inverted,
                "SS is at least as high as No.2 in every value.",
                "SS is lower than No.2, so the grade model does not fit");
    }

    /** The standard itself supports the model for No.3 and Stud (Note X8.1). Other grades need their own evidence. */
    private static Diagnostic extrapolation(List<Grade> untested, GradeIndices indices) {
        List<Grade> beyond = new ArrayList<>();
        for (Grade grade : untested) {
            for (boolean compression : List.of(false, true)) {
                boolean outside = indices.gqi(grade, compression)
                        .filter(gqi -> gqi
                                        < indices.gqi(Grade.NO_2, compression).orElseThrow()
                                || gqi > indices.gqi(Grade.SS, compression).orElseThrow())
                        .isPresent();
                if (outside && !indices.isStandard(grade) && !beyond.contains(grade)) {
                    beyond.add(grade);
                }
            }
        }
        return Checks.of(
                "grade_extrapolation",
                "11.2.1",
                beyond,
                "Only No.3 and Stud are modelled beyond the anchors, as X8.2.1 provides.",
                "Untested, and below No.2 or above SS, so in need of evidence that the model is conservative");
    }
}
