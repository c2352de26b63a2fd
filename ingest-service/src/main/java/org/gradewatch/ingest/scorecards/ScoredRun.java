package org.gradewatch.ingest.scorecards;

import java.util.Comparator;
import java.util.List;
import org.gradewatch.standards.d1990.comparison.PieceValues;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/**
 * Some pieces of one mill, cell and property.
 *
 * @param mill its code; null if the register does not know it
 */
record ScoredRun(@Nullable String mill, Slot slot, boolean open, int withoutMoisture, PieceValues values) {
    /** Pieces with no test date are given no year, and are compared within their sample. */
    record Slot(@Nullable Integer year, @Nullable String sample, Property property) {
        static final Comparator<Slot> ORDER = Comparator.comparing(Slot::year, Comparator.nullsLast(Integer::compare))
                .thenComparing(Slot::sample, Comparator.nullsLast(String::compareTo))
                .thenComparing(Slot::property);

        boolean follows(Slot other) {
            return property == other.property && year != null && other.year != null && other.year < year;
        }
    }

    static PieceValues pooled(List<ScoredRun> runs) {
        return PieceValues.pooled(runs.stream().map(ScoredRun::values).toList());
    }
}
