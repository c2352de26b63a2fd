package org.gradewatch.files;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.files.internal.columns.ReadingOptions;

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
    public static final ReadOptions DEFAULT = new ReadOptions(ReadingOptions.DEFAULT);

    private final ReadingOptions options;

    private ReadOptions(ReadingOptions options) {
        this.options = options;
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
        return new ReadOptions(ReadingOptions.of(given));
    }

    /** A value for the rows that have none. Unlike {@code set}, it lets a row say otherwise. */
    public ReadOptions withDefault(String field, String value) {
        return new ReadOptions(options.withDefault(field, value));
    }

    /** Names already in use. A name that differs from one only in letter case or hyphens is spelt like it. */
    public ReadOptions withSpellings(Collection<String> names) {
        return new ReadOptions(options.withSpellings(names));
    }

    /** Accepts a file that names no species, grade, size or product. */
    public ReadOptions withCellOptional() {
        return new ReadOptions(options.withCellOptional());
    }

    /** The clock by which a test date is refused as lying in the future. By default the system's. */
    public ReadOptions withClock(Clock clock) {
        return new ReadOptions(options.withClock(clock));
    }

    ReadingOptions forReading() {
        return options;
    }
}
