package org.gradewatch.reports.templates;

import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateExtension.TemplateAttribute;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.Step;
import org.gradewatch.standards.working.Worded;

/** What templates put after a value, as in {@code {cell.fbPsi.stress}}. A page's build checks them against the value's type. */
@TemplateExtension
public final class Formats {
    static final String NO_BREAK_SPACE = "\u00a0";
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm 'UTC'", Locale.ENGLISH);

    private Formats() {}

    public static String stress(Number psi, @TemplateAttribute(HtmlEngine.STRESS_UNIT) Object unit) {
        return ((StressUnit) unit).format(psi.doubleValue());
    }

    public static String stressWithUnit(Number psi, @TemplateAttribute(HtmlEngine.STRESS_UNIT) Object unit) {
        return stress(psi, unit) + NO_BREAK_SPACE + ((StressUnit) unit).label();
    }

    public static String length(Number inches, @TemplateAttribute(HtmlEngine.STRESS_UNIT) Object unit) {
        return ((StressUnit) unit).figure(Quantity.inches(inches.doubleValue()));
    }

    public static String lengthWithUnit(Number inches, @TemplateAttribute(HtmlEngine.STRESS_UNIT) Object unit) {
        return ((StressUnit) unit).withUnit(Quantity.inches(inches.doubleValue()));
    }

    public static String temperature(Number fahrenheit, @TemplateAttribute(HtmlEngine.STRESS_UNIT) Object unit) {
        return ((StressUnit) unit).figure(Quantity.fahrenheit(fahrenheit.doubleValue()));
    }

    public static String load(Number lbf, @TemplateAttribute(HtmlEngine.STRESS_UNIT) Object unit) {
        return ((StressUnit) unit).figure(Quantity.lbf(lbf.doubleValue()));
    }

    public static String inWords(Message message, @TemplateAttribute(HtmlEngine.STRESS_UNIT) Object unit) {
        return message.text((StressUnit) unit);
    }

    public static String inWords(Worded worded, @TemplateAttribute(HtmlEngine.STRESS_UNIT) Object unit) {
        return inWords(worded.said(), unit);
    }

    public static String checkLabel(String name) {
        return Labels.ofCheck(name);
    }

    public static List<Diagnostic> withOutcome(List<Diagnostic> checks, String outcome) {
        return checks.stream().filter(check -> isKey(check.outcome(), outcome)).toList();
    }

    /** Such as "width = 88.9 mm". */
    public static List<String> inputsInWords(Step step, @TemplateAttribute(HtmlEngine.STRESS_UNIT) Object unit) {
        return StepWords.inputs(step, (StressUnit) unit);
    }

    /** With its unit; empty for a step that gives none. */
    public static String resultInWords(Step step, @TemplateAttribute(HtmlEngine.STRESS_UNIT) Object unit) {
        return StepWords.result(step, (StressUnit) unit);
    }

    public static String number(Number value) {
        return Numbers.significant(value.doubleValue(), 4);
    }

    /** A step's input may also be text, a yes or no, or a list. */
    public static String precise(Object value) {
        if (value instanceof Number number) {
            return Numbers.significant(number.doubleValue(), 6);
        }
        if (value instanceof Boolean yes) {
            return words(yes);
        }
        return value instanceof Collection<?> items ? joined(items) : Labels.keyOf(value);
    }

    public static String fixed(Number value, int decimals) {
        return Numbers.fixed(value.doubleValue(), decimals);
    }

    public static String signed(Number value, int decimals) {
        return Numbers.signed(value.doubleValue(), decimals);
    }

    public static String pValue(Number value) {
        return Numbers.pValue(value.doubleValue());
    }

    public static String date(Instant time) {
        return DATE.format(time.atZone(ZoneOffset.UTC));
    }

    public static String date(LocalDate day) {
        return DATE.format(day);
    }

    public static String time(Instant time) {
        return TIME.format(time.atZone(ZoneOffset.UTC));
    }

    /** As the choice is written in JSON and in a form. */
    public static String key(Enum<?> choice) {
        return Labels.keyOf(choice);
    }

    // One for each type: on Object it would also answer for a variable named "words".
    public static String words(String name) {
        return Labels.of(name);
    }

    public static String words(Enum<?> choice) {
        return Labels.of(choice);
    }

    public static String words(Boolean yes) {
        return yes ? "Yes" : "No";
    }

    public static String words(Collection<?> names) {
        return names.stream().map(Labels::keyOf).map(Labels::of).collect(Collectors.joining(", "));
    }

    /** In place of {@code ==}, which would be quietly false for a choice that does not exist. */
    public static boolean isKey(Enum<?> value, String key) {
        if (Stream.of(value.getDeclaringClass().getEnumConstants())
                .map(Formats::key)
                .noneMatch(key::equals)) {
            throw new IllegalArgumentException(value.getDeclaringClass().getSimpleName() + " has no " + key);
        }
        return key(value).equals(key);
    }

    public static String joined(Collection<?> items) {
        return items.stream().map(Labels::keyOf).collect(Collectors.joining(", "));
    }

    public static String url(String text) {
        return HtmlEngine.urlEncoded(text);
    }
}
