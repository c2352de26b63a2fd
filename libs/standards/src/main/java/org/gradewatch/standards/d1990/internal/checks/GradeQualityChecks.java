package org.gradewatch.standards.d1990.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.gradewatch.standards.d1990.CellQuality;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.Edition;
import org.gradewatch.standards.d1990.internal.Checks;
import org.gradewatch.standards.d1990.internal.Phrases;
import org.gradewatch.standards.d1990.internal.adjusting.GradeQuality;
import org.gradewatch.standards.d1990.internal.cells.TestData;
import org.gradewatch.standards.specimens.Cell;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Diagnostic;

/** The diagnostics of 8.2 and 8.3.1. */
public final class GradeQualityChecks {
    private static final String NAME = "grade_quality";

    private GradeQualityChecks() {}

    public static List<Diagnostic> of(GradeQuality quality, TestData data, DerivationSettings settings) {
        List<Diagnostic> checks = new ArrayList<>();
        if (!quality.unreadable().isEmpty()) {
            checks.add(Diagnostic.failed(
                    "strength_ratios",
                    "8.2.1",
                    "The knot or slope of grain gives no strength ratio, so the GQI lacks " + quality.unreadable()
                            + ". The working of each piece has the cause."));
        }
        List<CellQuality> observed = quality.cells().stream()
                .filter(cell -> cell.observedGqi() != null)
                .toList();
        if (observed.isEmpty()) {
            checks.add(
                    Diagnostic.notRun(
                            NAME,
                            "8.2",
                            "No cell has the 19 strength ratios that a GQI needs, so a sample better than its grade has not been lowered."));
            return checks;
        }
        List<String> unassigned = observed.stream()
                .filter(cell -> cell.assignedGqi() == null)
                .map(cell -> cell.grade().name())
                .distinct()
                .toList();
        if (!unassigned.isEmpty()) {
            checks.add(Diagnostic.failed(
                    NAME, "8.2.1", "The settings assign no GQI to compare with: " + Phrases.listed(unassigned) + "."));
        } else {
            checks.add(settings.edition() == Edition.D1990_00 ? singleRule(observed) : twoRules(observed));
        }
        List<String> unobserved = unobserved(observed, data);
        if (!unobserved.isEmpty()) {
            checks.add(Diagnostic.notRun(
                    "grade_quality_cells",
                    "8.2.4",
                    "Fewer than 19 strength ratios, so no GQI: " + Phrases.listed(unobserved) + "."));
        }
        return checks;
    }

    private static Diagnostic twoRules(List<CellQuality> cells) {
        List<String> lowered = cells.stream()
                .filter(cell -> cell.strengthFactor() != 1)
                .map(cell -> place(cell) + " (GQI " + cell.observedGqi() + " against " + cell.assignedGqi() + ")")
                .toList();
        return Diagnostic.passed(
                NAME,
                "8.2.4, 8.3.1",
                lowered.isEmpty()
                        ? "No grade's average GQI is more than 5 points above the assigned one, and no cell's more than 7."
                        : "Better than the grade, and lowered to comply: " + Phrases.listed(lowered) + ".");
    }

    /** That edition looks at the average over the sizes (X12.4.2), in both directions, and has no adjustment. */
    private static Diagnostic singleRule(List<CellQuality> cells) {
        List<String> apart = new ArrayList<>();
        for (CellQuality cell : cells) {
            double average = Objects.requireNonNull(cell.gradeAverageGqi());
            double assigned = Objects.requireNonNull(cell.assignedGqi());
            if (GradeQuality.exceeds(average, assigned, GradeQuality.AVERAGE_MARGIN)
                    || GradeQuality.exceeds(assigned, average, GradeQuality.AVERAGE_MARGIN)) {
                apart.add(cell.species() + " " + cell.grade() + " in " + Phrases.key(cell.test()) + " ("
                        + Phrases.number(average) + " against " + Phrases.number(assigned) + ")");
            }
        }
        return Checks.of(
                NAME,
                "D1990-00 8.2",
                apart.stream().distinct().toList(),
                "Every grade's average GQI is within 5 points of the assigned one.",
                "The average GQI is more than 5 points from the assigned one, so the sample must be re-evaluated");
    }

    private static List<String> unobserved(List<CellQuality> observed, TestData data) {
        Set<List<Object>> covered = observed.stream()
                .map(cell -> List.<Object>of(
                        new Cell(cell.species(), cell.grade(), cell.size()),
                        cell.test().strength()))
                .collect(Collectors.toSet());
        return data.cells().stream()
                .filter(cell ->
                        cell.property() != Property.MOE && !covered.contains(List.of(cell.cell(), cell.property())))
                .map(Object::toString)
                .toList();
    }

    private static String place(CellQuality cell) {
        return cell.species() + " " + cell.grade() + " " + cell.size() + " in " + Phrases.key(cell.test());
    }
}
