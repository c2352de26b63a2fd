package org.gradewatch.files.internal.cells;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Small operations on the text of a cell. */
public final class Cells {
    private static final int LONGEST_QUOTED = 60;
    private static final Set<String> MISSING = Set.of(
            "na", "n/a", "n.a.", "n.a", "nan", "null", "<na>", "-", "--", "---", "-----", "–", "—", ".", "nd", "n.d.");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}]");
    private static final Pattern DECORATION = Pattern.compile("[\\h\\v\\p{M}\\p{Cf}\\p{Cc}()\\[\\]{}_.,:;^°˚*·\\-–]");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ACCENT = Pattern.compile("[\\p{M}'’]");
    private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\d]+");
    private static final Pattern GUARDED = Pattern.compile("^'*[=+\\-@\\t\\r]");

    private Cells() {}

    /** Also strips no-break and zero-width spaces, and the NULs that pad a fixed-width export. */
    public static String strip(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
    }

    public static boolean isBlank(String cell) {
        return strip(cell).isEmpty();
    }

    /** Whether a stripped cell is empty, or one of the marks that people put where there is no value. */
    public static boolean isMissing(String stripped) {
        return stripped.isEmpty()
                || (stripped.length() <= 5
                        && !Character.isDigit(stripped.charAt(0))
                        && MISSING.contains(stripped.toLowerCase(Locale.ROOT)));
    }

    /** One line with single spaces, and each accent in one form. */
    public static String tidy(String cell) {
        String text = strip(cell);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || (c == ' ' && text.charAt(i - 1) == ' ')) {
                return Normalizer.normalize(SPACES.matcher(text).replaceAll(" "), Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** What is left of a name without its case, accents, spaces and punctuation. */
    public static String squash(String name) {
        String plain = Normalizer.normalize(name.replace("º", "").replace('″', '"'), Normalizer.Form.NFKD);
        return DECORATION
                .matcher(plain.toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace("%", "pct")
                .replace("#", "no")
                .replace("/", "per")
                .replace('×', 'x');
    }

    /** The words of a name in lower case, one space apart, without accents or punctuation. */
    public static String words(String name) {
        String plain = Normalizer.normalize(CAMEL_HUMP.matcher(name).replaceAll(" "), Normalizer.Form.NFKD);
        return NO_WORD.matcher(ACCENT.matcher(plain).replaceAll(""))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    public static boolean isPrintable(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return !UNPRINTABLE.matcher(text).find();
            }
        }
        return true;
    }

    /** A user's text made fit for a message: short, on one line, with nothing that a terminal would obey. */
    public static String shown(String text) {
        String line = tidy(text);
        String cut = line.length() > LONGEST_QUOTED ? line.substring(0, LONGEST_QUOTED) + "…" : line;
        return printable(cut);
    }

    public static String printable(String text) {
        return isPrintable(text) ? text : UNPRINTABLE.matcher(text).replaceAll("\uFFFD");
    }

    public static String quoted(String text) {
        return '"' + shown(text) + '"';
    }

    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
    public static String guarded(String text) {
        return GUARDED.matcher(text).find() ? "'" + text : text;
    }

    public static String unguarded(String text) {
        return text.startsWith("'") && GUARDED.matcher(text).find() ? text.substring(1) : text;
    }
}
