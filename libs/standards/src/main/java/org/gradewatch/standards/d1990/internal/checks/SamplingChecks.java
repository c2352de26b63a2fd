package org.gradewatch.standards.d1990.internal.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gradewatch.standards.d1990.internal.Checks;
import org.gradewatch.standards.d1990.internal.cells.TestData;
import org.gradewatch.standards.d1990.internal.cells.TestData.TestCell;
import org.gradewatch.standards.specimens.Cell;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.SortedSample;
import org.gradewatch.standards.working.Diagnostic;

/** Whether each cell can stand for its population (7.1.1, Note 8). */
public final class SamplingChecks {
    private static final int LEAST_REGIONS = 3;

    private SamplingChecks() {}

    public static List<Diagnostic> of(TestData data, int leastPieces) {
        return List.of(cellSize(data, leastPieces), regions(data), identicalValues(data));
    }

    private static Diagnostic cellSize(TestData data, int leastPieces) {
        Map<Cell, TestCell> smallest = new TreeMap<>();
        data.cells()
                .forEach(cell -> smallest.merge(
                        cell.cell(),
                        cell,
                        (one, other) ->
                                other.readings().count() < one.readings().count() ? other : one));
        List<String> small = smallest.values().stream()
                .filter(cell -> cell.readings().count() < leastPieces)
                .map(cell -> cell + " (" + cell.readings().count() + ")")
                .toList();
        return Checks.of(
                "cell_size",
                "7.1.1, Note 8",
                small,
                "Every cell has at least " + leastPieces + " pieces.",
                "Fewer than " + leastPieces + " pieces");
    }

    private static Diagnostic regions(TestData data) {
        Map<Cell, Integer> fewest = new TreeMap<>();
        boolean anyRecorded = false;
        for (TestCell cell : data.cells()) {
            Set<String> regions = new HashSet<>();
            for (Specimen piece : cell.readings().pieces()) {
                if (piece.region() != null && regions.add(piece.region()) && regions.size() == LEAST_REGIONS) {
                    break;
                }
            }
            anyRecorded |= !regions.isEmpty();
            fewest.merge(cell.cell(), regions.size(), Math::min);
        }
        if (!anyRecorded) {
            return Diagnostic.notRun(
                    "regions",
                    "7.1.1, Note 8",
                    "No piece has a region, so nothing shows that the sample stands for the whole growing range.");
        }
        List<String> narrow = new ArrayList<>();
        fewest.forEach((cell, regions) -> {
            if (regions < LEAST_REGIONS) {
                narrow.add(cell + " (" + regions + ")");
            }
        });
        return Checks.of(
                "regions",
                "7.1.1, Note 8",
                narrow,
                "Every cell comes from at least 3 regions.",
                "From fewer than 3 regions");
    }

    private static Diagnostic identicalValues(TestData data) {
        List<TestCell> constant = data.cells().stream()
                .filter(cell -> {
                    SortedSample values = cell.readings().unadjusted();
                    return values.size() > 1
                            && cell.survivors().count() == 0
                            && values.atRank(1) == values.atRank(values.size());
                })
                .toList();
        return Checks.of(
                "identical_values",
                "7.1.2",
                constant,
                "No cell has the same value for every piece.",
                "Every piece has the same value, which tested wood does not; check the file");
    }
}
