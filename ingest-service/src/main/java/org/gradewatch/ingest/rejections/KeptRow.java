package org.gradewatch.ingest.rejections;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.samples.RejectionCause;
import org.gradewatch.events.Digest;
import org.gradewatch.events.Json;
import org.gradewatch.files.RejectedRow;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/**
 * A row that could not be archived, and why.
 *
 * @param sent its cells as they came
 * @param fields the row under the standard field names, ready to be corrected and sent again
 */
public record KeptRow(
        int row,
        @Nullable String specimenId,
        Map<String, String> sent,
        Map<String, String> fields,
        List<RejectionCause> problems) {
    public static KeptRow of(RejectedRow row) {
        return new KeptRow(
                row.row(),
                row.specimenId(),
                row.sent().asMap(),
                row.fields(),
                List.of(new RejectionCause(row.field(), row.message(), row.wording())));
    }

    /** Blanking a strength would drop a piece with no reason given, so that is no correction. */
    boolean losesStrengthTo(Specimen resent) {
        return losesStrength(fields.keySet(), resent);
    }

    public static boolean losesStrength(Collection<String> had, Specimen resent) {
        List<String> given =
                Json.tree(resent).properties().stream().map(Map.Entry::getKey).toList();
        return RejectedRow.namesStrength(had) && !RejectedRow.namesStrength(given);
    }

    /** Without an id, only the row's number tells two like pieces apart. */
    String fingerprint() {
        return Digest.of(List.of(specimenId != null ? specimenId : row, sent));
    }
}
