package org.gradewatch.standards.grading;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gradewatch.standards.specimens.Units;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A calculator's inputs by their JSON names, as numbers or as typed. A blank is absent. Reading takes an input away, so
 * that one which was misspelt or does not apply can be refused instead of being ignored.
 */
final class NamedInputs {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

    private final Map<String, Object> unread = new LinkedHashMap<>();

    /** A nested object's entries are named like {@code factors.density}. */
    NamedInputs(Map<String, ?> inputs) {
        inputs.forEach((name, value) -> {
            if (value instanceof Map<?, ?> nested) {
                nested.forEach((inner, innerValue) -> put(name + "." + inner, innerValue));
            } else {
                put(name, value);
            }
        });
    }

    private void put(String name, @Nullable Object value) {
        if (value != null && !value.toString().isBlank()) {
            unread.put(name, value);
        }
    }

    boolean has(String... names) {
        return Arrays.stream(names).anyMatch(unread::containsKey);
    }

    Object take(String name) {
        Object value = unread.remove(name);
        if (value == null) {
            throw new InvalidInputException(name, "is needed for this calculation");
        }
        return value;
    }

    double number(String name) {
        return number(name, take(name));
    }

    @Nullable
    Double optionalNumber(String name) {
        return has(name) ? number(name) : null;
    }

    double numberOr(String name, double otherwise) {
        return has(name) ? number(name) : otherwise;
    }

    /** Inches may be written as graders do, such as {@code 2 1/8}. */
    static double number(String name, @Nullable Object value) {
        String text = String.valueOf(value).strip();
        Optional<Double> fraction = name.endsWith("_in") ? Units.fractionOfInches(text) : Optional.empty();
        if (fraction.isPresent()) {
            return fraction.get();
        }
        if (DECIMAL.matcher(text).matches() && Double.isFinite(Double.parseDouble(text))) {
            return Double.parseDouble(text);
        }
        throw new InvalidInputException(name, "\"" + text + "\" is not a number; write it like 1250 or 2.125");
    }

    boolean flag(String name) {
        return has(name) && choice(name, Answer.class) == Answer.TRUE;
    }

    private enum Answer {
        TRUE,
        FALSE
    }

    <E extends Enum<E>> E choice(String name, Class<E> type) {
        String text = take(name).toString().strip();
        List<E> choices = List.of(type.getEnumConstants());
        return choices.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(text.replace('-', '_')))
                .findAny()
                .orElseThrow(() -> new InvalidInputException(
                        name,
                        "\"" + text + "\" is not one of "
                                + choices.stream()
                                        .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                                        .collect(Collectors.joining(", "))));
    }

    <E extends Enum<E>> Optional<E> optionalChoice(String name, Class<E> type) {
        return has(name) ? Optional.of(choice(name, type)) : Optional.empty();
    }

    void refuseTheRest() {
        unread.keySet().stream().findFirst().ifPresent(name -> {
            throw new InvalidInputException(name, "has no part in this calculation: check its name, or leave it out");
        });
    }
}
