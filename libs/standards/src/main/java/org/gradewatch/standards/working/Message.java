package org.gradewatch.standards.working;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A sentence whose quantities and dates are still data, so that each reader gets it in their own units. Its code is
 * the name of what carries it: a diagnostic's name, an advice's kind, an alert's type or a step's clause.
 *
 * @param template such as {@code The mean is {mean_psi}.}; a brace that is only text is doubled
 * @param quantities by names that end in their unit, or in {@code _date} for an ISO date
 */
public record Message(String template, Map<String, Object> quantities) {
    private static final Pattern PART = Pattern.compile("\\{\\{|}}|\\{(\\w*)(:figure)?}");
    private static final String DATE = "_date";

    /** How a reader wants quantities and dates written. */
    public interface Style {
        /** Inch-pound units and ISO dates, as in every {@code message} of the JSON. */
        Style AS_STORED = new Style() {};

        default String figure(Quantity quantity) {
            return quantity.figure();
        }

        default String withUnit(Quantity quantity) {
            return figure(quantity) + " " + quantity.unit().label();
        }

        default String date(LocalDate day) {
            return day.toString();
        }
    }

    public Message {
        // JSON may give a whole figure back as an integer.
        Map<String, Object> sorted = new TreeMap<>();
        quantities.forEach((name, value) -> sorted.put(name, value instanceof Number n ? n.doubleValue() : value));
        quantities = Collections.unmodifiableMap(sorted);
    }

    /**
     * Fills the template's places in order. A {@link Quantity} or a {@link LocalDate} stays data, another message is
     * spliced in, and anything else becomes text, whatever it holds. {@code {low:figure}} leaves the unit unsaid.
     *
     * @param template a constant, never a user's text
     */
    public static Message of(String template, Object... values) {
        Map<String, Object> quantities = new HashMap<>();
        Iterator<Object> next = List.of(values).iterator();
        String filled = replace(template, part -> {
            if (part.group(1) == null) {
                return part.group();
            }
            if (!next.hasNext()) {
                throw new IllegalArgumentException("too few values for: " + template);
            }
            return fill(part, next.next(), quantities);
        });
        if (next.hasNext()) {
            throw new IllegalArgumentException("too many values for: " + template);
        }
        return new Message(filled, quantities);
    }

    /** Text that reads the same in every unit. */
    public static Message plain(String text) {
        return new Message(text.replace("{", "{{").replace("}", "}}"), Map.of());
    }

    /** Each part is what {@link #of} takes as a value. */
    public static Message joined(String separator, Collection<?> parts) {
        return of(String.join(plain(separator).template, Collections.nCopies(parts.size(), "{}")), parts.toArray());
    }

    /** Such as "68 to 78 °F". */
    public static Message range(Quantity least, Quantity most) {
        return of("{from:figure} to {to}", least, most);
    }

    /** That a figure is outside its range, in the unit that its field's name ends in; null if there is none. */
    public static @Nullable Message outOfRange(String field, double value, double least, double most) {
        return QuantityUnit.ending(field)
                .filter(unit -> Double.isFinite(value))
                .map(unit -> of(
                        "must be from {}, but is {given}",
                        range(new Quantity(least, unit), new Quantity(most, unit)),
                        new Quantity(value, unit)))
                .orElse(null);
    }

    /** This message and then more, with nothing between them. */
    public Message then(Object more) {
        return of("{}{}", this, more);
    }

    /** In inch-pound units. */
    public String text() {
        return text(Style.AS_STORED);
    }

    public String text(Style style) {
        return replace(template, part -> {
            String name = part.group(1);
            if (name == null) {
                return part.group().substring(1);
            }
            Object value = Objects.requireNonNull(quantities.get(name), name);
            if (name.endsWith(DATE)) {
                return style.date(LocalDate.parse(value.toString()));
            }
            var quantity =
                    new Quantity((Double) value, QuantityUnit.ending(name).orElseThrow());
            String said = part.group(2) == null ? style.withUnit(quantity) : style.figure(quantity);
            // The point of "in." also ends a sentence.
            return said.endsWith(".") && template.startsWith(".", part.end())
                    ? said.substring(0, said.length() - 1)
                    : said;
        });
    }

    /** What is worth storing beside the text: nothing, unless there is a quantity or a date. */
    public @Nullable Message unlessPlain() {
        return quantities.isEmpty() ? null : this;
    }

    @Override
    public String toString() {
        return text();
    }

    private static String fill(MatchResult place, Object value, Map<String, Object> quantities) {
        String name = place.group(1).isEmpty() ? "value" : place.group(1);
        if (value instanceof Quantity quantity) {
            return keep(name + quantity.unit().suffix(), quantity.value(), place, quantities);
        }
        if (value instanceof LocalDate day) {
            return keep(name + DATE, day.toString(), place, quantities);
        }
        Message inner = value instanceof Message message ? message : plain(value.toString());
        return replace(
                inner.template,
                part -> part.group(1) == null
                        ? part.group()
                        : keep(
                                part.group(1),
                                Objects.requireNonNull(inner.quantities.get(part.group(1))),
                                part,
                                quantities));
    }

    /** A name that is taken by another value gets a number, as in {@code mean2_psi}. */
    private static String keep(String name, Object value, MatchResult place, Map<String, Object> quantities) {
        String suffix = QuantityUnit.ending(name).map(QuantityUnit::suffix).orElse(DATE);
        String free = name;
        for (int n = 2; !quantities.getOrDefault(free, value).equals(value); n++) {
            free = name.substring(0, name.length() - suffix.length()).replaceFirst("\\d+$", "") + n + suffix;
        }
        quantities.put(free, value);
        return "{" + free + Objects.requireNonNullElse(place.group(2), "") + "}";
    }

    private static String replace(String template, Function<MatchResult, String> parts) {
        return PART.matcher(template).replaceAll(part -> Matcher.quoteReplacement(parts.apply(part)));
    }
}
