package org.gradewatch.reports.submission;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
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

    private record Content(
            Submission submission,
            DerivationResult result,
            List<UnrunCheck> unrun,
            long cellCount,
            Methods methods,
            Tables tables,
            WorkedExamples examples,
            List<StudyCharts.CellFigures> cells,
            boolean everyCellPlotted,
            List<StudyCharts.Figure> overview) {}

    private record Tables(
            ResultTable dry,
            ResultTable wet,
            ResultTable characteristic,
            ResultTable bases,
            List<ResultTable> unadjusted,
            List<ResultTable> adjusted,
            ResultTable quality,
            ResultTable members,
            ResultTable tests,
            ResultTable checks) {}

    private record WorkedExamples(
            List<WorkedValue> pieces, List<WorkedValue> characteristic, List<WorkedValue> allowable) {}

    private SubmissionReport() {}

    public static Report of(Submission submission, StressUnit unit) {
        DerivationResult result = submission.result();
        var charts = new StudyCharts(unit, HALF_PAGE_PX);
        List<CellDistribution> plotted = typical(submission.distributions());
        var content = new Content(
                submission,
                result,
                UnrunCheck.among(result.diagnostics(), submission.reasons()),
                result.statistics().stream()
                        .map(SubmissionReport::cellOf)
                        .distinct()
                        .count(),
                new Methods(result.settings()),
                tables(result),
                examples(submission),
                plotted.stream().map(charts::cell).toList(),
                plotted.size() == submission.distributions().size(),
                plotted.stream()
                        .map(CellDistribution::property)
                        .distinct()
                        .sorted()
                        .flatMap(property -> charts.overview(result, property).stream())
                        .toList());
        return Report.of("submission/report", unit, content);
    }

    private static String cellOf(CellStatistics cell) {
        return cell.species() + " " + cell.grade() + " " + cell.size();
    }

    private static Tables tables(DerivationResult result) {
        return new Tables(
                ValueTables.design(result, Service.DRY),
                ValueTables.design(result, Service.WET),
                ValueTables.characteristic(result),
                ValueTables.bases(result),
                EvidenceTables.unadjusted(result),
                EvidenceTables.adjusted(result),
                EvidenceTables.gradeQuality(result),
                EvidenceTables.groupMembers(result),
                EvidenceTables.groupTests(result),
                EvidenceTables.cellChecks(result));
    }

    private static WorkedExamples examples(Submission submission) {
        Set<String> characteristic = submission.result().characteristicValues().stream()
                .map(ValueTables::idOf)
                .collect(Collectors.toSet());
        Predicate<WorkedValue> piece = value -> value.id().endsWith("/specimen");
        Predicate<WorkedValue> ofGrade = value -> characteristic.contains(value.id());
        Predicate<WorkedValue> allowable = value -> value.id().matches(".*/(dry|wet)/[a-z_]+");
        List<WorkedValue> all = submission.working().items();
        return new WorkedExamples(
                Examples.covering(all.stream().filter(piece).toList()),
                Examples.covering(all.stream().filter(ofGrade).toList()),
                Examples.covering(all.stream().filter(allowable).toList()));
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
