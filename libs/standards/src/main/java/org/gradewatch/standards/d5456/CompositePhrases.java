package org.gradewatch.standards.d5456;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Quantity;

/** Numbers and lists as they read in messages. */
final class CompositePhrases {
    private static final int MOST_NAMED = 5;

    private CompositePhrases() {}

    static String percent(double value) {
        return String.format(Locale.ROOT, "%.1f %%", value);
    }

    static Quantity inches(double value) {
        return Quantity.inches(Precision.roundTo(value, 0.001));
    }

    static String number(double value) {
        return BigDecimal.valueOf(Precision.roundTo(value, 0.001))
                .stripTrailingZeros()
                .toPlainString();
    }

    static String count(int pieces) {
        return pieces == 1 ? "1 piece" : pieces + " pieces";
    }

    /** Such as "7 pieces (A1, A2, A3, A4, A5, …)". */
    static String pieces(Collection<Specimen> pieces) {
        String ids = pieces.stream()
                .map(Specimen::specimenId)
                .sorted()
                .limit(MOST_NAMED)
                .collect(Collectors.joining(", "));
        return count(pieces.size()) + " (" + ids + (pieces.size() > MOST_NAMED ? ", …)" : ")");
    }
}
