package org.gradewatch.files;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** What a file does not say for itself. The command line's options and the API's query parameters share these names. */
public final class ReadOptions {
    public static final List<String> PARAMETERS = List.of(
            "map",
            "set",
            "sheet",
            "header-row",
            "encoding",
            "separator",
            "decimal-mark",
            "date-order",
            "time-zone",
            "allow-low-strength",
            "all-sheets");
    public static final ReadOptions DEFAULT = new ReadOptions(Stated.of(Map.of()), List.of(), List.of(), true);

    private static final String SHEET_NAME = "{sheet}";

    private final Stated stated;
    private final List<FixedValue> defaults;
    private final List<String> spellings;
    private final boolean cellRequired;

    private ReadOptions(Stated stated, List<FixedValue> defaults, List<String> spellings, boolean cellRequired) {
        this.stated = stated;
        this.defaults = defaults;
        this.spellings = spellings;
        this.cellRequired = cellRequired;
    }

    /**
     * Takes the {@link #PARAMETERS} and passes over all others. {@code map} ({@code COLUMN=FIELD}) and {@code set}
     * ({@code FIELD=VALUE}) may repeat. An underscore may stand for the hyphen in a name.
     */
    public static ReadOptions fromParameters(Map<String, ? extends List<String>> parameters) {
        if (parameters.isEmpty()) {
            return DEFAULT;
        }
        Map<String, List<String>> given = new HashMap<>();
        parameters.forEach((name, values) -> given.computeIfAbsent(name.replace('_', '-'), key -> new ArrayList<>())
                .addAll(values));
        return new ReadOptions(Stated.of(given), List.of(), List.of(), true);
    }

    /** A value for the rows that have none. Unlike {@code set}, it lets a row say otherwise. */
    public ReadOptions withDefault(String field, String value) {
        List<FixedValue> more = new ArrayList<>(defaults);
        more.add(FixedValue.of(field, value, DEFAULT));
        return new ReadOptions(stated, List.copyOf(more), spellings, cellRequired);
    }

    /** Names already in use. A name that differs from one only in letter case or hyphens is spelt like it. */
    public ReadOptions withSpellings(Collection<String> names) {
        return new ReadOptions(stated, defaults, List.copyOf(names), cellRequired);
    }

    /** Accepts a file that names no species, grade, size or product. */
    public ReadOptions withCellOptional() {
        return new ReadOptions(stated, defaults, spellings, false);
    }

    /** Puts a sheet's name wherever a value for every row says <code>{sheet}</code>. */
    ReadOptions inSheet(@Nullable String name) {
        if (stated.values().stream().noneMatch(value -> value.getValue().contains(SHEET_NAME))) {
            return this;
        }
        if (name == null) {
            throw new InvalidInputException(
                    "set", SHEET_NAME + " stands for a sheet's name, and the file is no workbook");
        }
        List<Map.Entry<String, String>> values = stated.values().stream()
                .map(value -> Map.entry(value.getKey(), value.getValue().replace(SHEET_NAME, name)))
                .toList();
        return new ReadOptions(stated.withValues(values), defaults, spellings, cellRequired);
    }

    Stated stated() {
        return stated;
    }

    List<FixedValue> defaults() {
        return defaults;
    }

    List<String> spellings() {
        return spellings;
    }

    boolean cellRequired() {
        return cellRequired;
    }

    /** The options that a user gives. */
    record Stated(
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

        Stated {
            if (allSheets && sheet != null) {
                throw new InvalidInputException("sheet", "name one sheet or ask for all sheets, not both");
            }
        }

        static Stated of(Map<String, List<String>> given) {
            return new Stated(
                    given.getOrDefault("map", List.of()).stream()
                            .map(Mapping::parse)
                            .toList(),
                    given.getOrDefault("set", List.of()).stream()
                            .map(Stated::assignment)
                            .toList(),
                    single(given, "sheet", "a sheet's name or number", text -> text),
                    single(given, "header-row", "a line number, from 1", Stated::lineNumber),
                    single(given, "encoding", "an encoding such as utf-8 or windows-1250", Charset::forName),
                    single(
                            given,
                            "separator",
                            "comma, semicolon, tab, space or one other character",
                            Stated::character),
                    single(given, "decimal-mark", "point or comma", DecimalMark::named),
                    single(
                            given,
                            "date-order",
                            "dmy, mdy or ymd",
                            text -> DateOrder.valueOf(text.toUpperCase(Locale.ROOT))),
                    single(given, "time-zone", "a zone such as America/Vancouver or -08:00", ZoneId::of),
                    Objects.equals(single(given, "allow-low-strength", "true or false", Stated::flag), true),
                    Objects.equals(single(given, "all-sheets", "true or false", Stated::flag), true));
        }

        private Stated withValues(List<Map.Entry<String, String>> others) {
            return new Stated(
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

        private static <T> @Nullable T single(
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
}
