package org.gradewatch.api.samples;

import java.util.List;
import org.gradewatch.events.Amendment;

/** The records of one piece, each replacing an earlier one, and what was done to them. Both are oldest first. */
public record PieceRecords(List<FoundSpecimen> records, List<Amendment> history) {

    /** The one that counts, or else the last. */
    public FoundSpecimen current() {
        return records.stream().filter(FoundSpecimen::counts).findFirst().orElse(records.get(records.size() - 1));
    }
}
