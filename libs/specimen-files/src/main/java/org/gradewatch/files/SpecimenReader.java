package org.gradewatch.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.files.internal.reading.Reading;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;

/**
 * Reads specimens from CSV, XLSX, JSON or NDJSON; the content tells which. A file is surveyed whole before its first
 * row is delivered, so a fault of the whole file ({@link InvalidInputException}) leaves the sink untouched. Ids that
 * repeat are the caller's to judge.
 */
public final class SpecimenReader {
    private static final int PREVIEWED_ROWS = 10;

    private SpecimenReader() {}

    public static ReadReport read(byte[] content, ReadOptions options, RowSink sink) {
        return new Reading(options.forReading()).read(Content.of(content), sink);
    }

    public static ReadReport read(Path file, ReadOptions options, RowSink sink) {
        return new Reading(options.forReading()).read(Content.of(file), sink);
    }

    /** Reads the whole file and keeps its first rows. A fault of the file is returned, not thrown. */
    public static FilePreview preview(byte[] content, ReadOptions options) {
        return preview(() -> Content.of(content), options);
    }

    public static FilePreview preview(Path file, ReadOptions options) {
        return preview(() -> Content.of(file), options);
    }

    private static FilePreview preview(Supplier<Content> content, ReadOptions options) {
        var reading = new Reading(options.forReading());
        var first = new FirstRows();
        try {
            ReadReport report = reading.read(content.get(), first);
            return new FilePreview(report, null, null, report.sheets(), first.specimens, first.rejected);
        } catch (InvalidInputException e) {
            return new FilePreview(
                    reading.reportSoFar(), e.getMessage(), e.field(), reading.sheets(), List.of(), List.of());
        }
    }

    private static final class FirstRows implements RowSink {
        private final List<Specimen> specimens = new ArrayList<>();
        private final List<RejectedRow> rejected = new ArrayList<>();

        @Override
        public void accept(SpecimenRow row) {
            if (specimens.size() < PREVIEWED_ROWS) {
                specimens.add(row.specimen());
            }
        }

        @Override
        public void reject(RejectedRow row) {
            if (rejected.size() < PREVIEWED_ROWS) {
                rejected.add(row);
            }
        }
    }
}
