package org.gradewatch.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gradewatch.reports.templates.SpreadsheetText;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.QuantityUnit;
import org.jspecify.annotations.Nullable;

/** Rows of text and numbers, printed aligned for people or as CSV for programs. A null cell stays blank. */
public final class Table {
    private static final MathContext SHOWN_DIGITS = new MathContext(4);
    private static final Pattern CONTROL_CHARACTER = Pattern.compile("\\p{Cc}");

    private final String title;
    private final List<String> headers;
    private final List<List<Object>> rows = new ArrayList<>();

    /** A cell that holds a name from the JSON, which people read as its label. */
    public record Name(String key) {
        @Override
        public String toString() {
            return key;
        }
    }

    public Table(String title, String... headers) {
        this.title = title;
        this.headers = List.of(headers);
    }

    public Table row(@Nullable Object... cells) {
        List<Object> row = new ArrayList<>();
        for (Object cell : cells) {
            row.add(cell == null ? "" : cell);
        }
        rows.add(row);
        return this;
    }

    static String listed(Map<String, Object> named) {
        return named.entrySet().stream()
                .map(entry -> Labels.ofInput(entry.getKey()) + " = " + forPeople(entry.getValue())
                        + unitOf(entry.getKey(), " "))
                .collect(Collectors.joining("; "));
    }

    void printAligned(PrintWriter out) {
        if (rows.isEmpty()) {
            return;
        }
        List<List<String>> lines = new ArrayList<>();
        lines.add(headers.stream().map(header -> forPeople(new Name(header))).toList());
        rows.forEach(row -> lines.add(row.stream().map(Table::forPeople).toList()));
        List<String> formats = IntStream.range(0, headers.size())
                .mapToObj(column -> columnFormat(lines, column))
                .toList();
        out.println(forPeople(title));
        for (List<String> line : lines) {
            out.println(String.format("  " + String.join("  ", formats), line.toArray())
                    .stripTrailing());
        }
        out.println();
    }

    private String columnFormat(List<List<String>> lines, int column) {
        int width = lines.stream().mapToInt(line -> line.get(column).length()).reduce(1, Math::max);
        boolean numbers = rows.stream().anyMatch(row -> row.get(column) instanceof Number);
        return (numbers ? "%" : "%-") + width + "s";
    }

    void printCsv(PrintWriter out) {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(headers);
        rows.forEach(row -> csv.writeRecord(row.stream().map(Table::forPrograms).toList()));
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String unitOf(String name, String separator) {
        return QuantityUnit.ending(name).map(unit -> separator + unit.label()).orElse("");
    }

    private static String forPeople(Object cell) {
        if (cell instanceof Name name) {
            return Labels.ofColumn(name.key()) + unitOf(name.key(), ", ");
        }
        if (cell instanceof Enum<?> choice) {
            return Labels.inSentence(Labels.keyOf(choice));
        }
        if (!(cell instanceof Number number)) {
            return CONTROL_CHARACTER.matcher(cell.toString()).replaceAll(" ");
        }
        double value = number.doubleValue();
        if (Math.abs(value) >= 1000) {
            return String.format(Locale.ROOT, "%,.0f", value);
        }
        BigDecimal shown = BigDecimal.valueOf(value).round(SHOWN_DIGITS).stripTrailingZeros();
        return Math.abs(value) >= 1 ? shown.toPlainString() : shown.toString();
    }

    private static String forPrograms(Object cell) {
        if (cell instanceof Number number) {
            return BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString();
        }
        return SpreadsheetText.of(Labels.keyOf(cell));
    }
}
