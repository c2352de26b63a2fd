package org.gradewatch.files;

import java.nio.file.Path;
import java.util.List;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.files.internal.curves.CurveReading;
import org.gradewatch.standards.curves.LoadPoint;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * One piece's load curve, from a testing machine's export. A file that holds no curve, several, or a load that is
 * unclear is refused with an {@link InvalidInputException}. An unclear deflection is left out, with a warning.
 *
 * @param warnings what was assumed or passed over
 */
public record CurveFile(
        List<LoadPoint> points, Source load, @Nullable Source deflection, List<String> warnings) {
    /**
     * The column that a quantity was taken from, and the unit that it was read in.
     *
     * @param number counted from 1
     */
    public record Source(int number, String name, String unit) {}

    public CurveFile {
        points = List.copyOf(points);
        warnings = List.copyOf(warnings);
    }

    public static CurveFile read(byte[] content, CurveOptions options) {
        return new CurveReading(options.choices()).read(Content.of(content));
    }

    public static CurveFile read(Path file, CurveOptions options) {
        return new CurveReading(options.choices()).read(Content.of(file));
    }
}
