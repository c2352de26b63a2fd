package org.gradewatch.ingest.intake;

import java.util.Map;
import java.util.regex.Pattern;

/**
 * How the numbers of a row differ from those of a rejected row that it may be the mending of. A letter for a digit, a
 * decimal mark or a power of ten is no difference.
 *
 * @param changed numbers that were other numbers
 * @param filled numbers where there was a blank or a word
 */
record Retyping(int changed, int filled) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9][0-9.,\\h]*%?");

    static Retyping of(Map<String, String> rejected, Map<String, String> row) {
        // An unquoted 7,450 shifts the cells after it.
        if (digits(String.join("", rejected.values())).equals(digits(String.join("", row.values())))) {
            return new Retyping(0, 0);
        }
        int changed = 0;
        int filled = 0;
        for (Map.Entry<String, String> cell : row.entrySet()) {
            String before = rejected.getOrDefault(cell.getKey(), "");
            if (NUMBER.matcher(cell.getValue().strip()).matches()) {
                filled += digits(before).isEmpty() ? 1 : 0;
                changed += digits(before).isEmpty() || alike(before, cell.getValue()) ? 0 : 1;
            }
        }
        return new Retyping(changed, filled);
    }

    boolean isSlight() {
        return changed == 0 && filled == 0;
    }

    private static boolean alike(String before, String after) {
        return figures(before).equals(figures(after)) || oneLetterForADigit(before.strip(), after.strip());
    }

    private static boolean oneLetterForADigit(String before, String after) {
        if (before.length() != after.length()) {
            return false;
        }
        int slips = 0;
        for (int i = 0; i < before.length(); i++) {
            if (before.charAt(i) != after.charAt(i)) {
                slips += Character.isDigit(before.charAt(i)) ? 2 : 1;
            }
        }
        return slips == 1;
    }

    private static String figures(String text) {
        return digits(text).replaceAll("^0+|0+$", "");
    }

    private static String digits(String text) {
        return text.replaceAll("[^0-9]", "");
    }
}
