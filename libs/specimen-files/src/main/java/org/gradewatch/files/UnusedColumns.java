package org.gradewatch.files;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The columns whose names were not recognised, and which the user did not leave out. One of them may matter. */
final class UnusedColumns {
    private static final int MOST_NAMED = 10;
    private static final Pattern STRENGTH = Pattern.compile(
            "(?iu)strength|stress|rupture|festigkeit|spannung|contrainte|r[eé]sist|sigma|σ|load|force|kraft"
                    + "|(?<!\\p{L})(mor|uts|ucs|f_?[mbtc])(?!\\p{L})");
    private static final Pattern OTHER_MEASURE = Pattern.compile(
            "(?iu)adjusted|modul|moe|stiff|dyn|^e(?!\\p{L})|^e_?(stat|app|loc|glob|m)|weight|mass|rate|speed|cell|ratio"
                    + "|time|strain|extension|displacement|deflection|design|allowable|target|required");

    private final Heading heading;
    private final int[] indexes;
    private final BitSet withNumbers = new BitSet();

    UnusedColumns(Heading heading, IntPredicate isUnused) {
        this.heading = heading;
        indexes = IntStream.range(0, heading.width()).filter(isUnused).toArray();
    }

    void observe(RawRow row) {
        for (int index : indexes) {
            if (!withNumbers.get(index) && !row.cell(index).isEmpty()) {
                withNumbers.set(index, TypedNumber.isBare(row.cell(index)));
            }
        }
    }

    /** The labels of those that hold numbers. */
    List<String> numbers() {
        return withNumbers.stream().mapToObj(heading.labels()::get).toList();
    }

    /** Those whose name or unit suggests a strength, or a load at failure. */
    List<String> likeStrengths() {
        return numbers().stream()
                .filter(label -> !OTHER_MEASURE.matcher(label).find())
                .filter(label -> STRENGTH.matcher(label).find()
                        || HeaderNames.unitEnding(label, Field.MOR) != null
                        || HeaderNames.unitEnding(label, Field.PEAK_LOAD) != null)
                .toList();
    }

    static String listed(List<String> labels) {
        return labels.stream().limit(MOST_NAMED).map(Cells::quoted).collect(Collectors.joining(", "))
                + (labels.size() > MOST_NAMED ? " and more" : "");
    }
}
