package org.gradewatch.files.internal.rows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gradewatch.files.FileFormat;
import org.gradewatch.files.RejectedRow;
import org.gradewatch.files.RowSink;
import org.gradewatch.files.SentCells;
import org.gradewatch.files.SpecimenRow;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.Spellings;
import org.gradewatch.files.internal.columns.Column;
import org.gradewatch.files.internal.columns.FileValues;
import org.gradewatch.files.internal.columns.FixedValue;
import org.gradewatch.files.internal.columns.Layout;
import org.gradewatch.files.internal.columns.NumberColumn;
import org.gradewatch.files.internal.columns.ReadingOptions;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.Values;
import org.gradewatch.files.internal.tables.Heading;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/** Turns each row of a surveyed file into a specimen or a rejection. */
public final class RowReader {
    /** Two columns for one field may each be rounded to three figures. */
    private static final double AGREEMENT = 0.005;

    private final RawTable table;
    private final Layout layout;
    private final FileValues fileValues;
    private final RowRules rules;
    private final Doubts doubts;
    private final RowSink sink;
    private final List<FixedValue> binding;
    private final List<FixedValue> fallback;
    private int specimens;
    private int rejected;

    public RowReader(RawTable table, Layout layout, FileValues fileValues, ReadingOptions options, RowSink sink) {
        this.table = table;
        this.layout = layout;
        this.fileValues = fileValues;
        this.doubts = new Doubts(layout);
        this.rules = new RowRules(layout, options);
        this.sink = sink;
        binding = List.copyOf(fileValues.binding().values());
        fallback = List.copyOf(fileValues.fallback().values());
    }

    public void read(RawRow row, @Nullable String generatedId) {
        var values = new Values();
        values.put(Field.SPECIMEN_ID, generatedId);
        Column previous = null;
        for (Column column : layout.columns()) {
            try {
                previous = readCell(row, column, previous, values) ? column : previous;
            } catch (InvalidInputException e) {
                reject(row, generatedId, column.name(), column.key(), e.getMessage());
                return;
            }
        }
        Specimen specimen;
        try {
            specimen = complete(values);
        } catch (BadRow e) {
            Column column = layout.columnOf(e.field());
            String message = String.valueOf(e.getMessage());
            reject(
                    row,
                    generatedId,
                    column == null ? null : column.name(),
                    column == null ? e.field().key() : column.key(),
                    message,
                    e.wording(),
                    e.missing());
            return;
        }
        specimens++;
        sink.accept(new SpecimenRow(row.number(), specimen, sent(row)));
    }

    /** Whether this column gave its field's value. The columns of one field come together. */
    private boolean readCell(RawRow row, Column column, @Nullable Column previous, Values values) {
        if (row.cell(column.index()).isEmpty()) {
            return false;
        }
        Object value = column.read(cell(row, column), row.isStored(column.index()));
        Object earlier = values.get(column.field());
        if (value == null) {
            return false;
        }
        if (earlier == null || previous == null) {
            values.put(column.field(), value);
            return true;
        }
        if (!agree(earlier, value, rounding(row, previous) + rounding(row, column))) {
            throw column.bad(Cells.quoted(cell(row, column)) + " disagrees with " + Cells.quoted(cell(row, previous))
                    + " in column " + Cells.quoted(previous.name())
                    + ". If one of the two columns is something else, leave it out, as with "
                    + column.mapTo("ignore"));
        }
        return false;
    }

    private String cell(RawRow row, Column column) {
        String cell = row.cell(column.index());
        return table.format() == FileFormat.CSV ? Cells.unguarded(cell) : cell;
    }

    private static double rounding(RawRow row, Column column) {
        return column instanceof NumberColumn numbers
                ? numbers.roundingOf(row.cell(column.index()), row.isStored(column.index()))
                : 0;
    }

    private static boolean agree(Object one, Object other, double rounding) {
        if (one instanceof Double first && other instanceof Double second) {
            return nearlyEqual(first, second, rounding);
        }
        return one.equals(other) || Spellings.alike(one.toString(), other.toString());
    }

