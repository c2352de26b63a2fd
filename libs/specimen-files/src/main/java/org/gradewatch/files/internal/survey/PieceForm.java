package org.gradewatch.files.internal.survey;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.columns.Column;
import org.gradewatch.files.internal.columns.TextColumn;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.tables.RawRow;
import org.jspecify.annotations.Nullable;

/** How the pieces of a table have looked so far, apart from their results. */
public final class PieceForm {
    enum Look {
        /** It has an id like those above, and so is never left out for its numbers. */
        IDENTIFIED,
        PLAIN,
        /** It lacks what every piece has, or has what none has. */
        ODD,
        /** It has a word, or nothing, where the pieces have their numbers. */
        LABELLED
    }

    private static final int MOST_NAMES = 50;
    private static final int LETTERS_OF_A_WORD = 3;

    private final int width;
    private final List<Column> columns;
    private final BitSet everFilled = new BitSet();
    private final BitSet everBlank = new BitSet();
    private final BitSet everDecimal = new BitSet();
    private final Map<Integer, Set<String>> names = new HashMap<>();
    private final Set<String> labelShapes = new HashSet<>();
    private final boolean idsNamed;
    private int labelColumn;
    private int mostLetters;
    private boolean labelsNumbered = true;
    private String lastLabel = "";
    private int pieces;

    PieceForm(int width, List<Column> columns) {
        this.width = width;
        this.columns = columns;
        labelColumn = -1;
        for (Column column : columns) {
            if (column.field() == Field.SPECIMEN_ID && labelColumn < 0) {
                labelColumn = column.index();
            } else if (column instanceof TextColumn && !column.field().isId()) {
                names.put(column.index(), new HashSet<>());
            }
        }
        idsNamed = labelColumn >= 0;
    }

    void add(RawRow row) {
        int first = row.nextFilled(0);
        if (pieces++ == 0 && !idsNamed && columns.stream().noneMatch(column -> column.index() == first)) {
            labelColumn = first;
        }
        for (int i = 0; i < width; i++) {
            (Cells.isBlank(row.cell(i)) ? everBlank : everFilled).set(i);
            if (!everDecimal.get(i) && hasMark(row.cell(i))) {
                everDecimal.set(i);
            }
        }
        names.forEach((index, seen) -> remember(seen, row.cell(index)));
        lastLabel = labelOf(row);
        String shape = shapeOf(lastLabel);
        remember(labelShapes, shape);
        labelsNumbered &= shape.contains("9");
        mostLetters = Math.max(mostLetters, letters(lastLabel));
    }

    private static void remember(Set<String> seen, String text) {
        if (seen.size() < MOST_NAMES) {
            seen.add(text);
        }
    }

    /** The names in a row, such as its grade and its mill, by which a lab may have grouped its statistics. */
    List<String> groupsOf(RawRow row) {
        List<String> groups = new ArrayList<>();
        names.forEach((index, seen) -> {
            if (seen.size() < MOST_NAMES) {
                groups.add(index + row.cell(index));
            }
        });
        return groups;
    }

    /** @param next the row below it, which shows whether a new kind of label is the first of a new series of ids */
    Look lookOf(RawRow row, @Nullable RawRow next) {
        if (pieces == 0) {
            return Look.PLAIN;
        }
        String label = labelOf(row);
        String shape = shapeOf(label);
        boolean known = labelShapes.contains(shape) || labelShapes.size() == MOST_NAMES;
        boolean wordy = letters(label) >= mostLetters + LETTERS_OF_A_WORD;
        if (shape.contains("9")) {
            boolean isId = idsNamed || shape.contains("a") || follows(label);
            if (isId && ((known && !wordy) || (next != null && areOfOneSeries(label, labelOf(next))))) {
                return Look.IDENTIFIED;
            }
        }
        if (labelColumn >= 0
                && labelsNumbered
                && (!shape.contains("9")
                        || wordy
                        || (!known && label.contains("%"))
                        || (mostLetters == 0 && shape.startsWith("a")))) {
            return Look.LABELLED;
        }
        return !known || wordy || differs(row) ? Look.ODD : Look.PLAIN;
    }

    private boolean differs(RawRow row) {
        for (int i = 0; i < width; i++) {
            if (!(Cells.isBlank(row.cell(i)) ? everBlank : everFilled).get(i)
                    || (!everDecimal.get(i) && hasMark(row.cell(i)) && isMeasure(i))) {
                return true;
            }
        }
        for (Map.Entry<Integer, Set<String>> seen : names.entrySet()) {
            if (seen.getValue().size() < MOST_NAMES && !seen.getValue().contains(row.cell(seen.getKey()))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasMark(String cell) {
        return cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
    }

    private boolean isMeasure(int index) {
        return columns.stream()
                .anyMatch(column -> column.index() == index && column.field().isNumber());
    }

    private boolean follows(String label) {
        Double before = TypedNumber.quick(lastLabel, '.');
        return before != null && Objects.equals(TypedNumber.quick(label, '.'), before + 1);
    }

    private static boolean areOfOneSeries(String one, String other) {
        return one.replaceAll("\\d+", "9").equals(other.replaceAll("\\d+", "9"));
    }

    private String labelOf(RawRow row) {
        return labelColumn < 0 ? "" : Cells.strip(row.cell(labelColumn));
    }

    private static int letters(String label) {
        int letters = 0;
        for (int i = 0; i < label.length(); i++) {
            letters += Character.isLetter(label.charAt(i)) ? 1 : 0;
        }
        return letters;
    }

    /** Each run of letters as a, and of digits as 9: DF-104 has the shape a-9. */
    public static String shapeOf(String label) {
        var shape = new StringBuilder();
        for (int i = 0; i < label.length(); i++) {
            char c = label.charAt(i);
            char kind = Character.isDigit(c) ? '9' : Character.isLetter(c) ? 'a' : c;
            if (i == 0 || shape.charAt(shape.length() - 1) != kind) {
                shape.append(kind);
            }
        }
        return shape.toString();
    }
}
