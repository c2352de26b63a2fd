package org.gradewatch.reports.submission;

import static org.gradewatch.reports.submission.ResultTable.number;
import static org.gradewatch.reports.submission.ResultTable.stress;
import static org.gradewatch.reports.submission.ResultTable.text;
import static org.gradewatch.reports.submission.ResultTable.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gradewatch.reports.submission.ResultTable.Entry;
import org.gradewatch.standards.d1990.CellCheck;
import org.gradewatch.standards.d1990.CellStatistics;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.SpeciesGroup;
import org.gradewatch.standards.specimens.Property;

/** The tables between the pieces and the values (D1990 5.1.1, 5.4.2). */
public final class EvidenceTables {
    private EvidenceTables() {}

    /** A table for each tested property. */
    public static List<ResultTable> unadjusted(DerivationResult result) {
        return statistics(result.statistics(), "as tested");
    }

    public static List<ResultTable> adjusted(DerivationResult result) {
        return statistics(result.adjustedStatistics(), "adjusted");
    }

    private static List<ResultTable> statistics(List<CellStatistics> cells, String state) {
        return cells.stream()
                .map(CellStatistics::property)
                .distinct()
                .sorted()
                .map(property -> statistics(cells, property, state))
                .toList();
    }

    private static ResultTable statistics(List<CellStatistics> cells, Property property, String state) {
        boolean proofLoaded = cells.stream().anyMatch(cell -> cell.property() == property && cell.survivors() != null);
        var rows = new ArrayList<List<Entry>>();
        for (CellStatistics cell : cells) {
            if (cell.property() == property) {
                CellStatistics.PercentileInterval interval = cell.percentileInterval();
                Double upper = cell.meanUpperPsi();
                rows.add(List.of(
                        text(cell.species()),
                        text(cell.grade(), cell.size()),
                        pieces(cell),
                        stress(CellStatistics.known(cell.meanPsi())),
                        stress(upper == null ? null : upper - cell.meanPsi()),
                        stress(CellStatistics.known(cell.medianPsi())),
                        stress(cell.standardDeviationPsi()),
                        stress(cell.pointEstimatePsi()),
                        stress(interval == null ? null : interval.lowerPsi()),
                        stress(interval == null ? null : interval.upperPsi()),
                        text(interval == null ? "—" : interval.lowerRank() + "–" + interval.upperRank()),
                        stress(cell.toleranceLimitPsi())));
            }
        }
        return ResultTable.of(
                property.label() + ", " + state,
                "5.1.1",
                "± gives the 95 % interval on the mean; lower and upper, the 75 % interval on the 5th percentile, with its ranks."
                        + (proofLoaded
                                ? " In brackets, the pieces that survived a proof load. A figure that would need their true strength is left out."
                                : ""),
                List.of(
                        "Species",
                        "Cell",
                        "n",
                        "Mean",
                        "±",
                        "Median",
                        "SD",
                        "5th pctl.",
                        "Lower",
                        "Upper",
                        "Ranks",
                        "Tol. limit"),
                rows);
    }

    private static Entry pieces(CellStatistics cell) {
        Entry all = number(cell.n(), 0);
        return cell.survivors() == null
                ? all
                : new Entry(all.text() + " (" + number(cell.survivors(), 0).text() + ")", null, true, null, false);
    }

    public static ResultTable gradeQuality(DerivationResult result) {
        List<List<Entry>> rows = result.gradeQuality().stream()
                .filter(cell -> cell.n() > 0)
                .map(cell -> List.of(
                        text(cell.species()),
                        text(cell.grade(), cell.size()),
                        text(words(cell.test())),
                        number(cell.n(), 0),
                        number(cell.observedGqi(), 1),
                        number(cell.gradeAverageGqi(), 1),
                        number(cell.assignedGqi(), 1),
                        number(cell.strengthFactor(), 4).markedIf(cell.strengthFactor() != 1),
                        number(cell.moeFactor(), 4).markedIf(cell.moeFactor() != 1)))
                .toList();
        return ResultTable.of(
                "Grade quality index",
                "8.2, 8.3.1",
                "The 5th percentile of the strength ratios at failure, in percent. Factors in bold lower a cell that is"
                        + " better than its grade.",
                List.of(
                        "Species",
                        "Cell",
                        "Test",
                        "Ratios",
                        "Observed",
                        "Grade average",
                        "Assigned",
                        "Strength factor",
                        "MOE factor"),
                rows);
    }

