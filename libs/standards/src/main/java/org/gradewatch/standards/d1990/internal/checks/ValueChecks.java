package org.gradewatch.standards.d1990.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gradewatch.standards.d1990.CellCheck;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.internal.Checks;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.d1990.internal.Phrases;
import org.gradewatch.standards.d1990.internal.cells.TestData;
import org.gradewatch.standards.d1990.internal.characteristic.GradeValues;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.statistics.PointEstimateRule;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.jspecify.annotations.Nullable;

/** The diagnostics of the tested characteristic values (Section 9, 12.6), taken before any is estimated. */
public final class ValueChecks {
    private ValueChecks() {}

    public static List<Diagnostic> of(TestData data, GradeValues values, DerivationSettings settings) {
        List<String> without = new ArrayList<>();
        for (Grade grade : data.grades()) {
            for (Property property : Measure.PROPERTIES) {
                if (!data.cells(grade, property).isEmpty()
                        && !values.of(grade, Measure.limit(property)).isKnown()) {
                    without.add(grade + " " + property.label());
                }
            }
        }
        List<CellCheck> cells = values.all().stream()
                .flatMap(value -> value.cellChecks().stream())
                .toList();
        List<CellCheck> strengths =
                cells.stream().filter(cell -> cell.property() != Property.MOE).toList();
        List<Diagnostic> checks = new ArrayList<>(List.of(
                Checks.of(
                        "tolerance_limit",
                        "9.1",
                        without,
                        "Every tested property has the 28 pieces that a tolerance limit needs.",
                        "Fewer than 28 pieces of the controlling species, so these pieces are not used, and any value shown comes from another property or grade"),
                cellCheck("cell_interval", "9.3", cells, CellCheck::upperLimitPsi, "upper 75 % limit"),
                cellCheck("cell_cap", "12.6", strengths, CellCheck::capPsi, "point estimate with its allowance")));
        if (settings.pointEstimate() == PointEstimateRule.HYNDMAN_FAN_7) {
            checks.add(Diagnostic.failed(
                    "point_estimate_rule",
                    "12.6",
                    "The spreadsheet rule overstates the 5th percentile, and so the caps."));
        }
        return checks;
    }

    private static Diagnostic cellCheck(
            String name,
            String clause,
            List<CellCheck> cells,
            Function<CellCheck, @Nullable Double> limit,
            String what) {
        List<String> small = new ArrayList<>();
        List<Message> lower = new ArrayList<>();
        for (CellCheck cell : cells) {
            String species = cell.addedSpecies();
            String place = (species == null ? "" : species + " ") + cell.grade() + " " + cell.size() + " "
                    + cell.property().label();
            Double psi = limit.apply(cell);
            if (psi == null) {
                small.add(place + " (" + cell.n() + ")");
            } else if (species == null && psi < cell.pooledLimitPsi()) {
                lower.add(Message.of(
                        "{} ({cell:figure} against {pooled})",
                        place,
                        Quantity.psi(psi),
                        Quantity.psi(cell.pooledLimitPsi())));
            }
        }
        Message found = lower.isEmpty()
                ? Message.of("No tolerance limit exceeds a cell's {}.", what)
                : Message.of(
                        "The grade's value was lowered to at most the {} of {}.",
                        what,
                        Phrases.listing(lower, lower.size()));
        if (cells.isEmpty()) {
            return Diagnostic.notRun(name, clause, "There is no tolerance limit to check.");
        }
        return small.isEmpty()
                ? Diagnostic.passed(name, clause, found)
                : Diagnostic.notRun(
                        name,
                        clause,
                        Message.of("Too few pieces to check {}. Of the rest: {}", Phrases.listed(small), found));
    }
}
