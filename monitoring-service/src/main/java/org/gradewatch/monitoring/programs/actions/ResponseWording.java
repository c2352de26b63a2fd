package org.gradewatch.monitoring.programs.actions;

import java.util.Arrays;
import java.util.Locale;

/** Tells a mended slip from another response, for a caller who does not say which it is. */
final class ResponseWording {
    private static final int MOST_EDITS = 2;

    private ResponseWording() {}

    /** Another figure is another response, however small the change. */
    static boolean alike(String first, String second) {
        return figures(first).equals(figures(second))
                && within(
                        first.toLowerCase(Locale.ROOT),
                        second.toLowerCase(Locale.ROOT),
                        Math.min(MOST_EDITS, first.length() / 5));
    }

    private static String figures(String text) {
        return text.replaceAll("[^0-9.]+|\\.(?![0-9])", " ").strip().replaceAll(" +", " ");
    }

    /** Whether so many insertions, deletions and replacements of a character turn one into the other. */
    private static boolean within(String first, String second, int edits) {
        int same = Arrays.mismatch(first.toCharArray(), second.toCharArray());
        if (same < 0 || edits == 0) {
            return same < 0;
        }
        String restOfFirst = first.substring(Math.min(same + 1, first.length()));
        String restOfSecond = second.substring(Math.min(same + 1, second.length()));
        return within(restOfFirst, restOfSecond, edits - 1)
                || within(first.substring(same), restOfSecond, edits - 1)
                || within(restOfFirst, second.substring(same), edits - 1);
    }
}
