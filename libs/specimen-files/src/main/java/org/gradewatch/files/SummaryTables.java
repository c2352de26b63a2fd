package org.gradewatch.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gradewatch.files.Tally.Match;
import org.gradewatch.files.Tally.Statistic;

/** Recognises a table whose rows are the means of the file's other tables, such as a sheet that sums up the mills. */
final class SummaryTables {
    private static final int MOST_ROWS = 100;
    private static final double UNLIKELY = 1e-4;

    private SummaryTables() {}

    static List<TableReading> among(List<TableReading> tables) {
        if (tables.size() < 3) {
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

    /** One row may be left over, for the mean of all. */
    private static boolean sumsUp(TableReading table, List<Tallies> others) {
        int rows = table.survey().pieces();
        if (rows > Math.min(MOST_ROWS, others.size() + 1)) {
            return false;
        }
        List<Double> chances = new ArrayList<>();
        for (Map<String, Figure> row : table.survey().firstFigures()) {
            others.stream()
                    .map(other -> other.match(row))
                    .filter(match -> match != null && match.statistic() == Statistic.MEAN)
                    .map(Match::chance)
                    .min(Double::compare)
                    .ifPresent(chance -> chances.add(chance * others.size()));
        }
        return chances.size() >= Math.max(2, rows - 1)
                && chances.stream().reduce(1.0, (one, other) -> one * other) < UNLIKELY;
    }
}
