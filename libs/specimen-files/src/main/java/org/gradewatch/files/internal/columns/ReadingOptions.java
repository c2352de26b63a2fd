package org.gradewatch.files.internal.columns;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.gradewatch.files.internal.fields.StatedOptions;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** What the user stated and what the calling program adds, as the steps of reading see them. */
public record ReadingOptions(
        StatedOptions stated, List<FixedValue> defaults, List<String> spellings, boolean cellRequired, Clock clock) {
    public static final ReadingOptions DEFAULT = of(Map.of());

    private static final String SHEET_NAME = "{sheet}";

    public static ReadingOptions of(Map<String, List<String>> given) {
        return new ReadingOptions(StatedOptions.of(given), List.of(), List.of(), true, Clock.systemUTC());
    }

    public ReadingOptions withDefault(String field, String value) {
        List<FixedValue> more = new ArrayList<>(defaults);
        more.add(FixedValue.of(field, value, DEFAULT));
        return new ReadingOptions(stated, List.copyOf(more), spellings, cellRequired, clock);
    }

    public ReadingOptions withSpellings(Collection<String> names) {
        return new ReadingOptions(stated, defaults, List.copyOf(names), cellRequired, clock);
    }

    public ReadingOptions withCellOptional() {
        return new ReadingOptions(stated, defaults, spellings, false, clock);
    }

    public ReadingOptions withClock(Clock other) {
        return new ReadingOptions(stated, defaults, spellings, cellRequired, other);
    }

    /** Puts a sheet's name wherever a value for every row says <code>{sheet}</code>. */
    public ReadingOptions inSheet(@Nullable String name) {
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
        return new ReadingOptions(stated.withValues(values), defaults, spellings, cellRequired, clock);
    }
}
