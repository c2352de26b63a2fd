package org.gradewatch.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.files.internal.mills.MillReading;
import org.gradewatch.files.internal.writing.CsvRowWriter;
import org.gradewatch.standards.d1990.sampling.Producer;
import org.gradewatch.standards.working.InvalidInputException;

/**
 * The mills of a CSV file or a workbook, in its order. A mill that was left out would never be drawn, so any bad row
 * refuses the file, with an {@link InvalidInputException} that names the rows.
 *
 * @param warnings what was assumed or passed over
 */
public record MillFile(List<MillRow> mills, List<String> warnings) {
    public MillFile {
        mills = List.copyOf(mills);
        warnings = List.copyOf(warnings);
    }

    /** Of the options, the encoding, the separator and the decimal mark apply. */
    public static MillFile read(byte[] content, ReadOptions options) {
        return read(Content.of(content), options);
    }

    public static MillFile read(Path file, ReadOptions options) {
        return read(Content.of(file), options);
    }

    /** The active mills, for a draw. The latest year stands in for a missing production, and a blank is refused. */
    public List<Producer> producers() {
        return mills.stream()
                .filter(mill -> !Boolean.FALSE.equals(mill.active()))
                .map(MillFile::producer)
                .toList();
    }

    /** A file that {@link #producers} reads back. */
    public static byte[] csv(List<Producer> producers) {
        var bytes = new ByteArrayOutputStream();
        try (var file = new CsvRowWriter(bytes)) {
            file.write(List.of("mill", "region", "production_mmbf"));
            for (Producer mill : producers) {
                file.write(List.of(mill.mill(), mill.region(), mill.productionMmbf()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Producer producer(MillRow mill) {
        Map<Integer, Double> years = mill.productionByYear();
        Double production = mill.productionMmbf() != null || years.isEmpty()
                ? mill.productionMmbf()
                : years.get(Collections.max(years.keySet()));
        if (mill.region() == null || production == null) {
            throw new InvalidInputException(
                    "file",
                    mill.place() + ": " + mill.code() + " has no " + (production == null ? "production" : "region"));
        }
        return new Producer(mill.code(), mill.region(), production);
    }

    private static MillFile read(Content content, ReadOptions options) {
        List<String> warnings = new ArrayList<>();
        List<MillRow> mills = new MillReading(options.forReading().stated(), warnings).read(content);
        return new MillFile(mills, warnings);
    }
}
