package org.gradewatch.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gradewatch.files.internal.fields.Choices;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.Values;
import org.gradewatch.files.internal.writing.CsvRowWriter;
import org.gradewatch.files.internal.writing.ExportColumns;
import org.gradewatch.files.internal.writing.RowWriter;
import org.gradewatch.files.internal.writing.XlsxRowWriter;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/**
 * Writes specimens, one at a time, in a form that {@link SpecimenReader} reads back to the same specimens. Text stays
 * text in a spreadsheet. Closing finishes the file and leaves the stream open.
 */
public final class SpecimenWriter implements Closeable {
    /** An extra column. A row in which it is filled is left out when the file is read. */
    public static final String VOID_REASON = "void_reason";

    private final RowWriter out;
    private final int extraColumns;
    private final boolean metric;

    private SpecimenWriter(RowWriter out, List<String> extraColumns, boolean metric) throws IOException {
        this.out = out;
        this.metric = metric;
        this.extraColumns = extraColumns.size();
        List<Object> header = new ArrayList<>();
        ExportColumns.FIELDS.forEach(field -> header.add(metric ? ExportColumns.metricKey(field) : field.key()));
        header.addAll(extraColumns);
        out.write(header);
    }

    /** @param extraColumns names for what follows the specimen's own fields, such as {@code adjusted_mor_psi} */
    public static SpecimenWriter csv(OutputStream out, List<String> extraColumns) throws IOException {
        return csv(out, extraColumns, false);
    }

    /** @param metric in MPa, mm, kN and °C, to ten digits, which need not read back to the very same specimens */
    public static SpecimenWriter csv(OutputStream out, List<String> extraColumns, boolean metric) throws IOException {
        return new SpecimenWriter(new CsvRowWriter(out), extraColumns, metric);
    }

    public static SpecimenWriter xlsx(OutputStream out, List<String> extraColumns) throws IOException {
        return xlsx(out, extraColumns, false);
    }

    public static SpecimenWriter xlsx(OutputStream out, List<String> extraColumns, boolean metric) throws IOException {
        return new SpecimenWriter(new XlsxRowWriter(out), extraColumns, metric);
    }

    /** @param extraValues a text, a number or null for each extra column */
    public void write(Specimen specimen, @Nullable Object... extraValues) throws IOException {
        if (extraValues.length != extraColumns) {
            throw new IllegalArgumentException(
                    extraValues.length + " extra values for " + extraColumns + " extra columns");
        }
        List<Object> cells = new ArrayList<>(ExportColumns.FIELDS.size() + extraColumns);
        for (Field field : ExportColumns.FIELDS) {
            Object value = Values.of(specimen, field);
            cells.add(metric && value instanceof Double figure ? ExportColumns.inMetric(field, figure) : cell(value));
        }
        for (Object value : extraValues) {
            cells.add(cell(value));
        }
        out.write(cells);
    }

    /** Whether a file with this header was written here, though its empty columns may have been deleted since. */
    public static boolean isExport(List<String> header) {
        return ExportColumns.isOwnHeader(header) || header.contains(VOID_REASON);
    }

    private static Object cell(@Nullable Object value) {
        if (value instanceof Number) {
            return value;
        }
        if (value instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        return value instanceof Enum<?> choice ? Choices.word(choice) : Objects.toString(value, "");
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
