package org.gradewatch.derivation.studies;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.files.AdjustedExport;
import org.gradewatch.held.CountedPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.platform.Omissions;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d1990.Rules;
import org.gradewatch.standards.d1990.SpecimenAdjuster;
import org.gradewatch.standards.d1990.Working;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** Answers about the single pieces of a draft or a version. They are worked out on request, under its own rules. */
@Singleton
public class PieceAnswers {
    public static final String CSV = "text/csv";
    public static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final Archive archive;

    PieceAnswers(Archive archive) {
        this.archive = archive;
    }

    public Working working(
            StudyInputs inputs, Rules rules, Map<String, HeldSample> held, String specimenId, @Nullable String sample) {
        return archive.with(inputs, held, pieces -> {
            List<Map.Entry<String, Specimen>> found = new ArrayList<>();
            pieces.usedBySample()
                    .forEach((name, specimens) -> specimens.stream()
                            .filter(piece ->
                                    piece.specimenId().equals(specimenId) && (sample == null || sample.equals(name)))
                            .forEach(piece -> found.add(Map.entry(name, piece))));
            if (found.isEmpty()) {
                throw Problem.notFound(
                        "These values use no specimen " + specimenId + (sample == null ? "." : " of " + sample + "."));
            }
            if (found.size() > 1) {
                String samples =
                        Omissions.named(found.stream().map(Map.Entry::getKey).toList());
                throw Problem.invalid(
                        "sample",
                        "Say which sample is meant. There is a specimen " + specimenId + " in " + samples + ".");
            }
            return SpecimenAdjuster.of(inputs.settings(), pieces.used(), rules)
                    .explain(found.get(0).getValue());
        });
    }

    public Response export(
            StudyInputs inputs, Rules rules, Map<String, HeldSample> held, String fileName, @Nullable String format) {
        if (format != null && !format.equals("csv") && !format.equals("xlsx")) {
            throw Problem.invalid("format", "format must be csv or xlsx.");
        }
        boolean xlsx = "xlsx".equals(format);
        InputStream written = archive.with(inputs, held, pieces -> write(inputs, pieces, rules, xlsx));
        StreamingOutput body = out -> {
            try (written) {
                written.transferTo(out);
            }
        };
        return Response.ok(body, xlsx ? XLSX : CSV + "; charset=UTF-8")
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + fileName + (xlsx ? "-adjusted.xlsx\"" : "-adjusted.csv\""))
                .build();
    }

    /** To a temporary file, which goes when it is closed, so that a slow download keeps no pieces in memory. */
    private static InputStream write(StudyInputs inputs, CountedPieces pieces, Rules rules, boolean xlsx) {
        var export =
                new AdjustedExport(SpecimenAdjuster.of(inputs.settings(), pieces.used(), rules), pieces.usedBySample());
        try {
            Path file = Files.createTempFile("gradewatch-export", null);
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                if (xlsx) {
                    export.writeXlsx(out);
                } else {
                    export.writeCsv(out);
                }
            } catch (IOException | RuntimeException e) {
                Files.delete(file);
                throw e;
            }
            return Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
