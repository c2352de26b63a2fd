package org.gradewatch.standards.d1990.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.d1990.Rules;
import org.gradewatch.standards.d1990.internal.Checks;
import org.gradewatch.standards.d1990.internal.Correction;
import org.gradewatch.standards.d1990.internal.Phrases;
import org.gradewatch.standards.d1990.internal.Tally;
import org.gradewatch.standards.d1990.internal.adjusting.Adjustments;
import org.gradewatch.standards.d1990.internal.adjusting.MoistureAdjustment;
import org.gradewatch.standards.d1990.internal.adjusting.Stresses;
import org.gradewatch.standards.d1990.internal.adjusting.Trail;
import org.gradewatch.standards.d1990.internal.cells.TestData;
import org.gradewatch.standards.d1990.internal.cells.TestData.TestCell;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.statistics.SortedSample;
import org.gradewatch.standards.working.Diagnostic;

/** Whether the pieces were tested within the reach of the models that adjust them (A1.1, X2.3.4). */
public final class ConditionChecks {
    private static final String SPAN_RANGE = "span_range";
    private static final String MOISTURE_DISTANCE = "moisture_distance";
    private static final double LEAST_DEPTHS = 6;
    private static final double MOST_DEPTHS = 30;
    private static final double MOST_MOISTURE_POINTS = 5;

    private ConditionChecks() {}

    public static List<Diagnostic> of(TestData data, Adjustments adjustments, Rules rules) {
        List<Diagnostic> checks = new ArrayList<>();
        if (Correction.SPAN_RANGE.isMadeIn(rules)) {
            checks.add(spanRange(data, adjustments));
        }
        if (Correction.MOISTURE_DISTANCE.isMadeIn(rules)) {
            checks.add(moistureDistance(data));
        }
        return checks;
    }

    private static Diagnostic spanRange(TestData data, Adjustments adjustments) {
        var outside = new Tally();
        boolean anyChecked = false;
        for (TestCell cell : data.cells()) {
            for (Specimen piece : cell.readings().pieces()) {
                Double depths = countsAsBent(piece, cell.property()) ? adjustments.spanToDepth(piece) : null;
                anyChecked |= depths != null;
                if (depths != null && (depths < LEAST_DEPTHS || depths > MOST_DEPTHS)) {
                    outside.add(piece.specimenId());
                }
            }
        }
        if (!anyChecked) {
            return Diagnostic.notRun(SPAN_RANGE, "X2.3.4", "No piece has a bending span.");
        }
        return outside.isEmpty()
                ? Diagnostic.passed(SPAN_RANGE, "X2.3.4", "Every recorded bending span is from 6 to 30 depths.")
                : Diagnostic.failed(
                        SPAN_RANGE,
                        "X2.3.4",
                        "Bent over a span outside the 6 to 30 depths for which the size adjustment holds; check the span and its unit: "
                                + outside + ".");
    }

    /** Once for each piece: under its MOR, or else under its MOE. */
    private static boolean countsAsBent(Specimen piece, Property property) {
        return property == Property.MOR
                || (property == Property.MOE
                        && Stresses.modeOf(piece) == TestMode.BENDING
                        && Stresses.of(piece, Property.MOR, Trail.quiet()) == null);
    }

    private static Diagnostic moistureDistance(TestData data) {
        List<String> far = new ArrayList<>();
        boolean anyChecked = false;
        for (TestCell cell : data.cells()) {
            double[] readings = cell.readings().pieces().stream()
                    .map(Specimen::moisturePct)
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            if (readings.length == 0) {
                continue;
            }
            anyChecked = true;
            double median = SortedSample.of(readings).median();
            if (Precision.clean(Math.abs(median - MoistureAdjustment.STANDARD_PCT)) > MOST_MOISTURE_POINTS) {
                far.add(cell.cell() + " (" + Phrases.number(median) + " %)");
            }
        }
        if (!anyChecked) {
            return Diagnostic.notRun(MOISTURE_DISTANCE, "A1.1", "No piece has a moisture reading.");
        }
        return Checks.of(
                MOISTURE_DISTANCE,
                "A1.1",
                far.stream().distinct().toList(),
                "Every cell's median moisture is within 5 points of 15 %.",
                "The median moisture is over 5 points from 15 %, where its adjustment grows unreliable");
    }
}
