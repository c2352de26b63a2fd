package org.gradewatch.ingest.mills;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gradewatch.api.mills.Mill;
import org.gradewatch.api.mills.MillMatcher;
import org.gradewatch.api.mills.MillRequest;
import org.gradewatch.files.MillRow;
import org.gradewatch.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/** What makes a valid entry of the register. */
final class MillEntries {
    private static final Pattern CODE = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");
    /** As long as a piece's mill may be. */
    private static final Pattern LINE = Pattern.compile("[^\\p{Cc}\\p{Cs}]{1,200}");

    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2099;

    private MillEntries() {}

    static Mill changed(String code, @Nullable Mill old, MillRequest given) {
        if (!CODE.matcher(code).matches()) {
            throw Problem.invalid(
                    "code",
                    "A mill's code has up to 100 letters (A to Z), digits, dots, hyphens and underscores, such as M001."
                            + " Reports show it in place of the name.");
        }
        MillRequest kept =
                old == null ? new MillRequest(code, null, null, Map.of(), List.of(), List.of(), true) : old.editable();
        Map<Integer, Double> years = either(given.productionByYear(), kept.productionByYear(), "production_by_year");
        years.forEach((year, figure) -> {
            if (year < FIRST_YEAR || year > LAST_YEAR) {
                throw Problem.invalid(
                        "production_by_year", year + " is not a year from " + FIRST_YEAR + " to " + LAST_YEAR + ".");
            }
            production("production_by_year", figure);
        });
        Double current = given.productionByYear() == null || years.isEmpty()
                ? kept.productionMmbf()
                : years.get(Collections.max(years.keySet()));
        return new Mill(
                code,
                line("name", either(given.name(), kept.name(), "name")),
                line("region", either(given.region(), kept.region(), "region")),
                production("production_mmbf", either(given.productionMmbf(), current, "production_mmbf")),
                years,
                lines("species", either(given.species(), kept.species(), "species")),
                lines("spellings", either(given.spellings(), kept.spellings(), "spellings")),
                either(given.active(), kept.active(), "active"));
    }

    /** A file adds its years to those on record. An earlier year than those leaves the current production alone. */
    static MillRequest askedBy(MillRow row, @Nullable Mill old) {
        Map<Integer, Double> years = new TreeMap<>(old == null ? Map.of() : old.productionByYear());
        years.putAll(row.productionByYear());
        boolean givesLatest = !years.isEmpty() && row.productionByYear().containsKey(Collections.max(years.keySet()));
        Double production = row.productionMmbf();
        if (production == null && old != null && !givesLatest) {
            production = old.productionMmbf();
        }
        return new MillRequest(
                row.name(),
                row.region(),
                production,
                years,
                row.species().isEmpty() ? null : row.species(),
                null,
                row.active());
    }

    static Mill withSpelling(Mill mill, String spelling) {
        List<String> more =
                Stream.concat(mill.spellings().stream(), Stream.of(spelling)).toList();
        return changed(mill.code(), mill, new MillRequest(null, null, null, null, null, more, null));
    }

    /** Two mills may share a name, which one of them may then claim as a spelling. They share nothing else. */
    static void requireDistinct(Mill mill, Map<String, List<Mill>> byKey) {
        Map<String, String> fields = fieldsByKey(mill);
        fields.forEach((key, field) -> {
            for (Mill other : byKey.getOrDefault(key, List.of())) {
                String theirs = Objects.requireNonNull(fieldsByKey(other).get(key));
                boolean sharedName = key.equals(MillMatcher.keyOf(mill.name()))
                        && key.equals(MillMatcher.keyOf(other.name()))
                        && (field.equals("name") || theirs.equals("name"))
                        && !field.equals("code")
                        && !theirs.equals("code");
                if (!other.code().equals(mill.code()) && !sharedName) {
                    throw Problem.conflict("The " + word(field) + " of " + mill.code() + " is also the " + word(theirs)
                                    + " of " + other.code()
                                    + ", but for case and spacing. Their pieces could not be told apart.")
                            .with("field", field);
                }
            }
        });
    }

    /** Each key by which pieces may name the mill, with the field that claims it most firmly. */
    static Map<String, String> fieldsByKey(Mill mill) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put(MillMatcher.keyOf(mill.name()), "name");
        mill.spellings().forEach(spelling -> fields.put(MillMatcher.keyOf(spelling), "spellings"));
        fields.put(MillMatcher.keyOf(mill.code()), "code");
        return fields;
    }

    private static String word(String field) {
        return field.equals("spellings") ? "other spelling" : field;
    }

    private static <T> T either(@Nullable T given, @Nullable T kept, String field) {
        T value = given != null ? given : kept;
        if (value == null) {
            throw Problem.invalid(field, "A new mill needs its " + field.replace("_mmbf", "") + ".");
        }
        return value;
    }

    private static double production(String field, double figure) {
        if (figure < 0) {
            throw Problem.invalid(field, "A production cannot be below zero.");
        }
        return figure;
    }

    private static String line(String field, String text) {
        if (!LINE.matcher(text.strip()).matches() || MillMatcher.keyOf(text).isEmpty()) {
            throw Problem.invalid(field, "A mill's " + word(field) + " is one line of 1 to 200 characters.");
        }
        return text.strip();
    }

    private static List<String> lines(String field, Collection<String> texts) {
        Map<String, String> distinct = new LinkedHashMap<>();
        texts.forEach(text -> distinct.putIfAbsent(MillMatcher.keyOf(text), line(field, text)));
        return List.copyOf(distinct.values());
    }
}
