package org.gradewatch.ingest.intake;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gradewatch.files.FileLimits;
import org.gradewatch.files.FilePreview;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.files.ReadReport;
import org.gradewatch.files.RejectedRow;
import org.gradewatch.files.RowSink;
import org.gradewatch.files.SpecimenReader;
import org.gradewatch.files.SpecimenRow;
import org.gradewatch.files.SpecimenWriter;
import org.gradewatch.ingest.rejections.KeptRow;
import org.gradewatch.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/** A request's body, received whole before any lock is taken: in memory when small, else in a temporary file. */
final class Upload implements AutoCloseable {
    static final int ROWS_PER_STEP = 2000;

    private static final int MOST_BYTES_IN_MEMORY = 1 << 20;
    private static final int MOST_BYTES_FROM_A_RIG = 8192;

    private final byte[] head;
    private final @Nullable Path file;

    private Upload(byte[] head, @Nullable Path file) {
        this.head = head;
        this.file = file;
    }

    static Upload of(byte[] row) {
        return new Upload(row, null);
    }

    static Upload of(InputStream body) throws IOException {
        byte[] head = nextPart(body);
        if (head.length < MOST_BYTES_IN_MEMORY) {
            return new Upload(head, null);
        }
        Path file = Files.createTempFile("gradewatch-upload", null);
        try (OutputStream out = Files.newOutputStream(file)) {
            long size = 0;
            for (byte[] part = head; part.length > 0; part = nextPart(body)) {
                size += part.length;
                if (size > FileLimits.BYTES) {
                    throw new Problem(413, "The file is over the limit of " + (FileLimits.BYTES >> 20) + " MiB.");
                }
                out.write(part);
            }
        } catch (IOException | RuntimeException e) {
            Files.delete(file);
            throw e;
        }
        return new Upload(head, file);
    }

    private static byte[] nextPart(InputStream body) {
        try {
            return body.readNBytes(MOST_BYTES_IN_MEMORY);
        } catch (IOException e) {
            throw Problem.badRequest("The upload was cut off. Nothing was stored: send it again.");
        }
    }

    /** A few pieces as text. A workbook (a ZIP file) may unpack to any size. */
    boolean isFewRows() {
        return head.length <= MOST_BYTES_FROM_A_RIG && !(head.length > 1 && head[0] == 'P' && head[1] == 'K');
    }

    FilePreview preview(ReadOptions options) {
        return file == null ? SpecimenReader.preview(head, options) : SpecimenReader.preview(file, options);
    }

    /** Hands the rows over in steps, in their order. */
    ReadReport read(ReadOptions options, Consumer<List<SentRow>> step) {
        var sink = new RowSteps(step);
        ReadReport report =
                file == null ? SpecimenReader.read(head, options, sink) : SpecimenReader.read(file, options, sink);
        sink.flush();
        return report;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            Files.delete(file);
        }
    }

    private static final class RowSteps implements RowSink {
        private final Consumer<List<SentRow>> step;
        private final List<SentRow> rows = new ArrayList<>();

        RowSteps(Consumer<List<SentRow>> step) {
            this.step = step;
        }

        @Override
        public void accept(SpecimenRow row) {
            boolean exported = SpecimenWriter.isExport(row.sent().header());
            add(new SentRow.Good(row.row(), row.specimen(), row.sent().asMap(), exported));
        }

        @Override
        public void reject(RejectedRow row) {
            add(new SentRow.Bad(KeptRow.of(row)));
        }

        private void add(SentRow row) {
            rows.add(row);
            if (rows.size() == ROWS_PER_STEP) {
                flush();
            }
        }

        void flush() {
            if (!rows.isEmpty()) {
                step.accept(List.copyOf(rows));
                rows.clear();
            }
        }
    }
}
