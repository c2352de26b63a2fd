package org.gradewatch.files.internal.formats;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Arrays;
import org.gradewatch.files.internal.content.ParserLimits;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.standards.working.InvalidInputException;

/**
 * Makes rows of the parser's cells. Most cells are empty or repeat the one above, and those share its string, which
 * spares a long file most of its copying and hashing.
 */
final class CsvRows extends CsvCallbackHandler<RawRow> {
    private final char separator;
    private final String[] cells = new String[ParserLimits.COLUMNS];
    private RecordType type = RecordType.DATA;
    private long line;
    private int count;
    private int characters;
    private boolean anyQuoted;

    CsvRows(char separator) {
        this.separator = separator;
        Arrays.fill(cells, "");
    }

    static InvalidInputException cellTooLong(String place) {
        return ParserLimits.exceeded(
                "a cell in " + place + ", or the text after a quotation mark that is never closed,",
                ParserLimits.CELL_CHARACTERS,
                "characters");
    }

    @Override
    protected void beginRecord(long startingLine) {
        type = RecordType.DATA;
        line = startingLine;
        count = 0;
        characters = 0;
        anyQuoted = false;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        characters += length;
        if (count == cells.length
                || length > ParserLimits.CELL_CHARACTERS
                || characters > ParserLimits.ROW_CHARACTERS) {
            throw tooLarge(length);
        }
        if (!repeats(cells[count], buffer, offset, length)) {
            cells[count] = new String(buffer, offset, length);
        }
        count++;
        anyQuoted |= quoted;
    }

    private InvalidInputException tooLarge(int cellLength) {
        String place = "line " + line;
        if (count == cells.length) {
            return ParserLimits.exceeded(place, ParserLimits.COLUMNS, "columns");
        }
        return cellLength > ParserLimits.CELL_CHARACTERS
                ? cellTooLong(place)
                : ParserLimits.exceeded(place, ParserLimits.ROW_CHARACTERS, "characters");
    }

    private static boolean repeats(String above, char[] buffer, int offset, int length) {
        if (above.length() != length) {
            return false;
        }
        for (int i = length - 1; i >= 0; i--) {
            if (above.charAt(i) != buffer[offset + i]) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected void setEmpty() {
        type = RecordType.EMPTY;
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        throw new IllegalStateException("The parser is not asked to find comments");
    }

    @Override
    protected RecordType getRecordType() {
        return type;
    }

    @Override
    protected int getFieldCount() {
        return count;
    }

    @Override
    protected RawRow buildRecord() {
        return new RawRow(
                (int) line,
                Arrays.asList(Arrays.copyOf(cells, count)),
                null,
                anyQuoted && swallowedRow()
                        ? "a quotation mark (\") joins this line with the next: remove it, or close it on its own line"
                        : null);
    }

    /** Two stray quotation marks, such as ditto marks, make one cell of everything between them. */
    private boolean swallowedRow() {
        for (int i = 0; i < count; i++) {
            String cell = cells[i];
            if (cell.length() >= count
                    && (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                    && cell.chars().filter(c -> c == separator).count() >= count - 1) {
                return true;
            }
        }
        return false;
    }
}
