package org.gradewatch.files.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.columns.Column;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.survey.Figure;
import org.gradewatch.files.internal.survey.PieceForm;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.standards.working.InvalidInputException;

/** Finds pieces that stand on several rows of a file without ids, where they would count more than once. */
final class RepeatedPieces {
    /** A lab that gives each knot a row repeats everything but these. */
    private static final Set<Field> OF_ONE_DEFECT = EnumSet.of(
            Field.KNOT_POSITION, Field.KNOT_SIZE, Field.EDGE_KNOT_SIZE, Field.SLOPE_OF_GRAIN, Field.STRENGTH_RATIO);

    private static final int FEWEST_LABELS = 3;

    private record Piece(TableReading table, RawRow row, List<String> cells) {}

    private final List<Piece> pieces = new ArrayList<>();
    private final List<TableReading> tables;
    private boolean tooMany;

    /** @param tables those without a column of ids */
    RepeatedPieces(List<TableReading> tables) {
        this.tables = tables;
        for (TableReading table : tables) {
            List<Column> compared = compared(table);
            int[] results = Column.resultIndexes(compared);
            for (RawRow row : table.survey().firstPieces()) {
                if (Arrays.stream(results).anyMatch(index -> !Cells.isMissing(Cells.strip(row.cell(index))))) {
                    List<String> cells = compared.stream()
                            .map(column -> Cells.tidy(row.cell(column.index())))
                            .toList();
                    pieces.add(new Piece(table, row, cells));
                }
            }
        }
    }

    private static List<Column> compared(TableReading table) {
        return table.layout().columns().stream()
                .filter(column -> !OF_ONE_DEFECT.contains(column.field()))
                .toList();
    }

    /** Refuses repeats, and returns a note on equal rows that may be honest ties. */
    List<String> check() {
        Map<List<String>, Piece> firsts = new HashMap<>();
        List<Piece> again = pieces.stream()
                .filter(piece -> firsts.putIfAbsent(piece.cells(), piece) != null)
                .toList();
        if (again.isEmpty()) {
            return List.of();
        }
        boolean toldApart = true;
        for (TableReading table : tables) {
            toldApart &= labelsTellApart(table);
        }

        Piece example = again.get(0);
        Piece original = Objects.requireNonNull(firsts.get(example.cells()));
        String finding = (again.size() == 1 ? "1 row has" : again.size() + " rows have")
                + " the same measurements as an earlier one (" + example.table().place(example.row()) + " as "
                + original.table().place(original.row()) + ")";
        var ties = new Ties(pieces.stream().map(Piece::cells).toList());
        boolean copied = ties.repeatARun();
        tooMany = copied || ties.areBeyondChance(tieChance(firsts.values()));
        if (toldApart ? copied && tables.size() > 1 : tooMany) {
            throw new InvalidInputException(
                    "file",
                    finding + ", which is too many for chance: pieces seem to be repeated, and would count twice."
                            + " Keep one row for each piece, or give the pieces a column of ids");
        }
        return toldApart && !tooMany
                ? List.of()
                : List.of(finding + ". Each counts as a piece; if one is repeated, delete it or give the pieces ids.");
    }

    /** Whether the equal rows that {@link #check} let pass for their labels are more than chance explains. */
    boolean areBeyondChance() {
        return tooMany;
    }

    /** Looks for ids under a name that is not known. Refuses the file if they show a piece to stand twice. */
    private boolean labelsTellApart(TableReading table) {
        List<Piece> own =
                pieces.stream().filter(piece -> piece.table() == table).toList();
        boolean apart = false;
        for (int i = 0; i < table.table().heading().width(); i++) {
            int index = i;
            List<String> labels = own.stream()
                    .map(piece -> Cells.tidy(piece.row().cell(index)))
                    .toList();
            if (table.layout().columns().stream().anyMatch(column -> column.index() == index)
                    || !looksLikeIds(labels)) {
                continue;
            }
            int names = Set.copyOf(labels).size();
            long named = IntStream.range(0, own.size())
                    .mapToObj(at -> Map.entry(labels.get(at), own.get(at).cells()))
                    .distinct()
                    .count();
            if (names < own.size() && named == names && names >= FEWEST_LABELS) {
                String label = table.table().heading().labels().get(index);
                throw new InvalidInputException(
                        "map",
                        "column " + Cells.quoted(label) + " names " + names + " pieces on " + own.size()
                                + " rows, and rows of one name have the same measurements. Read it as the id with --map \""
                                + Cells.shown(label) + "=specimen_id\", so that no piece counts twice");
            }
            apart |= named == own.size() && 2 * names > own.size();
        }
        return apart;
    }

    /** Letters with a number, or whole numbers that mostly count on by one. */
    private static boolean looksLikeIds(List<String> labels) {
        if (labels.stream()
                .map(PieceForm::shapeOf)
                .allMatch(shape -> shape.matches("(?s).*(a.*9|9.9.9|9[-_/ ]+9).*"))) {
            return true;
        }
        if (!labels.stream().allMatch(label -> label.matches("\\d{1,15}"))) {
            return false;
        }
        Set<Long> numbers = labels.stream().map(Long::valueOf).collect(Collectors.toSet());
        long inOrder = IntStream.range(1, labels.size())
                .mapToLong(i -> Long.parseLong(labels.get(i)) - Long.parseLong(labels.get(i - 1)))
                .filter(step -> step == 0 || step == 1)
                .count();
        return 2 * inOrder >= labels.size() || (numbers.contains(1L) && Collections.max(numbers) == numbers.size());
    }

    /** How likely two different pieces are to agree in strength, in stiffness, in moisture and in density. */
    private double tieChance(Collection<Piece> distinct) {
        TableReading table = tables.get(0);
        List<RawRow> rows = distinct.stream()
                .filter(piece -> piece.table() == table)
                .map(Piece::row)
                .toList();
        Map<Field, Double> chances = new HashMap<>();
        for (Column column : compared(table)) {
            Field field = column.field();
            if (field.isResult() || field == Field.MOISTURE) {
                // A stress follows from its load, so the two count as one.
                Field measured = field == Field.LOAD_SLOPE ? Field.MOE : field.isStrength() ? Field.PEAK_LOAD : field;
                double[] values =
                        Figure.valuesOf(rows, column.index(), table.table().pointCustomary());
                chances.merge(measured, 2 * values.length < rows.size() ? 1 : Ties.chanceIn(values), Math::min);
            }
        }
        return chances.values().stream().reduce(1.0, (one, other) -> one * other);
    }
}
