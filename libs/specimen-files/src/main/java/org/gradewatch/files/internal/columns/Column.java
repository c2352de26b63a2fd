package org.gradewatch.files.internal.columns;

import java.util.List;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.Meaning;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads one column as one field. It observes every cell, settles how they are written, and only then reads them. */
public abstract sealed class Column permits NumberColumn, DateColumn, TextColumn, OutcomeColumn {
    private final int index;
    private final String name;
    private final Meaning meaning;
    private boolean filled;

    Column(int index, String name, Meaning meaning) {
        this.index = index;
        this.name = name;
        this.meaning = meaning;
    }

    static Column of(int index, String name, Meaning meaning, ReadingOptions options) {
        if (meaning.field().isNumber()) {
            return new NumberColumn(index, name, meaning, options.stated());
        }
        if (meaning.field().isOutcome()) {
            return OutcomeColumn.stated(index, name, meaning.field());
        }
        return meaning.field() == Field.TESTED_AT
                ? new DateColumn(index, name, meaning, options)
                : new TextColumn(index, name, meaning, options.spellings());
    }

    public static int[] resultIndexes(List<Column> columns) {
        return columns.stream()
                .filter(column -> column.field().isResult())
                .mapToInt(Column::index)
                .toArray();
    }

    public final int index() {
        return index;
    }

    public final String name() {
        return name;
    }

    public final Meaning meaning() {
        return meaning;
    }

    public final Field field() {
        return meaning.field();
    }

    public final String key() {
        return meaning.key();
    }

    public final boolean isFilled() {
        return filled;
    }

    /** @param stored whether the file holds the cell as a number, and not as text that someone typed */
    final void observe(String cell, boolean stored) {
        String text = Cells.strip(cell);
        if (!text.isEmpty() && !isMissing(text)) {
            filled = true;
            observeValue(text, stored);
        }
    }

    /** Null for a cell with no value; {@link InvalidInputException} for a bad one. */
    public final @Nullable Object read(String cell, boolean stored) {
        String text = Cells.strip(cell);
        return text.isEmpty() || isMissing(text) ? null : readValue(text, stored);
    }

    public boolean isMissing(String text) {
        return Cells.isMissing(text);
    }

    abstract void observeValue(String text, boolean stored);

    abstract void settle(Conventions conventions);

    abstract Object readValue(String text, boolean stored);

    /** The cell in a form that means the same without the rest of its column; as it is, if it cannot be read. */
    public abstract String restated(String cell, boolean stored);

    boolean lacksUnit() {
        return false;
    }

    /** What is unclear about the column, in a few words. */
    @Nullable
    String doubt() {
        return lacksUnit() ? "its unit is not known" : null;
    }

    /** What the user must say before this column can be read. */
    public @Nullable InvalidInputException question() {
        return null;
    }

    public List<String> notes() {
        return List.of();
    }

    public final InvalidInputException bad(String cause) {
        return new InvalidInputException(key(), cause);
    }

    /** The option that has this column read as something else. */
    public final String mapTo(String target) {
        return "--map \"" + Cells.shown(name) + "=" + target + "\"";
    }
}
