package org.gradewatch.ingest.intake;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.files.ReadReport;

/** One sample's rows by id, in place of the database, for files without ids. */
final class SampleInMemory extends NumberedFiles {
    private static final ReadOptions CELL =
            ReadOptions.fromParameters(Map.of("set", List.of("species=Simulated pine", "grade=SS", "size=2x4")));

    private final List<String> prefixes = new ArrayList<>();
    private final Map<String, SentRow> stored = new LinkedHashMap<>();

    /** @param corrected the cells of the rejected rows that the file put right */
    record Outcome(
            List<Integer> newMor, int duplicates, int conflicts, List<String> corrected, List<String> warnings) {}

    SampleInMemory() {
        super(null);
    }

    Outcome send(String header, List<String> lines) {
        List<SentRow> rows = new ArrayList<>();
        ReadReport report = read(header + "\n" + String.join("\n", lines), rows);
        var tally = new UploadTally();
        var renaming = new EditedCopies(this).renaming(1, rows, step -> step.accept(rows), tally);
        List<Integer> newMor = new ArrayList<>();
        List<String> corrected = new ArrayList<>();
        int duplicates = 0;
        int conflicts = 0;
        for (SentRow row : rows.stream().map(renaming).toList()) {
            SentRow before = stored.get(row.specimenId());
            if (!(before instanceof SentRow.Good piece)) {
                stored.put(row.specimenId(), row);
                if (row instanceof SentRow.Good good) {
                    newMor.add(good.specimen().morPsi().intValue());
                    corrected.addAll(
                            before == null
                                    ? List.of()
                                    : List.of(String.join(",", before.cells().values())));
                }
            } else if (row instanceof SentRow.Good good && good.specimen().equals(piece.specimen())) {
                duplicates++;
            } else {
                conflicts++;
            }
        }
        return new Outcome(
                newMor, duplicates, conflicts, corrected, tally.receipt(report).warnings());
    }

    private static ReadReport read(String file, List<SentRow> rows) {
        try (var upload = Upload.of(new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)))) {
            return upload.read(CELL, rows::addAll);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    boolean has(long sourceId, String prefix) {
        return prefixes.contains(prefix);
    }

    @Override
    void add(long sourceId, String prefix, List<Trace> firstRows) {
        prefixes.add(0, prefix);
    }

    @Override
    List<String> worthComparing(long sourceId, List<Trace> firstRows) {
        return prefixes;
    }

    @Override
    EarlierFile read(long sourceId, String prefix) {
        return new EarlierFile(
                prefix,
                stored.values().stream()
                        .filter(row -> row.specimenId().startsWith(prefix))
                        .map(row -> new EarlierFile.EarlierRow(
                                Integer.parseInt(row.specimenId()
                                        .substring(prefix.length())
                                        .replace("b", "")),
                                row.specimenId(),
                                Trace.of(row),
                                row.cells(),
                                false))
                        .sorted(Comparator.comparingInt(EarlierFile.EarlierRow::place))
                        .toList());
    }
}
