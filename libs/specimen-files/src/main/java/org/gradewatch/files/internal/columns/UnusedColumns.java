package org.gradewatch.files.internal.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.HeaderNames;
import org.gradewatch.files.internal.tables.Heading;
import org.gradewatch.files.internal.tables.RawRow;

/** The columns whose names were not recognised, and which the user did not leave out. One of them may matter. */
public final class UnusedColumns {
    private static final int MOST_NAMED = 10;
    private static final Pattern STRENGTH = Pattern.compile(
            "(?iu)strength|stress|rupture|festigkeit|spannung|contrainte|r[eé]sist|sigma|σ|load|force|kraft"
                    + "|(?<!\\p{L})(mor|uts|ucs|f_?[mbtc])(?!\\p{L})");
    private static final Pattern OTHER_MEASURE = Pattern.compile(
            "(?iu)adjusted|modul|moe|stiff|dyn|^e(?!\\p{L})|^e_?(stat|app|loc|glob|m)|weight|mass|rate|speed|cell|ratio"
                    + "|span|proof|time|strain|extension|displacement|deflection|design|allowable|target|required");
    private static final Pattern LOAD_PLACE = Pattern.compile(
            "^(?!.*(depth|knot|ring|fail|break|defect|gauge|gage)).*(span|spacing|distance|separation|abstand|nose|roller|anvil)|^a( mm| in| cm)?$");

    private final Heading heading;
    private final BitSet withNumbers = new BitSet();
    private final List<OutcomeColumn> outcomes;
    private final List<String> warnings = new ArrayList<>();
    private int rows;

    UnusedColumns(Heading heading, IntPredicate isUnused) {
        this.heading = heading;
        outcomes = IntStream.range(0, heading.width())
                .filter(isUnused)
                .mapToObj(
                        index -> OutcomeColumn.candidate(index, heading.labels().get(index)))
                .toList();
    }

    void observe(RawRow row) {
        rows++;
        for (OutcomeColumn column : outcomes) {
            String cell = row.cell(column.index());
            column.observe(cell, false);
            if (!withNumbers.get(column.index()) && TypedNumber.isBare(cell)) {
                addNumbers(column.index());
            }
        }
    }

    int rows() {
        return rows;
    }

    void addNumbers(int index) {
        withNumbers.set(index);
    }

    /**
     * Those that tell, or may tell, which pieces survived a proof load.
     *
     * @param stated whether a column is already known to do so. Another is then read only if it plainly says the same
     *     kind of thing, so that the two must agree.
     * @param strengths whether the file has any strengths for this to bear on
     */
    List<Column> settleOutcomes(Conventions conventions, boolean stated, boolean strengths) {
        outcomes.forEach(column -> column.settle(conventions));
        boolean known = stated || outcomes.stream().anyMatch(column -> column.use() == OutcomeColumn.Use.WHOLE);
        List<Column> used = new ArrayList<>();
        for (OutcomeColumn column : outcomes) {
            boolean open = strengths && !known;
            if (heading.header() != null && strengths && !stated) {
                column.considerBlanks(rows);
            }
            boolean read = switch (column.use()) {
                case WHOLE -> true;
                case SURVIVORS -> open || column.namesSurvivors();
                case ASK -> open || column.hasUnclearBlanks();
                case WARN, UNUSED -> false;
            };
            if (read) {
                used.add(column);
                withNumbers.clear(column.index());
            } else if (open && column.use() == OutcomeColumn.Use.WARN) {
                warnings.add(column.warning());
            }
        }
        return used;
    }

    public List<String> outcomeWarnings() {
        return warnings;
    }

    /** Those whose name suggests that they say where the loads stand. */
    public List<String> likeLoadPlaces() {
        return numbers().stream()
                .filter(label -> LOAD_PLACE.matcher(Cells.words(label)).find())
                .toList();
    }

    /** The labels of those that hold numbers. */
    public List<String> numbers() {
        return withNumbers.stream().mapToObj(heading.labels()::get).toList();
    }

    /** Those whose name or unit suggests a strength, or a load at failure. */
    public List<String> likeStrengths() {
        return numbers().stream()
                .filter(label -> !OTHER_MEASURE.matcher(label).find())
                .filter(label -> STRENGTH.matcher(label).find()
                        || HeaderNames.unitEnding(label, Field.MOR) != null
                        || HeaderNames.unitEnding(label, Field.PEAK_LOAD) != null)
                .toList();
    }

    public static String listed(List<String> labels) {
        return labels.stream().limit(MOST_NAMED).map(Cells::quoted).collect(Collectors.joining(", "))
                + (labels.size() > MOST_NAMED ? " and more" : "");
    }
}
