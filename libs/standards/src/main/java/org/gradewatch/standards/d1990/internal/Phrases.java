package org.gradewatch.standards.d1990.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import org.gradewatch.standards.working.Message;

/** Numbers and lists as they appear in messages. */
public final class Phrases {
    private static final int MOST_LISTED = 10;
    private static final MathContext SHOWN_DIGITS = new MathContext(7);

    private Phrases() {}

    public static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(SHOWN_DIGITS)
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String pieces(int count) {
        return count == 1 ? "1 piece" : count + " pieces";
    }

    public static String key(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    /** The first few, then how many more there are. */
    public static String listed(Collection<?> items) {
        return listed(items, items.size());
    }

    static String listed(Collection<?> first, int count) {
        return listing(first, count).text();
    }

    /** As {@link #listed}, for items that may hold quantities. */
    public static Message listing(Collection<?> first, int count) {
        int more = count - Math.min(first.size(), MOST_LISTED);
        return Message.joined(", ", first.stream().limit(MOST_LISTED).toList())
                .then(more > 0 ? " and " + more + " more" : "");
    }
}
