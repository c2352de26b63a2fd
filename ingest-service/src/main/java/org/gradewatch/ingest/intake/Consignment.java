package org.gradewatch.ingest.intake;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows on their way into the archive: a whole small upload, or part of a large one.
 *
 * @param corrects the rejected row that its one row is to resolve
 */
record Consignment(
        SpecimenSource.SourceName to,
        Sender sender,
        List<SentRow> rows,
        UploadTally tally,
        @Nullable Long corrects) {}