    public static ResultTable groupMembers(DerivationResult result) {
        var rows = new ArrayList<List<Entry>>();
        for (SpeciesGroup group : groups(result)) {
            for (SpeciesGroup.Member member : group.members()) {
                boolean controls = group.controllingSpecies().contains(member.species());
                rows.add(List.of(
                        name(group),
                        text(member.species()).markedIf(controls),
                        number(member.n(), 0),
                        stress(member.valuePsi()),
                        number(member.meanRank(), 1),
                        number(member.piecesBelow(), 0),
                        text(controls ? "yes" : "no").markedIf(controls)));
            }
        }
        return ResultTable.of(
                "Species in the group",
                "10",
                "Medians are compared by mean rank; tolerance limits, by the pieces below the limit of all species together.",
                List.of("Value", "Species", "n", "Its own", "Mean rank", "Pieces below", "Controls"),
                rows);
    }

    public static ResultTable groupTests(DerivationResult result) {
        var rows = new ArrayList<List<Entry>>();
        for (SpeciesGroup group : groups(result)) {
            for (SpeciesGroup.Test test : group.tests()) {
                rows.add(List.of(
                        name(group),
                        text(method(test.method())),
                        text(String.join(", ", test.species())),
                        number(test.statistic(), 3),
                        number(test.criticalValue(), 3),
                        text(test.significant() ? "yes" : "no").markedIf(test.significant())));
            }
        }
        return ResultTable.of(
                "Tests between species",
                "10, X5 to X7",
                "Each at the 0.01 level.",
                List.of("Value", "Test", "Species", "Statistic", "Critical value", "They differ"),
                rows);
    }

    public static ResultTable cellChecks(DerivationResult result) {
        List<List<Entry>> rows = result.cellChecks().stream()
                .sorted(Comparator.comparing(CellCheck::property))
                .map(check -> List.of(
                        text(check.property().label()),
                        text(check.addedSpecies(), check.grade(), check.size()),
                        number(check.n(), 0),
                        stress(check.pooledLimitPsi()),
                        number(check.upperRank(), 0),
                        stress(check.upperLimitPsi()),
                        stress(check.pointEstimatePsi()),
                        stress(check.capPsi()),
                        text(check.controls() ? "yes" : "no").markedIf(check.controls())))
                .toList();
        return ResultTable.of(
                "Limits that each size sets",
                "9.3, 12.6",
                "A grade's value is the least of its pooled limit and every cell's upper 75 % limit and cap."
                        + (result.settings().addedSpecies().isEmpty()
                                ? ""
                                : " A cell that names a species checks that species' own limit, before it joins the group."),
                List.of(
                        "Property",
                        "Cell",
                        "n",
                        "Pooled limit",
                        "Upper rank",
                        "Upper limit",
                        "5th pctl.",
                        "Cap",
                        "Controls"),
                rows);
    }

    private static List<SpeciesGroup> groups(DerivationResult result) {
        return result.speciesGroups().stream()
                .filter(group -> group.members().size() > 1)
                .toList();
    }

    private static Entry name(SpeciesGroup group) {
        return text(group.grade(), group.property().label(), words(group.statistic()));
    }

    private static String method(SpeciesGroup.Method method) {
        return switch (method) {
            case RANK_ANOVA -> "F test on ranks";
            case TUKEY -> "Tukey";
            case CHI_SQUARE -> "Chi-square";
        };
    }
}
