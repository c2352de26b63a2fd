package org.gradewatch.standards.d1990.comparison;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.jspecify.annotations.Nullable;

/** Figures as they are written in messages. */
final class Sentences {
    private Sentences() {}

    @SuppressWarnings("AnnotateFormatMethod") // the annotation would be this library's only use of Error Prone's jar
    static String sentence(String format, Object... figures) {
        String text = String.format(Locale.ROOT, format, figures);
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    static String labels(List<Property> properties) {
        return properties.stream().map(Property::label).collect(Collectors.joining(", "));
    }

    static String key(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    /** A figure the user gave, without a needless ".0". */
    static String figure(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Such as "4.2 % below". */
    static String change(double pct) {
        return Math.abs(pct) < 0.05
                ? "level with"
                : String.format(Locale.ROOT, "%.1f %% %s", Math.abs(pct), pct < 0 ? "below" : "above");
    }

    /** A sentence to follow another; none if every piece broke. */
    static Message onlyBelow(@Nullable Double levelPsi) {
        return levelPsi == null
                ? Message.plain("")
                : Message.of(
                        " Pieces survived a proof load, so only what broke below {level} is ranked.",
                        Quantity.psi(levelPsi));
    }

    /** What a one-sided t test found. */
    static String below(boolean significant, double t) {
        return significant ? "below" : t < 0 ? "not clearly below" : "not below";
    }

    /** Rounded up, so that a value just over 0.05 never reads as 0.05. */
    static String pValue(double pValue) {
        if (pValue < 0.0001 || pValue > 0.99) {
            return pValue < 0.5 ? "p < 0.0001" : "p > 0.99";
        }
        BigDecimal shown = BigDecimal.valueOf(Precision.clean(pValue)).round(new MathContext(2, RoundingMode.UP));
        return "p = " + shown.stripTrailingZeros().toPlainString();
    }
}
