package org.gradewatch.files.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gradewatch.files.FileFormat;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.content.ParserLimits;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.HeaderNames;
import org.gradewatch.files.internal.fields.Mapping;
import org.gradewatch.files.internal.fields.Meaning;
import org.gradewatch.files.internal.fields.StatedOptions;
import org.gradewatch.files.internal.fields.Unit;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Finds the header among the first rows of a table, with the titles above it and the units below. */
public final class HeadingFinder {
    public static final int ROWS_SEARCHED = 100;

    private static final int ROWS_SEARCHED_AT_MOST = 2000;
    private static final int ROWS_TO_UNITS = 3;
    private static final int FEWEST_ROWS = 3;

    private HeadingFinder() {}

    public static Heading find(Rows rows, StatedOptions stated, FileFormat format) {
        Integer statedRow = stated.headerRow();
        List<RawRow> head = new ArrayList<>();
        rows.visit(row -> {
            if (statedRow == null || row.number() > statedRow - ROWS_SEARCHED) {
                head.add(row);
            }
            return head.size() < (statedRow == null ? 1 : 2) * ROWS_SEARCHED;
        });
        if (statedRow == null
                && head.size() == ROWS_SEARCHED
                && head.stream().noneMatch(row -> namesResult(row, stated))) {
            searchFurther(rows, head, stated);
        }
        if (head.isEmpty() && statedRow == null) {
            throw new InvalidInputException("file", "the file is empty");
        }
        int at = statedRow == null ? headerIndex(head, stated) : indexOf(statedRow, head, format);
        RawRow header = head.get(at);
        if (knownNames(header, stated).stream().noneMatch(name -> name.field() == Field.SPECIMEN_ID)
                || !namesResult(header, stated)) {
            // A rig may print its curves below its results.
            LoadCurve.refuse(headsResults(head, at, stated) ? head.subList(0, at + 1) : head, head, format);
        }
        if (header.fault() != null) {
            throw new InvalidInputException("file", format.rowWord() + " " + header.number() + ": " + header.fault());
        }
        return Heading.of(header, unitsRow(header, head.subList(at + 1, head.size()), stated), head.subList(0, at));
    }

    /** A rig may list the size of every piece before it gives their results. */
    private static void searchFurther(Rows rows, List<RawRow> head, StatedOptions stated) {
        List<RawRow> more = rows.first(ROWS_SEARCHED_AT_MOST);
        if (more.stream().anyMatch(row -> !hasNumber(row) && isHeader(row, stated))) {
            head.addAll(more.subList(head.size(), more.size()));
        }
    }

    /** The units stand below the header or, if their row is labelled, below a rig's rows of parameters. */
    public static @Nullable RawRow unitsRow(RawRow header, List<RawRow> below, StatedOptions stated) {
        for (int i = 0; i < Math.min(below.size(), ROWS_TO_UNITS) && !hasNumber(below.get(i)); i++) {
            RawRow row = below.get(i);
            if (isUnitsRow(row, header, stated) && (i == 0 || !Cells.isBlank(row.cell(0)))) {
                return row;
            }
        }
        return null;
    }

    /** Whether a row names a result, and the first numbers below it stand under that name. */
    private static boolean headsResults(List<RawRow> head, int at, StatedOptions stated) {
        RawRow header = head.get(at);
        Optional<RawRow> first = head.stream()
                .skip(at + 1L)
                .limit(ROWS_TO_UNITS + 1L)
                .filter(HeadingFinder::hasNumber)
                .findFirst();
        return namesResult(header, stated)
                && first.isPresent()
                && IntStream.range(0, header.cells().size()).anyMatch(index -> {
                    Meaning name = meaningOf(header.cell(index), stated);
                    return name != null
                            && name.field().isResult()
                            && TypedNumber.isBare(first.get().cell(index));
                });
    }

    private static int indexOf(int number, List<RawRow> head, FileFormat format) {
        for (int i = 0; i < head.size(); i++) {
            if (head.get(i).number() == number) {
                return i;
            }
        }
        throw new InvalidInputException(
                "header-row", format.rowWord() + " " + number + " is empty, so it cannot be the header");
    }

    /** The first row that names a result and something else; failing that, the widest row of words. */
    private static int headerIndex(List<RawRow> head, StatedOptions stated) {
        int best = 0;
        int bestScore = -1;
        for (int i = 0; i < head.size(); i++) {
            RawRow row = head.get(i);
            if (isHeader(row, stated)
                    || (row.filledCells().size() > 1 && headsResults(head, i, stated) && isFollowed(head, i))) {
                return i;
            }
            int score = hasNumber(row)
                    ? 0
                    : row.filledCells().size() + 2 * knownNames(row, stated).size();
            score += namesResult(row, stated) ? 2 * ParserLimits.COLUMNS : 0;
            if (score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        return best;
    }

    /** Whether several rows of numbers follow a row and its units, which they do not in a block of settings. */
    private static boolean isFollowed(List<RawRow> head, int at) {
        return head.stream()
                        .skip(at + 1L)
                        .dropWhile(row -> !hasNumber(row)
                                && row.filledCells().stream().anyMatch(cell -> Unit.named(cell) != null))
                        .limit(FEWEST_ROWS)
                        .filter(HeadingFinder::hasNumber)
                        .count()
                == FEWEST_ROWS;
    }

    public static boolean isHeader(RawRow row, StatedOptions stated) {
        List<Meaning> names = knownNames(row, stated);
        // A header may have a column called 1 or 2024; a line of names and values has a number for each name.
        long numbers = row.cells().stream().filter(TypedNumber::isBare).count();
        return names.size() >= 2
                && names.stream().anyMatch(name -> name.field().isResult())
                && (numbers == 0 || names.size() >= 3 + 2 * numbers);
    }

    public static boolean namesResult(RawRow row, StatedOptions stated) {
        return isHeader(row, stated)
                || (!hasNumber(row)
                        && knownNames(row, stated).stream()
                                .anyMatch(name -> name.field().isResult() && !name.loose()));
    }

    public static List<Meaning> knownNames(RawRow row, StatedOptions stated) {
        return row.cells().stream()
                .map(cell -> meaningOf(cell, stated))
                .filter(Objects::nonNull)
                .toList();
    }

    private static @Nullable Meaning meaningOf(String cell, StatedOptions stated) {
        for (Mapping mapping : stated.mappings()) {
            if (mapping.target() != null && mapping.names(cell)) {
                return mapping.target();
            }
        }
        return cell.isEmpty() || Character.isDigit(cell.charAt(0)) ? null : HeaderNames.recognise(cell);
    }

    public static boolean hasNumber(RawRow row) {
        return row.cells().stream().anyMatch(TypedNumber::isBare);
    }

    /** A lone N or m may be a region or a mill, so a unit counts only under a name that may be a measurement. */
    public static boolean isUnitsRow(RawRow row, RawRow header, StatedOptions stated) {
        if (hasNumber(row)) {
            return false;
        }
        for (int i = 0; i < row.cells().size(); i++) {
            Meaning above = meaningOf(header.cell(i), stated);
            String cell = Cells.strip(row.cell(i));
            if (cell.length() <= 30
                    && Unit.named(cell) != null
                    && (above == null ? cell.length() > 1 : above.field().isNumber())) {
                return true;
            }
        }
        return false;
    }
}
