package org.gradewatch.files.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.columns.Column;
import org.gradewatch.files.internal.columns.FileValues;
import org.gradewatch.files.internal.columns.FixedValue;
import org.gradewatch.files.internal.columns.Layout;
import org.gradewatch.files.internal.columns.ReadingOptions;
import org.gradewatch.files.internal.columns.TextColumn;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.Mapping;
import org.gradewatch.files.internal.rows.MissingFields;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a table that cannot be read until its sender says more. JSON from a rig is not refused so: nobody is there
 * to answer, so each row is rejected and kept.
 */
final class Questions {
    private static final int MOST_COLUMNS_LISTED = 30;

    private Questions() {}

    static void ask(RawTable table, Layout layout, FileValues values, ReadingOptions options, boolean resultsNamed) {
        for (Mapping mapping : layout.unmatched()) {
            // The same options may serve several files, of which only some need the mapping.
            if (mapping.target() != null && !layout.gives(mapping.target().field())) {
                throw new InvalidInputException(
                        "map", "there is no column " + Cells.quoted(mapping.column()) + ". " + columns(table));
            }
        }
        Predicate<Field> given = field -> layout.gives(field) || values.gives(field);
        List<InvalidInputException> open = new ArrayList<>();
        layout.columns().stream().map(Column::question).filter(Objects::nonNull).forEach(open::add);
        boolean bent = layout.gives(Field.PEAK_LOAD)
                && Stream.of(Field.LOADING, Field.LOAD_SPAN, Field.SHEAR_SPAN).anyMatch(given);
        if (layout.gives(Field.STRENGTH) && !given.test(Field.TEST) && !bent) {
            open.add(
                    new InvalidInputException(
                            "set",
                            "the file does not say which test gave its strengths. Say so with --set test=bending, tension or compression"));
        }
        String missing = missing(layout, values, options, given, !open.isEmpty());
        if (missing != null) {
            open.add(new InvalidInputException("set", missing));
        }
        if (!resultsNamed) {
            open.add(new InvalidInputException(
                    "map",
                    "no column is named as a strength, a stiffness or a load. Say which holds what, as in"
                            + " --map \"COLUMN=mor_psi\". " + columns(table)));
        }
        if (!open.isEmpty()) {
            throw new InvalidInputException(
                    resultsNamed ? open.get(0).field() : "map",
                    open.stream().map(InvalidInputException::getMessage).collect(Collectors.joining(". Also, ")));
        }
    }

    /** A set-up alone stops no file: its rows are rejected and kept. Beside another question it saves a run. */
    private static @Nullable String missing(
            Layout layout, FileValues values, ReadingOptions options, Predicate<Field> given, boolean asking) {
        List<Field> cell = options.cellRequired() && !given.test(Field.PRODUCT)
                ? MissingFields.CELL.stream().filter(given.negate()).toList()
                : List.of();
        if (cell.isEmpty() && !asking) {
            return null;
        }
        List<Field> setUp = MissingFields.ofSetUp(
                layout.gives(Field.PEAK_LOAD) && !layout.givesStrength(),
                layout.gives(Field.LOAD_SLOPE) && !layout.gives(Field.MOE),
                soleValue(Field.TEST, layout, values),
                soleValue(Field.LOADING, layout, values),
                given);
        List<String> keys =
                Stream.concat(cell.stream(), setUp.stream()).map(Field::key).toList();
        return keys.isEmpty()
                ? null
                : "the file gives no " + String.join(" and no ", keys) + MissingFields.ifBent(setUp, given)
                        + ". Give a value for all rows with "
                        + MissingFields.setOptions(keys)
                        + ", or name the column with --map"
                        + (setUp.contains(Field.LOADING) || setUp.contains(Field.TEST)
                                ? ". The loading is third_point, center_point, or four_point with its load_span_in"
                                : "")
                        + (cell.equals(MissingFields.CELL)
                                ? ". Composite lumber needs --set product=NAME instead of species, grade and size"
                                : "");
    }

    /** The value that every row has, if there is one. */
    private static @Nullable Object soleValue(Field field, Layout layout, FileValues values) {
        if (layout.columnOf(field) instanceof TextColumn column) {
            return column.soleValue();
        }
        FixedValue fixed =
                values.binding().getOrDefault(field, values.fallback().get(field));
        return fixed == null ? null : fixed.value();
    }

    private static String columns(RawTable table) {
        List<String> labels = table.heading().labels();
        return "The columns in "
                + table.place(Objects.requireNonNull(table.heading().header()).number()) + " are "
                + String.join(
                        ", ",
                        labels.stream()
                                .limit(MOST_COLUMNS_LISTED)
                                .map(Cells::quoted)
                                .toList())
                + (labels.size() > MOST_COLUMNS_LISTED ? " and more" : "");
    }
}
