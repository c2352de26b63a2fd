package org.gradewatch.files.internal.formats;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gradewatch.files.FileFormat;
import org.gradewatch.files.internal.columns.ReadingOptions;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.files.internal.content.ParserLimits;
import org.gradewatch.files.internal.content.Text;
import org.gradewatch.files.internal.fields.StatedOptions;
import org.gradewatch.files.internal.tables.Heading;
import org.gradewatch.files.internal.tables.HeadingFinder;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.files.internal.tables.Rows;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Text whose cells are separated by commas, semicolons, tabs or bars. */
public final class DelimitedFile {
    private static final Pattern EXCEL_SEPARATOR_LINE = Pattern.compile("\"?sep=([,;\\t|])\"?\\R");
    private static final String SEPARATORS = ",;\t|";

    private final char separator;
    private final boolean spacedQuotes;

    private DelimitedFile(char separator, String head) {
        this.separator = separator;
        // The parser that allows spaces around quotation marks is the slower one.
        spacedQuotes = head.contains(separator + " \"") || head.contains("\" ");
    }

    public static RawTable open(Text text, ReadingOptions options) {
        StatedOptions stated = options.stated();
        DelimitedFile file = of(text, stated);
        SpacedFile spaced = file.spacedInstead(text, stated);
        if (spaced != null) {
            return spaced.table(stated);
        }
        Rows rows = file.rowsOf(text).keptIfSmall(text.content());
        Heading heading = HeadingFinder.find(rows, stated, FileFormat.CSV);
        return RowNames.named(new RawTable(FileFormat.CSV, rows, heading, text, file.separator, null), text, options);
    }

    /** For a table of something other than specimens, whose reader finds the header. */
    public static RawTable withoutHeading(Text text, StatedOptions stated) {
        DelimitedFile file = of(text, stated);
        return new RawTable(FileFormat.CSV, file.rowsOf(text), Heading.NONE, text, file.separator, null);
    }

    private static DelimitedFile of(Text text, StatedOptions stated) {
        String head = text.head();
        return new DelimitedFile(stated.separator() != null ? stated.separator() : separatorOf(head, stated), head);
    }

    private Rows rowsOf(Text text) {
        return visitor -> {
            try (Reader in = text.open()) {
                visit(in, false, visitor);
            } catch (IOException e) {
                throw Content.unreadable(e);
            }
        };
    }

    /** Spaces part the cells if the user says so, or if the separator finds no table and they do. */
    private @Nullable SpacedFile spacedInstead(Text text, StatedOptions stated) {
        if (stated.separator() != null) {
            return separator == ' ' ? SpacedFile.find(text, stated) : null;
        }
        List<RawRow> rows = firstRows(text.head());
        if (rows.stream()
                .anyMatch(row -> row.filledCells().size() > 1
                        && !HeadingFinder.hasNumber(row)
                        && HeadingFinder.namesResult(row, stated))) {
            return null;
        }
        SpacedFile spaced = SpacedFile.find(text, stated);
        long parted = rows.stream().filter(row -> row.cells().size() > 1).count();
        // Commas may be decimal marks.
        return spaced != null
                        && (2 * parted < rows.size() || rows.isEmpty() || (separator == ',' && spaced.knownNames() > 0))
                ? spaced
                : null;
    }

    private List<RawRow> firstRows(String head) {
        try {
            Rows lenient = visitor -> visit(new StringReader(head), true, visitor);
            return lenient.first(HeadingFinder.ROWS_SEARCHED);
        } catch (InvalidInputException e) {
            return List.of();
        }
    }

    /** The one under which most column names are known; failing that, under which most rows are equally wide. */
    private static char separatorOf(String head, StatedOptions stated) {
        Matcher declared = EXCEL_SEPARATOR_LINE.matcher(head);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        int[] present = SEPARATORS
                .chars()
                .filter(candidate -> head.indexOf(candidate) >= 0)
                .toArray();
        char best = ',';
        long bestScore = -1;
        for (int candidate : present) {
            long score = present.length == 1 ? 0 : new DelimitedFile((char) candidate, head).score(head, stated);
            if (score > bestScore) {
                best = (char) candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private long score(String head, StatedOptions stated) {
        List<RawRow> rows = firstRows(head);
        int names = rows.stream()
                .mapToInt(row -> HeadingFinder.knownNames(row, stated).size())
                .max()
                .orElse(0);
        Map<Integer, Long> rowsByWidth = rows.stream()
                .filter(row -> row.cells().size() > 1)
                .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()));
        return names * 1000L + rowsByWidth.values().stream().max(Long::compare).orElse(0L);
    }

    private void visit(Reader in, boolean cutShort, Predicate<RawRow> visitor) {
        Iterator<RawRow> records = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(cutShort)
                .trimWhitespacesAroundQuotes(spacedQuotes)
                .maxBufferSize(ParserLimits.ROW_CHARACTERS)
                .build(new CsvRows(separator), in)
                .iterator();
        while (hasNext(records)) {
            RawRow row = records.next();
            if (row.nextFilled(0) >= 0 && !visitor.test(row)) {
                return;
            }
        }
    }

    private static boolean hasNext(Iterator<RawRow> records) {
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            throw Content.unreadable(Objects.requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            if (e.getCause() instanceof InvalidInputException refusal) {
                throw refusal;
            }
            Matcher line = Pattern.compile("line (\\d+)").matcher(String.valueOf(e.getMessage()));
            String place = "line " + (line.find() ? line.group(1) : "1");
            String cause = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
            if (cause.contains("limit") || cause.contains("size")) {
                throw CsvRows.cellTooLong(place);
            }
            throw new InvalidInputException(
                    "file", place + " has a quotation mark (\") that is not closed at the end of its cell");
        }
    }
}
