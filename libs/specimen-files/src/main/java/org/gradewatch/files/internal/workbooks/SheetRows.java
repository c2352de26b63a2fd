package org.gradewatch.files.internal.workbooks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.TypedDate;
import org.gradewatch.files.internal.content.ParserLimits;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.Rows;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, with each cell as it is shown. Formulas count by their saved values. */
public final class SheetRows implements Rows {
    /** Excel keeps 15 digits; any beyond them are noise. */
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    private static final int LAST_DAY = 2_958_465;
    private static final int WIDEST_SCALE = 400;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]*]|[_*].");
    /** ECMA-376, part 1, 22.9.2.19: a character that XML cannot carry, such as the carriage return _x000D_. */
    public static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private enum Shown {
        NUMBER,
        PERCENT,
        DATE
    }

    private final Sheet sheet;
    private final SheetLayout layout;
    private final boolean from1904;
    private final Map<Integer, Shown> shownByFormat = new HashMap<>();

    SheetRows(Sheet sheet, SheetLayout layout, boolean from1904) {
        this.sheet = sheet;
        this.layout = layout;
        this.from1904 = from1904;
    }

    @Override
    public void visit(Predicate<RawRow> visitor) {
        var merged = new MergedCells(layout);
        try (var stream = WorkbookFile.parsing(sheet::openStream)) {
            Iterator<Row> rows = stream.iterator();
            int number = 0;
            while (WorkbookFile.parsing(rows::hasNext)) {
                Row row = WorkbookFile.parsing(rows::next);
                number = Math.max(row.getRowNum(), number + 1);
                int at = number;
                Optional<RawRow> raw = WorkbookFile.parsing(() -> raw(row, at, merged));
                if (raw.isPresent() && !visitor.test(raw.get())) {
                    return;
                }
            }
        }
    }

    /** Empty for a row that has nothing of its own. */
    private Optional<RawRow> raw(Row row, int number, MergedCells merged) {
        List<String> cells = new ArrayList<>();
        var stored = new BitSet();
        var overColumn = new BitSet(0);
        for (int i = 0; i < row.getCellCount(); i++) {
            Cell cell = row.getCell(i);
            String text = text(cell, stored);
            if (text.length() > ParserLimits.CELL_CHARACTERS) {
                throw ParserLimits.exceeded("a cell in row " + number, ParserLimits.CELL_CHARACTERS, "characters");
            }
            if (!text.isEmpty()) {
                if (i >= ParserLimits.COLUMNS) {
                    throw ParserLimits.exceeded("row " + number, ParserLimits.COLUMNS, "columns");
                }
                cells.addAll(Collections.nCopies(i - cells.size(), ""));
                cells.add(text);
                overColumn.set(i, cell.getFormula() != null && ColumnFormulas.isOverOwnColumn(cell.getFormula(), i));
            }
        }
        if (cells.stream().allMatch(Cells::isBlank)) {
            return Optional.empty();
        }
        var marks = new RawRow.SheetMarks(
                row.isHidden(), layout.hiddenColumns(), merged.fill(number - 1, cells, stored), overColumn);
        return Optional.of(new RawRow(number, cells, stored, null, marks));
    }

    private String text(@Nullable Cell cell, BitSet stored) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < WIDEST_SCALE) {
            stored.set(cell.getColumnIndex());
            return switch (shown(cell)) {
                case NUMBER -> number.stripTrailingZeros().toPlainString();
                case PERCENT ->
                    number.movePointRight(2)
                                    .round(EXCEL_DIGITS)
                                    .stripTrailingZeros()
                                    .toPlainString() + "%";
                case DATE ->
                    number.signum() < 0 || number.doubleValue() > LAST_DAY
                            ? "###"
                            : TypedDate.excelTime(number.doubleValue(), from1904)
                                    .toString();
            };
        }
        if (cell.getValue() instanceof Boolean flag) {
            return flag.toString();
        }
        String saved = cell.getRawValue();
        if (cell.getType() == CellType.FORMULA && (saved == null || (saved.isEmpty() && !givesText(cell)))) {
            return "=" + cell.getFormula();
        }
        return saved == null ? "" : unescaped(saved);
    }

    /** An empty saved value is a result only where the formula can give an empty text. */
    private static boolean givesText(Cell cell) {
        return cell.getFormula() == null || cell.getFormula().contains("\"\"");
    }

    /** The built-in formats are numbered in ECMA-376, part 1, 18.8.30. */
    private Shown shown(Cell cell) {
        Integer format = cell.getDataFormatId();
        return format == null
                ? Shown.NUMBER
                : shownByFormat.computeIfAbsent(format, id -> {
                    String code = LITERALS.matcher(Objects.toString(cell.getDataFormatString(), ""))
                            .replaceAll("");
                    if (id == 9 || id == 10 || code.contains("%")) {
                        return Shown.PERCENT;
                    }
                    return (id >= 14 && id <= 22) || code.matches("(?is).*[dyh].*") ? Shown.DATE : Shown.NUMBER;
                });
    }

    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : text;
    }
}
