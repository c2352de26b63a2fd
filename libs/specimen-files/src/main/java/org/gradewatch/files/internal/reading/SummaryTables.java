package org.gradewatch.files.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gradewatch.files.internal.survey.Figure;
import org.gradewatch.files.internal.survey.ResultTally.Match;
import org.gradewatch.files.internal.survey.ResultTally.Statistic;
import org.gradewatch.files.internal.survey.Tallies;

/** Recognises a table whose rows are statistics of the file's other tables, such as a sheet that sums up the mills. */
final class SummaryTables {
    private static final int MOST_ROWS = 100;
    private static final double UNLIKELY = 1e-3;

    private SummaryTables() {}

    static List<TableReading> among(List<TableReading> tables) {
        if (tables.size() < 2) {
            return List.of();
        }
        List<Tallies> tallies = new ArrayList<>();
        for (TableReading table : tables) {
            var tally = new Tallies();
            table.survey().firstFigures().forEach(tally::add);
            tallies.add(tally);
        }
        return IntStream.range(0, tables.size())
                .filter(at -> sumsUp(
                        tables.get(at),
                        tallies.stream()
                                .filter(other -> other != tallies.get(at))
                                .toList()))
                .mapToObj(tables::get)
                .toList();
    }

    private static boolean sumsUp(TableReading table, List<Tallies> others) {
        int rows = table.survey().pieces();
        if (rows > MOST_ROWS) {
            return false;
        }
        List<Map<String, Figure>> figures = table.survey().firstFigures();
        return others.stream().anyMatch(other -> describes(figures, other))
                || (rows <= others.size() + 1 && listsMeans(figures, others));
    }

    private static boolean describes(List<Map<String, Figure>> rows, Tallies other) {
        return other.count() > rows.size()
                && rows.stream().allMatch(row -> other.match(row) != null)
                && other.chanceOf(rows) < UNLIKELY;
    }

    /** One row may be left over, for the mean of all. */
    private static boolean listsMeans(List<Map<String, Figure>> rows, List<Tallies> others) {
        List<Double> chances = new ArrayList<>();
        for (Map<String, Figure> row : rows) {
            others.stream()
                    .map(other -> other.match(row))
                    .filter(match -> match != null && match.statistic() == Statistic.MEAN)
                    .map(Match::chance)
                    .min(Double::compare)
                    .ifPresent(chance -> chances.add(chance * others.size()));
        }
        return chances.size() >= Math.max(2, rows.size() - 1)
                && chances.stream().reduce(1.0, (one, other) -> one * other) < UNLIKELY;
    }
}
