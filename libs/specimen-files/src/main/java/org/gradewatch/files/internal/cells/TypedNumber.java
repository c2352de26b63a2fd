package org.gradewatch.files.internal.cells;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as someone typed it, read under each decimal mark. A reading is null if the digits do not fit that mark.
 *
 * @param suffix what follows the number, such as a unit
 */
public record TypedNumber(
        @Nullable Double withPoint, @Nullable Double withComma, String suffix, boolean fraction) {
    private static final int LONGEST = 60;
    private static final int EXACT_DIGITS = 15;
    private static final Pattern DIGITS_THEN_REST =
            Pattern.compile("([-+]?(?:[\\d.,' ]*\\d)[.,]?(?:[eE][-+]?\\d{1,3})?) ?(\\D.*)?");
    private static final Pattern UNGROUPED = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}([, '])\\d{3}(\\1\\d{3})*(\\.\\d*)?");
    private static final Pattern FRACTION =
            Pattern.compile("(?:(\\d{1,3})[ -]+)?(\\d{1,2})/(2|4|8|16|32|64) ?(\\D.*)?");
    private static final Pattern FRACTION_SIGN = Pattern.compile("[¼-¾⅐-⅞]");

    public static @Nullable TypedNumber of(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        // The space keeps 1½ from becoming 11/2.
        String spaced = FRACTION_SIGN.matcher(text).replaceAll(" $0").replace('″', '"');
        String plain = Cells.tidy(Normalizer.normalize(spaced.replaceAll("[⁰¹²³⁴-⁹]", "^$0"), Normalizer.Form.NFKC))
                .replace('−', '-')
                .replace('⁄', '/')
                .replace('’', '\'');
        Matcher fraction = FRACTION.matcher(plain);
        if (fraction.matches()) {
            double part = Double.parseDouble(fraction.group(2)) / Double.parseDouble(fraction.group(3));
            double value = part + (fraction.group(1) == null ? 0 : Double.parseDouble(fraction.group(1)));
            return part < 1 ? new TypedNumber(value, value, orEmpty(fraction.group(4)), true) : null;
        }
        Matcher number = DIGITS_THEN_REST.matcher(plain);
        if (!number.matches()) {
            return null;
        }
        String digits = number.group(1);
        Double withPoint = parse(digits);
        Double withComma = parse(digits.replace('.', '_').replace(',', '.').replace('_', ','));
        return withPoint == null && withComma == null
                ? null
                : new TypedNumber(withPoint, withComma, orEmpty(number.group(2)), false);
    }

    /** Whether the cell is a number and nothing else. */
    public static boolean isBare(String cell) {
        String text = Cells.strip(cell);
        if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
            return false;
        }
        if (quick(text, '.') != null) {
            return true;
        }
        TypedNumber number = of(text);
        return number != null && number.suffix.isEmpty();
    }

    /** The common case, digits with at most one mark, without a pattern. The one division rounds correctly. */
    public static @Nullable Double quick(String text, char mark) {
        if (text.length() > EXACT_DIGITS) {
            return null;
        }
        long digits = 0;
        long scale = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
                scale *= 10;
            } else if (c == mark && scale == 0 && i > 0) {
                scale = 1;
            } else {
                return null;
            }
        }
        return text.isEmpty() ? null : (double) digits / (double) Math.max(scale, 1);
    }

    private static @Nullable Double parse(String digits) {
        if (UNGROUPED.matcher(digits).matches()) {
            return Double.valueOf(digits);
        }
        return GROUPED.matcher(digits).matches() ? Double.valueOf(digits.replaceAll("[, ']", "")) : null;
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }

    public @Nullable Double with(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    /** True of 7,450 and of 1.500. */
    public boolean isAmbiguous() {
        return withPoint != null && withComma != null && !withPoint.equals(withComma);
    }
}
