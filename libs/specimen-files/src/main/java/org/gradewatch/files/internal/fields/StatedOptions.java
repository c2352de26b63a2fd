package org.gradewatch.files.internal.fields;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.DateOrder;
import org.gradewatch.files.internal.cells.DecimalMark;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The options that a user gives. */
public record StatedOptions(
        List<Mapping> mappings,
        List<Map.Entry<String, String>> values,
        @Nullable String sheet,
        @Nullable Integer headerRow,
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable DecimalMark decimalMark,
        @Nullable DateOrder dateOrder,
        @Nullable ZoneId timeZone,
        boolean allowLowStrength,
        boolean allSheets) {

    public StatedOptions {
        if (allSheets && sheet != null) {
            throw new InvalidInputException("sheet", "name one sheet or ask for all sheets, not both");
        }
    }

    public static StatedOptions of(Map<String, List<String>> given) {
        return new StatedOptions(
                given.getOrDefault("map", List.of()).stream()
                        .map(Mapping::parse)
                        .toList(),
                given.getOrDefault("set", List.of()).stream()
                        .map(StatedOptions::assignment)
                        .toList(),
                single(given, "sheet", "a sheet's name or number", text -> text),
                single(given, "header-row", "a line number, from 1", StatedOptions::lineNumber),
                single(given, "encoding", "an encoding such as utf-8 or windows-1250", Charset::forName),
                single(
                        given,
                        "separator",
                        "comma, semicolon, tab, space or one other character",
                        StatedOptions::character),
                single(given, "decimal-mark", "point or comma", DecimalMark::named),
                single(
                        given,
                        "date-order",
                        "dmy, mdy or ymd",
                        text -> DateOrder.valueOf(text.toUpperCase(Locale.ROOT))),
                single(given, "time-zone", "a zone such as America/Vancouver or -08:00", ZoneId::of),
                Objects.equals(single(given, "allow-low-strength", "true or false", StatedOptions::flag), true),
                Objects.equals(single(given, "all-sheets", "true or false", StatedOptions::flag), true));
    }

    public StatedOptions withValues(List<Map.Entry<String, String>> others) {
        return new StatedOptions(
                mappings,
                others,
                sheet,
                headerRow,
                encoding,
                separator,
                decimalMark,
                dateOrder,
                timeZone,
                allowLowStrength,
                allSheets);
    }

    public static <T> @Nullable T single(
            Map<String, List<String>> given, String option, String expected, Function<String, T> parse) {
        List<String> values = given.getOrDefault(option, List.of()).stream()
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
        if (values.size() > 1) {
            throw new InvalidInputException(option, "give --" + option + " once");
        }
        try {
            return values.isEmpty() ? null : parse.apply(values.get(0));
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new InvalidInputException(option, Cells.quoted(values.get(0)) + " is not " + expected);
        }
    }

    private static Map.Entry<String, String> assignment(String text) {
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw new InvalidInputException("set", Cells.quoted(text) + " is not FIELD=VALUE, such as grade=No.2");
        }
        return Map.entry(text.substring(0, equals), text.substring(equals + 1));
    }

    private static int lineNumber(String text) {
        int line = Integer.parseInt(text);
        if (line < 1) {
            throw new IllegalArgumentException(text);
        }
        return line;
    }

    private static char character(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "space" -> ' ';
            case "tab", "\\t" -> '\t';
            default -> {
                if (!text.matches("[^\"\\r\\n\\p{Alnum}]") || text.length() > 1) {
                    throw new IllegalArgumentException(text);
                }
                yield text.charAt(0);
            }
        };
    }

    private static boolean flag(String text) {
        if (!text.equals("true") && !text.equals("false")) {
            throw new IllegalArgumentException(text);
        }
        return text.equals("true");
    }
}
