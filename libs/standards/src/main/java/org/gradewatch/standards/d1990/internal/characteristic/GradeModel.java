package org.gradewatch.standards.d1990.internal.characteristic;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.standards.d1990.Basis;
import org.gradewatch.standards.d1990.GradeDefinition;
import org.gradewatch.standards.d1990.internal.Correction;
import org.gradewatch.standards.d1990.internal.GradeIndices;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Step;

/**
 * Gives the other grades their values from those of SS and No.2 (Section 11, X8). A tested grade keeps its own value
 * if that is lower, and an untested one gets no more than a tested one of equal or higher index. The line is not followed
 * above SS.
 */
public final class GradeModel {
    /** Below No.2, MOE falls to 80 % at a GQI of 9 (X8.1.3). */
    private static final double MOE_LOSS = 0.2;

    private static final double MOE_LOSS_AT_GQI = 9;

    private final GradeIndices indices;

    public GradeModel(GradeIndices indices) {
        this.indices = indices;
    }

    public static boolean anchored(GradeValues values, Measure measure) {
        return values.of(Grade.SS, measure).isKnown()
                && values.of(Grade.NO_2, measure).isKnown();
    }

    public void fill(GradeValues values) {
        List<Grade> grades = Stream.of(
                        Grade.STANDARD,
                        indices.given().stream().map(GradeDefinition::grade).toList(),
                        values.gradesWithValues())
                .flatMap(List::stream)
                .distinct()
                .toList();
        for (Measure measure : Measure.ALL) {
            if (anchored(values, measure)) {
                fill(
                        grades.stream()
                                .filter(grade -> indices.gqi(grade, measure.equals(Measure.UCS))
                                        .isPresent())
                                .map(grade -> values.of(grade, measure))
                                .toList(),
                        values.of(Grade.SS, measure),
                        values.of(Grade.NO_2, measure));
            }
        }
    }

    private void fill(List<GradeValue> indexed, GradeValue select, GradeValue second) {
        List<GradeValue> tested = indexed.stream().filter(GradeValue::isKnown).toList();
        indexed.stream()
                .filter(value -> !value.equals(select) && !value.equals(second))
                .forEach(value -> model(value, select, second));
        if (Correction.UNTESTED_GRADE_LIMIT.isMadeIn(indices.rules())) {
            indexed.stream().filter(value -> !tested.contains(value)).forEach(value -> holdToTested(value, tested));
        }
    }

    /** Wood that fell short of the line in one grade shows that the line is too high for the grades beneath it. */
    private void holdToTested(GradeValue value, List<GradeValue> tested) {
        tested.stream()
                .filter(other ->
                        gqi(other) >= gqi(value) && Precision.clean(other.psi()) < Precision.clean(value.psi()))
                .min(Comparator.comparingDouble(GradeValue::psi))
                .ifPresent(lowest -> {
                    value.restOn(lowest);
                    value.set(
                            Step.of("11.1, 11.2", "No more than a tested grade of equal or higher index")
                                    .with("tested_grade", lowest.grade().name())
                                    .with("tested_gqi", gqi(lowest)),
                            lowest.psi(),
                            Basis.GRADE_MODEL);
                });
    }

    private double gqi(GradeValue value) {
        return indices.gqi(value.grade(), value.measure().equals(Measure.UCS)).orElseThrow();
    }

    private void model(GradeValue value, GradeValue select, GradeValue second) {
        Property property = value.measure().property();
        boolean compression = property == Property.UCS;
        double gqi = gqi(value);
        double selectGqi = gqi(select);
        double secondGqi = gqi(second);
        boolean tested = value.isKnown();
        value.restOn(second);
        Step step;
        double modelled;
        if (gqi < secondGqi) {
            double share = property == Property.MOE
                    ? 1 - MOE_LOSS * (secondGqi - gqi) / Math.max(1, secondGqi - MOE_LOSS_AT_GQI)
                    : gqi / secondGqi;
            modelled = share * second.psi();
            step = Step.of(
                    "11.2, X8.1.3",
                    property == Property.MOE
                            ? "On the line from No.2 to 80 % of it at a GQI of 9"
                            : "On the line from No.2 to the origin");
        } else {
            value.restOn(select);
            modelled = second.psi()
                    + (select.psi() - second.psi()) * Math.min(1, (gqi - secondGqi) / (selectGqi - secondGqi));
            step = Step.of("11.2, X8.1.3", "On the line between No.2 and SS, and no further than SS")
                    .with("ss_psi", select.psi())
                    .with("ss_gqi", selectGqi);
        }
        step = step.with("no2_psi", second.psi()).with("no2_gqi", secondGqi).with("gqi", gqi);
        if (value.grade().equals(Grade.NO_1) && gqi >= secondGqi) {
            value.note(step.gives(modelled, "psi"));
            double share = property == Property.MOE ? 1 : compression ? 0.95 : 0.85;
            modelled = Math.max(share * modelled, second.psi());
            step = Step.of("Note 17, X8.2.1", "No.1 takes a share of the line, and never less than No.2")
                    .with("factor", share);
        }
        value.atMost(step, modelled, Basis.GRADE_MODEL);
        if (tested) {
            value.note(Step.of("11.1", "The lower of the grade's own value and the model's")
                    .gives(value.psi(), "psi"));
        }
    }
}
