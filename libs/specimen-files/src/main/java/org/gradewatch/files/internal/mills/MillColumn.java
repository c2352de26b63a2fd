package org.gradewatch.files.internal.mills;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gradewatch.files.internal.cells.Cells;
import org.jspecify.annotations.Nullable;

/**
 * What a column of a mills file holds, by its name.
 *
 * @param year the one year whose production it gives
 * @param unit what is left of a production's name, without spaces; empty if it names no unit
 */
record MillColumn(
        int index, String label, Holds holds, @Nullable Integer year, String unit) {
    private static final String OF_MILL = "((saw)?mill|plant|producer|company|site) ?";
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(19|20)\\d\\d(?!\\d)");
    private static final Pattern PRODUCTION = Pattern.compile("production|produced|output|volume|\\b(prod|vol)\\b");
    private static final Pattern FILLER =
            Pattern.compile("annual|yearly|total|lumber|\\b(mill|in|of|per|year|yr|y|a|fy|x)\\b");
    private static final Map<Pattern, Double> UNITS_PER_MMBF = Map.of(
            Pattern.compile("(mm|millions?)(bf|fbm|bdft|boardfeet|boardft)"), 1.0,
            Pattern.compile("(m|thousands?|1000)(bf|fbm|bdft|boardfeet|boardft)"), 1e3,
            Pattern.compile("bf|fbm|bdft|boardfeet|boardft"), 1e6);

    enum Holds {
        CODE("(" + OF_MILL + ")?(code|id|no|nr|num|number)"),
        /** The code, unless another column gives that. */
        MILL(OF_MILL + "s?"),
        NAME("(" + OF_MILL + ")?name|name of (the )?mill"),
        REGION("(mill |growth |growing |sampling )?(region|area|district|zone|stratum)( ?(name|code))?"),
        SPECIES("species( ?(groups?|sawn|cut))?"),
        ACTIVE("(is )?active|operating|in operation|status"),
        YEAR("(production )?year"),
        PRODUCTION("");

        private final String names;

        Holds(String names) {
            this.names = names;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static @Nullable MillColumn named(int index, String label) {
        String words = Cells.words(label.replace("#", " no"));
        if (words.isEmpty()) {
            return null;
        }
        return Stream.of(Holds.values())
                .filter(holds -> words.matches(holds.names))
                .findFirst()
                .map(holds -> new MillColumn(index, label, holds, null, ""))
                .orElse(production(index, label, words));
    }

    private static @Nullable MillColumn production(int index, String label, String words) {
        Matcher found = YEAR.matcher(words);
        Integer year = found.find() ? Integer.valueOf(found.group()) : null;
        String rest = PRODUCTION.matcher(found.replaceFirst(" ")).replaceAll(" ");
        var column = new MillColumn(
                index,
                label,
                Holds.PRODUCTION,
                year,
                FILLER.matcher(rest).replaceAll("").replace(" ", ""));
        boolean bareYear = year != null && column.unit.isEmpty();
        return PRODUCTION.matcher(words).find() || bareYear || column.unitsPerMmbf() != null ? column : null;
    }

    /** Null unless the column is in board feet. Cubic metres are not converted: the factor depends on the sizes sawn. */
    @Nullable
    Double unitsPerMmbf() {
        return UNITS_PER_MMBF.entrySet().stream()
                .filter(known -> known.getKey().matcher(unit).matches())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    MillColumn holding(Holds other) {
        return new MillColumn(index, label, other, year, unit);
    }
}
