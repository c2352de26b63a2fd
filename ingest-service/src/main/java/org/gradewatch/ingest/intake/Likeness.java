package org.gradewatch.ingest.intake;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * What a file without ids is to an earlier one.
 *
 * @param key the values by which their rows were matched
 */
record Likeness(Kinship kind, RowMatching matching, ToLongFunction<Trace> key) {
    enum Kinship {
        COPY,
        REORDERED,
        UNRELATED
    }

    private static final int FEWEST_TO_TELL_A_SHUFFLE = 10;

    /** Two different files with coarsely rounded values can share most of them, but not nearly all. */
    private static final double SHUFFLED_SHARE = 0.95;

    private static final int FEWEST_VALUES_TO_TELL = 5;

    /** With a whole column added or mended no row is what it was, but a column of results still is. */
    static Likeness of(List<Trace> earlier, List<Trace> file) {
        Likeness likeliest = by(Trace::whole, 1, earlier, file);
        int fewestValues = Math.min(FEWEST_VALUES_TO_TELL, Math.max(2, Math.max(pieces(earlier), pieces(file))));
        for (ToLongFunction<Trace> result : List.<ToLongFunction<Trace>>of(Trace::strength, Trace::stiffness)) {
            if (likeliest.kind != Kinship.COPY) {
                Likeness byResult = by(result, fewestValues, earlier, file);
                likeliest = byResult.kind.compareTo(likeliest.kind) < 0 ? byResult : likeliest;
            }
        }
        return likeliest;
    }

    private static Likeness by(ToLongFunction<Trace> key, int fewestValues, List<Trace> earlier, List<Trace> file) {
        long[] rows = file.stream().mapToLong(key).toArray();
        var matching = new RowMatching(earlier.stream().mapToLong(key).toArray(), rows);
        int comparable = Math.min(pieces(earlier), pieces(file));
        if (repeats(matching, rows, pieces(earlier), comparable, fewestValues)) {
            return new Likeness(matching.keepsOrder() ? Kinship.COPY : Kinship.REORDERED, matching, key);
        }
        int shared = matching.shared();
        boolean nearlyAll = comparable >= FEWEST_TO_TELL_A_SHUFFLE
                && shared >= SHUFFLED_SHARE * Math.max(pieces(earlier), pieces(file));
        boolean reordered = nearlyAll || (2 * shared > comparable && matching.sharesMoreThanChance());
        return new Likeness(reordered ? Kinship.REORDERED : Kinship.UNRELATED, matching, key);
    }

    private static boolean repeats(RowMatching matching, long[] rows, int earlier, int comparable, int fewestValues) {
        int[] repeated = IntStream.range(0, rows.length)
                .filter(row -> matching.standsWhereItStood(row) || matching.wasShifted(row))
                .toArray();
        long values =
                Arrays.stream(repeated).mapToLong(row -> rows[row]).distinct().count();
        long turns = Arrays.stream(repeated)
                .filter(row -> !matching.continuesARun(row))
                .count();
        long allTurns = IntStream.range(0, rows.length)
                .filter(row -> !matching.continuesARun(row))
                .count();
        long inPlace =
                Arrays.stream(repeated).filter(matching::standsWhereItStood).count();
        // A few rows are found somewhere in any long file of coarse values.
        boolean telling = 2 * inPlace > comparable
                || 2 * comparable >= Math.max(earlier, rows.length)
                || turns >= FEWEST_TO_TELL_A_SHUFFLE
                || matching.sharesMoreThanChance();
        return 2 * repeated.length > comparable
                && 2 * repeated.length >= Math.min(earlier, 4)
                && 2 * turns * rows.length > allTurns * comparable
                && values >= fewestValues
                && telling;
    }

    private static int pieces(List<Trace> rows) {
        return (int) rows.stream().filter(Trace::isPiece).count();
    }
}
