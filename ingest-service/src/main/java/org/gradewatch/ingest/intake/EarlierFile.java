package org.gradewatch.ingest.intake;

import java.util.List;
import java.util.Map;

/**
 * What is stored of a file that came without ids, and of its copies, in the order of its rows.
 *
 * @param prefix the start of the ids that it was given
 */
record EarlierFile(String prefix, List<EarlierRow> rows) {
    /**
     * @param place from 1
     * @param cells of a rejected row; empty for a piece
     */
    record EarlierRow(int place, String specimenId, Trace trace, Map<String, String> cells, boolean voided) {}

    List<Trace> traces() {
        return rows.stream().map(EarlierRow::trace).toList();
    }
}
