package org.gradewatch.files.internal.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.columns.Column;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.StatedOptions;
import org.gradewatch.files.internal.fields.Unit;
import org.gradewatch.files.internal.tables.HeadingFinder;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.files.internal.tables.Statements;
import org.gradewatch.files.internal.writing.ExportColumns;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Tells pieces from the other rows below a header. One instance serves one pass through the file. */
public final class RowKinds {
    public enum Kind {
        PIECE,
        /** Equal to a statistic of the pieces above, which may well be chance. */
        PIECE_LIKE_STATISTIC,
        VOIDED,
        /** Labelled as a statistic. */
        SUMMARY,
        /** Shown to be a statistic by its numbers or its formula. */
        STATISTIC,
        /** Too like a statistic to be read, and too like a piece to be left out. */
        DOUBTFUL,
        /** All that is read of it is merged down from the row above. */
        SAME_PIECE,
        /** Its result is merged down from the row above, but other cells are its own. */
        SHARED_RESULT,
        REPEATED_HEADING,
        /** Words alone in a row. Below the last piece they are a footnote; among pieces they may matter. */
        REMARK,
        COMMENT;

        public boolean isPiece() {
            return this == PIECE || this == PIECE_LIKE_STATISTIC;
        }
    }

    private static final Pattern COMMENT = Pattern.compile("(#\\h*\\p{L}|#+$|```|//|[-=_*]{3,}$).*", Pattern.DOTALL);
    private static final Pattern WORDS = Pattern.compile(".*\\p{L}[.:,]?\\h+\\p{L}.*|.*\\p{L}:.*", Pattern.DOTALL);

    private final RawTable table;
    private final List<Column> columns;
    private final StatedOptions stated;
    private final StatisticRows statistics;
    private final @Nullable Column voidReason;

    private final int[] results;
    /** In an export, a row with a species or a product is a piece, whatever it is called. */
    private final boolean exported;

    private final Set<List<String>> headingRows = new HashSet<>();

    RowKinds(RawTable table, List<Column> columns, StatedOptions stated) {
        this.table = table;
        this.columns = columns;
        this.stated = stated;
        statistics = new StatisticRows(columns);
        voidReason = find(Field.VOID_REASON);
        exported = ExportColumns.isOwnHeader(table.heading().names());

        results = Column.resultIndexes(columns);
        if (table.isGrid()) {
            table.rows().visit(row -> {
                boolean inHeading = row.number() <= table.heading().lastRow();
                if (inHeading && headingRows.size() < 2 * HeadingFinder.ROWS_SEARCHED && !hasResult(row)) {
                    headingRows.add(squashed(row));
                }
                return inHeading;
            });
        }
    }

    private @Nullable Column find(Field field) {
        return columns.stream()
                .filter(column -> column.field() == field)
                .findFirst()
                .orElse(null);
    }

    Kind of(RawRow row) {
        Kind kind = table.isGrid() && row.fault() == null ? inTable(row) : Kind.PIECE;
        statistics.passed(kind);
        if (kind != Kind.PIECE) {
            return kind;
        }

        return row.fault() == null && voidReason != null && !Cells.isBlank(row.cell(voidReason.index()))
                ? Kind.VOIDED
                : Kind.PIECE;
    }

    private Kind inTable(RawRow row) {
        if (statistics.includes(row) && !(exported && namesKind(row))) {
            return Kind.SUMMARY;
        }
        if (hasResult(row)) {
            return sharesResult(row) ? kindOfMerged(row) : Kind.PIECE;
        }
        if (headingRows.contains(squashed(row))) {
            return Kind.REPEATED_HEADING;
        }
        refuseNewHeading(row);
        if (!isWords(row) || table.heading().width() == 1) {
            return Kind.PIECE;
        }
        return isComment(row.filledCells()) ? Kind.COMMENT : Kind.REMARK;
    }

    public static boolean isWords(RawRow row) {
        List<String> cells = row.filledCells();
        return cells.size() == 1
                ? isComment(cells) || WORDS.matcher(cells.get(0)).matches()
                : cells.size() == 2 && cells.get(0).endsWith(":");
    }

    private static boolean isComment(List<String> cells) {
        return cells.size() == 1 && COMMENT.matcher(cells.get(0)).matches();
    }

    /** A density may be measured once for several pieces; a strength or a stiffness cannot. */
    private boolean sharesResult(RawRow row) {
        return row.marks() != null
                && columns.stream()
                        .anyMatch(column -> row.isMerged(column.index())
                                && column.field().isResult()
                                && column.field() != Field.SPECIFIC_GRAVITY);
    }

    private Kind kindOfMerged(RawRow row) {
        return columns.stream()
                        .allMatch(column -> row.isMerged(column.index()) || Cells.isBlank(row.cell(column.index())))
                ? Kind.SAME_PIECE
                : Kind.SHARED_RESULT;
    }

    private boolean namesKind(RawRow row) {
        return !Cells.isBlank(row.cell(Field.SPECIES.ordinal())) || !Cells.isBlank(row.cell(Field.PRODUCT.ordinal()));
    }

    private boolean hasResult(RawRow row) {
        for (int index : results) {
            if (TypedNumber.isBare(row.cell(index))) {
                return true;
            }
        }
        return results.length == 0;
    }

    /** A heading that {@link StackedTables} could give no rows of its own must not be passed over. */
    private void refuseNewHeading(RawRow row) {
        RawRow header = Objects.requireNonNull(table.heading().header());
        boolean restates = row.filledCells().size() <= 3
                && Statements.in(row).stream()
                        .map(Statements::fieldOf)
                        .anyMatch(field -> find(field) == null && (field.isIdentity() || field.isNumber()));
        boolean units = HeadingFinder.isUnitsRow(row, header, stated)
                && Arrays.stream(results).anyMatch(index -> Unit.named(row.cell(index)) != null);
        if (restates || units || HeadingFinder.isHeader(row, stated)) {
            throw new InvalidInputException(
                    "header-row",
                    table.place(row.number()) + " (" + Cells.quoted(String.join(", ", row.filledCells()))
                            + ") begins another table, unlike the one at " + table.place(header.number())
                            + ". Give it a header and pieces of its own, or delete it");
        }
    }

    private static List<String> squashed(RawRow row) {
        List<String> cells =
                new ArrayList<>(row.cells().stream().map(Cells::squash).toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
