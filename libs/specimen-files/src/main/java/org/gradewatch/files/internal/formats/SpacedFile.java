package org.gradewatch.files.internal.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gradewatch.files.FileFormat;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.files.internal.content.ParserLimits;
import org.gradewatch.files.internal.content.ShortLines;
import org.gradewatch.files.internal.content.Text;
import org.gradewatch.files.internal.fields.StatedOptions;
import org.gradewatch.files.internal.formats.SpacedLines.Style;
import org.gradewatch.files.internal.tables.HeadingFinder;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.files.internal.tables.Rows;
import org.gradewatch.files.internal.tables.Statements;
import org.jspecify.annotations.Nullable;

/** Text whose cells are parted by spaces, as a printed report has them, or R's write.table. */
final class SpacedFile {
    private static final Pattern RULE = Pattern.compile("[-=_+ ]*");
    private static final int LINES_TRIED = 30;

    private final Text text;
    private final int headerLine;
    private final SpacedLines lines;
    private final int knownNames;
    private final double fit;

    private SpacedFile(Text text, int headerLine, SpacedLines lines, List<String> below, StatedOptions stated) {
        this.text = text;
        this.headerLine = headerLine;
        this.lines = lines;
        knownNames = HeadingFinder.knownNames(header(), stated).size();
        List<List<String>> rows =
                below.stream().map(lines::split).filter(Objects::nonNull).toList();
        // A name with nothing under it may be the first word of the next: the "Dynamic" of "Dynamic MOE".
        boolean halfName = lines.style() == Style.ALIGNED
                && IntStream.range(0, lines.columns().size())
                        .anyMatch(index ->
                                rows.stream().allMatch(row -> row.get(index).isEmpty()));
        long split = rows.stream()
                .filter(row -> row.stream().filter(cell -> !cell.isEmpty()).count() > 1)
                .filter(row -> row.stream().anyMatch(TypedNumber::isBare))
                .count();
        fit = halfName ? 0 : (double) split / below.size();
    }

    /** The header under which most of the first lines with numbers split; null if there is none. */
    static @Nullable SpacedFile find(Text text, StatedOptions stated) {
        List<String> head =
                text.head().lines().limit(2L * HeadingFinder.ROWS_SEARCHED).toList();
        List<Boolean> numbered = head.stream().map(SpacedFile::hasNumber).toList();
        List<SpacedFile> found = new ArrayList<>();
        for (int at = 0; at < Math.min(head.size(), HeadingFinder.ROWS_SEARCHED); at++) {
            boolean mayBeHeader = stated.headerRow() == null
                    ? !numbered.get(at) && !RULE.matcher(head.get(at)).matches()
                    : stated.headerRow() == at + 1;
            List<String> below = IntStream.range(at + 1, head.size())
                    .filter(numbered::get)
                    .mapToObj(head::get)
                    .limit(LINES_TRIED)
                    .toList();
            if (mayBeHeader && !below.isEmpty()) {
                found.addAll(readings(text, at + 1, head.get(at), below, stated));
            }
        }
        return found.stream()
                .filter(file -> file.fit > 0.5)
                .min(Comparator.<SpacedFile>comparingInt(file -> -Math.min(file.knownNames, 2))
                        .thenComparingDouble(file -> -file.fit))
                .orElse(null);
    }

    private static List<SpacedFile> readings(
            Text text, int line, String header, List<String> below, StatedOptions stated) {
        List<SpacedFile> readings = new ArrayList<>();
        for (Style style : Style.values()) {
            if (style == Style.WIDE && !header.strip().contains("  ")) {
                continue;
            }
            SpacedLines plain = SpacedLines.under(header, style, false).over(below);
            if (plain.columns().size() > 1) {
                readings.add(new SpacedFile(text, line, plain, below, stated));
            }
            // R quotes its row names, or prints them to the left of the header.
            SpacedLines named = SpacedLines.under(header, style, true).over(below);
            boolean quoted = header.startsWith("\"") && below.stream().allMatch(row -> row.startsWith("\""));
            boolean printed = header.startsWith(" ")
                    && below.stream().allMatch(row -> named.placed(SpacedLines.words(row, style)) != null);
            boolean counted =
                    IntStream.range(0, below.size()).allMatch(i -> below.get(i).startsWith((i + 1) + " "))
                            && RowNames.beginsWithMeasurement(SpacedLines.texts(plain.columns()), stated);
            if (quoted || printed || counted) {
                readings.add(new SpacedFile(text, line, named, below, stated));
            }
        }
        // One style is taken for a header before the names are counted, so that no name is cut to look familiar.
        return readings.stream().min(Comparator.comparingDouble(file -> -file.fit)).stream()
                .toList();
    }

    private static boolean hasNumber(String line) {
        return SpacedLines.words(line, Style.COUNTED).stream().anyMatch(word -> TypedNumber.isBare(word.text()));
    }

    int knownNames() {
        return knownNames;
    }

    private RawRow header() {
        return new RawRow(headerLine, SpacedLines.texts(lines.columns()), null, null);
    }

    RawTable table(StatedOptions stated) {
        Rows streamed = this::visit;
        Rows rows = streamed.keptIfSmall(text.content());
        return new RawTable(FileFormat.CSV, rows, HeadingFinder.find(rows, stated, FileFormat.CSV), text, ' ', null);
    }

    private void visit(Predicate<RawRow> visitor) {
        try (var in = new BufferedReader(new ShortLines(text.open()))) {
            int number = 1;
            for (String line = in.readLine(); line != null; line = in.readLine(), number++) {
                if (!Cells.isBlank(line) && !RULE.matcher(line).matches() && !visitor.test(rowOf(line, number))) {
                    return;
                }
            }
        } catch (IOException e) {
            throw Content.unreadable(e);
        }
    }

    private RawRow rowOf(String line, int number) {
        List<String> loose = SpacedLines.texts(SpacedLines.words(line, Style.WIDE));
        if (Math.max(loose.size(), lines.columns().size()) > ParserLimits.COLUMNS) {
            throw ParserLimits.exceeded("line " + number, ParserLimits.COLUMNS, "columns");
        }
        var words = new RawRow(number, loose, null, null);
        if (number == headerLine
                || SpacedLines.under(line, lines.style(), false).namesAs(lines)) {
            return new RawRow(number, header().cells(), null, null);
        }
        if (number < headerLine
                || (line.contains(":")
                        && loose.size() <= 2
                        && !Statements.in(words).isEmpty())) {
            return words;
        }
        List<String> cells = lines.split(line);
        if (cells != null) {
            return new RawRow(number, cells, null, null);
        }
        return hasNumber(line)
                ? new RawRow(
                        number,
                        loose,
                        null,
                        "the values of this line do not line up with the "
                                + lines.columns().size()
                                + " columns. Write NA for a blank, and put quotation marks around a value with a space")
                : new RawRow(number, List.of(Cells.tidy(line)), null, null);
    }
}
