package org.gradewatch.ingest.intake;

import java.util.List;

/** Rows on their way into the archive: a whole small upload, or part of a large one. */
record Consignment(SpecimenSource.SourceName to, String sender, List<SentRow> rows, UploadTally tally) {}
