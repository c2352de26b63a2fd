package org.gradewatch.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.files.internal.mills.MillReading;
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

    private static MillFile read(Content content, ReadOptions options) {
        List<String> warnings = new ArrayList<>();
        List<MillRow> mills = new MillReading(options.forReading().stated(), warnings).read(content);
        return new MillFile(mills, warnings);
    }
}