    /** Rounding explains a difference only up to a point: 2 million psi is not a rounding of 1.6 million to rely on. */
    static boolean nearlyEqual(double one, double other, double rounding) {
        double size = Math.max(Math.abs(one), Math.abs(other));
        return Math.abs(one - other) <= Math.max(AGREEMENT * size, Math.min(rounding, 10 * AGREEMENT * size));
    }

    private Specimen complete(Values values) {
        for (FixedValue set : binding) {
            Object own = values.get(set.field());
            if (own != null && !agree(own, set.value(), 0)) {
                Column column = Objects.requireNonNull(layout.columnOf(set.field()));
                throw new BadRow(
                        set.field(),
                        "the row disagrees with --set " + set.key() + "=" + Cells.shown(set.text())
                                + ". To overrule the column, add " + column.mapTo("ignore"));
            }
            values.put(set.field(), own instanceof Double ? own : set.value());
        }
        for (FixedValue value : fallback) {
            if (!values.has(value.field())) {
                values.put(value.field(), value.value());
            }
        }
        Faces.Finding faces = rules.apply(values);
        Specimen specimen = values.toSpecimen((String) Objects.requireNonNull(values.get(Field.SPECIMEN_ID)));
        rules.checkWorkedValues(specimen);
        doubts.observe(values, faces);
        return specimen;
    }

    public void reject(
            RawRow row, @Nullable String generatedId, @Nullable String column, String field, String message) {
        reject(row, generatedId, column, field, message, null, List.of());
    }

    private void reject(
            RawRow row,
            @Nullable String generatedId,
            @Nullable String column,
            String field,
            String message,
            @Nullable Message wording,
            List<Field> missing) {
        Map<String, String> fields = new LinkedHashMap<>();
        String id = generatedId != null ? generatedId : idOf(row);
        if (generatedId != null) {
            fields.put(Field.SPECIMEN_ID.key(), generatedId);
        }
        Set<Field> given = EnumSet.noneOf(Field.class);
        for (Column source : layout.columns()) {
            String text = cell(row, source);
            if (!source.isMissing(Cells.strip(text))) {
                fields.putIfAbsent(source.key(), Cells.printable(source.restated(text, row.isStored(source.index()))));
                given.add(source.field());
            }
        }
        for (Map<Field, FixedValue> source : List.of(fileValues.binding(), fileValues.fallback())) {
            source.values().stream()
                    .filter(value -> given.add(value.field()))
                    .forEach(value -> fields.put(value.key(), value.text()));
        }
        // Besides the field at fault, so that a form for the correction offers them all.
        missing.stream().skip(1).filter(given::add).forEach(absent -> fields.put(absent.key(), ""));
        rejected++;
        sink.reject(new RejectedRow(
                row.number(),
                id,
                sent(row),
                fields,
                column == null ? null : Cells.printable(column),
                field,
                Cells.printable(message),
                wording));
    }

    private @Nullable String idOf(RawRow row) {
        Column column = layout.columnOf(Field.SPECIMEN_ID);
        try {
            return column == null ? null : (String) column.read(cell(row, column), false);
        } catch (InvalidInputException e) {
            return null;
        }
    }

    private SentCells sent(RawRow row) {
        return aligned(table.heading().labels(), row.cells());
    }

    public int specimens() {
        return specimens;
    }

    public int rejected() {
        return rejected;
    }

    /** How many specimens have a stiffness or a density but no strength. */
    public int unbroken() {
        return doubts.withoutStrength();
    }

    public List<String> warnings() {
        return doubts.warnings();
    }

    /** Pads the shorter of the two, so that they have one length. */
    private static SentCells aligned(List<String> header, List<String> cells) {
        if (cells.size() == header.size()) {
            return new SentCells(header, cells);
        }
        List<String> values = new ArrayList<>(cells);
        while (values.size() > header.size() && values.get(values.size() - 1).isEmpty()) {
            values.remove(values.size() - 1);
        }
        if (values.size() <= header.size()) {
            values.addAll(Collections.nCopies(header.size() - values.size(), ""));
            return new SentCells(header, values);
        }
        List<String> names = new ArrayList<>(header);
        while (names.size() < values.size()) {
            names.add(Heading.unnamed(names.size()));
        }
        return new SentCells(names, values);
    }
}
