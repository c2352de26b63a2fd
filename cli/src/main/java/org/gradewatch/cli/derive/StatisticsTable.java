package org.gradewatch.cli.derive;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gradewatch.cli.output.Table;
import org.gradewatch.standards.d1990.CellStatistics;
import org.gradewatch.standards.d1990.CellStatistics.PercentileInterval;
import org.jspecify.annotations.Nullable;

/** The statistics of 5.1.1. People get short headers and no empty columns; programs get every column. */
final class StatisticsTable {
    /** A column without a short header is only for programs. */
    private record Column(String key, @Nullable String shortHeader, Function<CellStatistics, @Nullable Object> value) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("species", "species", CellStatistics::species),
            new Column("grade", "grade", CellStatistics::grade),
            new Column("size", "size", CellStatistics::size),
            new Column("product", "product", CellStatistics::product),
            new Column("orientation", "orientation", CellStatistics::orientation),
            new Column("property", "property", CellStatistics::property),
            new Column("n", "n", CellStatistics::n),
            new Column("mean_psi", "mean", cell -> CellStatistics.known(cell.meanPsi())),
            new Column("mean_lower_psi", "95 % from", CellStatistics::meanLowerPsi),
            new Column("mean_upper_psi", "to", CellStatistics::meanUpperPsi),
            new Column("median_psi", "median", cell -> CellStatistics.known(cell.medianPsi())),
            new Column("standard_deviation_psi", "SD", CellStatistics::standardDeviationPsi),
            new Column("minimum_psi", null, cell -> CellStatistics.known(cell.minimumPsi())),
            new Column("maximum_psi", null, cell -> CellStatistics.known(cell.maximumPsi())),
            new Column("point_estimate_psi", "5th pct", CellStatistics::pointEstimatePsi),
            interval("interval_lower_psi", "75 % from", PercentileInterval::lowerPsi),
            interval("interval_upper_psi", "to", PercentileInterval::upperPsi),
            interval("interval_lower_rank", "ranks", PercentileInterval::lowerRank),
            interval("interval_upper_rank", "to", PercentileInterval::upperRank),
            interval("interval_coverage", "cover", PercentileInterval::coverage),
            new Column("tolerance_limit_psi", "tolerance limit", CellStatistics::toleranceLimitPsi),
            new Column("tolerance_limit_rank", "rank", CellStatistics::toleranceLimitRank),
            new Column("survivors", "survivors", CellStatistics::survivors));

    private StatisticsTable() {}

    static Table unadjusted(List<CellStatistics> cells, boolean forPeople) {
        return of("Statistics as tested, psi", cells, forPeople);
    }

    static Table adjusted(List<CellStatistics> cells, boolean forPeople) {
        return of("Statistics at 15 % moisture and 7.25 by 144 in., psi", cells, forPeople);
    }

    private static Table of(String title, List<CellStatistics> cells, boolean forPeople) {
        List<Column> shown = COLUMNS.stream()
                .filter(column -> !forPeople
                        || (column.shortHeader() != null
                                && cells.stream()
                                        .anyMatch(cell -> column.value().apply(cell) != null)))
                .toList();
        var table = new Table(
                title,
                shown.stream()
                        .map(forPeople ? Column::shortHeader : Column::key)
                        .toArray(String[]::new));
        cells.forEach(cell -> table.row(
                shown.stream().map(column -> column.value().apply(cell)).toArray()));
        return table;
    }

    private static Column interval(String key, String shortHeader, Function<PercentileInterval, Object> part) {
        return new Column(
                key,
                shortHeader,
                cell -> Optional.ofNullable(cell.percentileInterval()).map(part).orElse(null));
    }
}
