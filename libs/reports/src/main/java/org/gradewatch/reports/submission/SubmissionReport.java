package org.gradewatch.reports.submission;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gradewatch.reports.Report;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.CellDistribution;
import org.gradewatch.standards.d1990.CellStatistics;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.Service;
import org.gradewatch.standards.d1990.UnrunCheck;
import org.gradewatch.standards.d1990.WorkedValue;

/** The documentation of a derivation that D1990 Section 5 asks for. */
public final class SubmissionReport {
    private static final int HALF_PAGE_PX = 320;
    private static final int MOST_CELLS_PLOTTED_IN_FULL = 12;

    private SubmissionReport() {}

    public static Report of(Submission submission, StressUnit unit) {
        DerivationResult result = submission.result();
        var values = new HashMap<String, Object>();
        values.put("subject", submission.subject());
        values.put("facts", submission.facts());
        values.put("warnings", submission.warnings());
        values.put("waivers", submission.waivers());
        values.put("unrun", UnrunCheck.among(result.diagnostics(), submission.reasons()));
        values.put("result", result);
        values.put(
                "cell_count",
                result.statistics().stream()
                        .map(SubmissionReport::cellOf)
                        .distinct()
                        .count());
        var methods = new Methods(result.settings());
        values.put(
                "methods",
                Map.of(
                        "statistics",
                        methods.statistics(),
                        "adjustments",
                        methods.adjustments(),
                        "allowable",
                        methods.allowable()));
        values.put("tables", tables(result));
        values.put("examples", examples(submission));
        var charts = new StudyCharts(unit, HALF_PAGE_PX);
        List<CellDistribution> plotted = typical(submission.distributions());
        values.put("cells", plotted.stream().map(charts::cell).toList());
        values.put(
                "every_cell_plotted",
                plotted.size() == submission.distributions().size());
        values.put(
                "overview",
                plotted.stream()
                        .map(CellDistribution::property)
                        .distinct()
                        .sorted()
                        .flatMap(property -> charts.overview(result, property).stream())
                        .toList());
        return Report.of("submission/report", unit, values);
    }

    private static String cellOf(CellStatistics cell) {
        return cell.species() + " " + cell.grade() + " " + cell.size();
    }

    private static Map<String, Object> tables(DerivationResult result) {
        return Map.of(
                "dry", ValueTables.design(result, Service.DRY),
                "wet", ValueTables.design(result, Service.WET),
                "characteristic", ValueTables.characteristic(result),
                "bases", ValueTables.bases(result),
                "unadjusted", EvidenceTables.unadjusted(result),
                "adjusted", EvidenceTables.adjusted(result),
                "quality", EvidenceTables.gradeQuality(result),
                "members", EvidenceTables.groupMembers(result),
                "tests", EvidenceTables.groupTests(result),
                "checks", EvidenceTables.cellChecks(result));
    }

    private static Map<String, List<WorkedValue>> examples(Submission submission) {
        Set<String> characteristic = submission.result().characteristicValues().stream()
                .map(ValueTables::idOf)
                .collect(Collectors.toSet());
        Predicate<WorkedValue> piece = value -> value.id().endsWith("/specimen");
        Predicate<WorkedValue> ofGrade = value -> characteristic.contains(value.id());
        Predicate<WorkedValue> allowable = value -> value.id().matches(".*/(dry|wet)/[a-z_]+");
        List<WorkedValue> all = submission.working().items();
        return Map.of(
                "pieces", Examples.covering(all.stream().filter(piece).toList()),
                "characteristic", Examples.covering(all.stream().filter(ofGrade).toList()),
                "allowable", Examples.covering(all.stream().filter(allowable).toList()));
    }

    /** 5.2 asks for typical data sets. Of many cells, the weakest of each grade and property is shown. */
    private static List<CellDistribution> typical(List<CellDistribution> cells) {
        Comparator<CellDistribution> weakest = Comparator.comparingDouble(
                cell -> Objects.requireNonNullElse(cell.toleranceLimitPsi(), Double.POSITIVE_INFINITY));
        var chosen = new LinkedHashMap<List<Object>, CellDistribution>();
        cells.forEach(
                cell -> chosen.merge(List.of(cell.grade(), cell.property()), cell, BinaryOperator.minBy(weakest)));
        return (cells.size() <= MOST_CELLS_PLOTTED_IN_FULL ? cells : chosen.values())
                .stream()
                        .sorted(Comparator.comparing(CellDistribution::property))
                        .toList();
    }
}
