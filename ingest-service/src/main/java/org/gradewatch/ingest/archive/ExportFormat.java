package org.gradewatch.ingest.archive;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.gradewatch.files.SpecimenWriter;

/** The files in which specimens are downloaded. */
public enum ExportFormat {
    CSV("text/csv"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    final String mediaType;

    /** Writes a file's rows. */
    @FunctionalInterface
    public interface ExportedRows {
        void writeTo(SpecimenWriter file) throws IOException;
    }

    ExportFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** After a failure the file is left unfinished, so that it cannot pass for a whole one. */
    public Response file(String name, List<String> extraColumns, boolean metric, ExportedRows rows) {
        StreamingOutput content = out -> {
            SpecimenWriter file = this == CSV
                    ? SpecimenWriter.csv(out, extraColumns, metric)
                    : SpecimenWriter.xlsx(out, extraColumns, metric);
            rows.writeTo(file);
            file.close();
        };
        return Response.ok(content, this == CSV ? mediaType + "; charset=UTF-8" : mediaType)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + name + "." + name().toLowerCase(Locale.ROOT) + "\"")
                .build();
    }
}
