package org.gradewatch.ingest.intake;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.gradewatch.api.samples.Receipt;
import org.gradewatch.api.samples.RejectionCause;
import org.gradewatch.events.Json;
import org.gradewatch.files.FilePreview;
import org.gradewatch.files.ReadReport;
import org.gradewatch.files.RejectedRow;
import org.gradewatch.files.SentCells;
import org.gradewatch.ingest.rejections.KeptRow;

/** Puts what a rehearsed import did in place of what the reader alone expected. */
final class Previews {
    private Previews() {}

    static FilePreview of(FilePreview read, ReadReport report, UploadTally tally) {
        Receipt receipt = tally.receipt(report);
        return new FilePreview(
                counting(report, receipt.accepted() + receipt.duplicates(), receipt.rejectedCount()),
                null,
                null,
                read.sheets(),
                tally.firstPieces(),
                tally.firstRejected().stream().map(row -> shown(row, read)).toList(),
                receipt.duplicates(),
                receipt.warnings());
    }

    static FilePreview refused(FilePreview read, String cause) {
        ReadReport report = read.report();
        return new FilePreview(
                report == null ? null : counting(report, 0, 0), cause, "sample", read.sheets(), List.of(), List.of());
    }

    private static ReadReport counting(ReadReport report, int specimens, int rejected) {
        ObjectNode json = (ObjectNode) Json.tree(report);
        return Json.read(json.put("specimens", specimens).put("rejected", rejected), ReadReport.class);
    }

    /** The reader's own rejection also names the column. */
    private static RejectedRow shown(KeptRow row, FilePreview read) {
        RejectionCause cause = row.problems().get(0);
        return read.firstRejected().stream()
                .filter(own -> own.row() == row.row() && own.message().equals(cause.message()))
                .findFirst()
                .orElseGet(() -> new RejectedRow(
                        row.row(),
                        row.specimenId(),
                        new SentCells(
                                List.copyOf(row.sent().keySet()),
                                List.copyOf(row.sent().values())),
                        row.fields(),
                        null,
                        cause.field(),
                        cause.message(),
                        cause.wording()));
    }
}
