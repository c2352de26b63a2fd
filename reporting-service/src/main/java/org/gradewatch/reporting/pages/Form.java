package org.gradewatch.reporting.pages;

import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.handler.codec.http.QueryStringEncoder;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.specimens.Units;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.QuantityUnit;

/** What a user typed. A blank is absent, never zero. Names that start with an underscore are the layout's own. */
public final class Form {
    static final Form NONE = new Form(Map.of());

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");
    private static final int LONGEST_NUMBER = 40;

    private final Map<String, List<String>> fields;

    private Form(Map<String, List<String>> fields) {
        this.fields = new LinkedHashMap<>(fields);
    }

    public static Form of(Map<String, List<String>> fields) {
        return new Form(fields);
    }

    public Set<String> names() {
        return fields.keySet().stream().filter(name -> !name.startsWith("_")).collect(Collectors.toUnmodifiableSet());
    }

    /** The form as a browser sends it. */
    public String encoded() {
        var text = new QueryStringEncoder("");
        fields.forEach((name, values) -> values.forEach(value -> text.addParam(name, value)));
        return text.toString();
    }

    /** Every name and value in a text from {@link #encoded}. */
    public static List<Map.Entry<String, String>> fieldsIn(String encoded) {
        return new QueryStringDecoder(encoded, StandardCharsets.UTF_8, true, encoded.length() + 1, true)
                .parameters().entrySet().stream()
                        .flatMap(field -> field.getValue().stream().map(value -> Map.entry(field.getKey(), value)))
                        .toList();
    }

    /** Every value of a repeated field that is not blank. */
    public List<String> all(String name) {
        return fields.getOrDefault(name, List.of()).stream()
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    public Optional<String> text(String name) {
        return all(name).stream().findFirst();
    }

    public String required(String name) {
        return text(name).orElseThrow(() -> new InvalidInputException(name, Labels.ofField(name) + " is needed."));
    }

    /** The items of a field in which they are separated by commas or lines. */
    public List<String> list(String name) {
        return all(name).stream()
                .flatMap(value -> Arrays.stream(value.split("[,\\n]")))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    public boolean checked(String name) {
        return text(name).isPresent();
    }

    public Optional<Double> number(String name) {
        return decimal(name).map(BigDecimal::doubleValue);
    }

    public Optional<Integer> whole(String name) {
        try {
            return decimal(name).map(BigDecimal::intValueExact);
        } catch (ArithmeticException notWhole) {
            throw new InvalidInputException(name, Labels.ofField(name) + " must be a whole number, below two billion.");
        }
    }

    /** The choice whose key was sent. */
    public <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
        return text(name)
                .map(key -> Arrays.stream(type.getEnumConstants())
                        .filter(choice -> Formats.key(choice).equals(key))
                        .findFirst()
                        .orElseThrow(() -> new InvalidInputException(
                                name, "%s: \"%s\" is not one of the choices.".formatted(Labels.ofField(name), key))));
    }

    public Optional<LocalDate> date(String name) {
        try {
            return text(name).map(LocalDate::parse);
        } catch (DateTimeParseException notADate) {
            throw new InvalidInputException(name, Labels.ofField(name) + " must be a date, written as 2026-03-31.");
        }
    }

    public Optional<Double> stressPsi(String name) {
        return quantity(name, QuantityUnit.PSI);
    }

    public Optional<Double> lengthIn(String name) {
        return quantity(name, QuantityUnit.INCH);
    }

    public Optional<Double> areaSqIn(String name) {
        return quantity(name, QuantityUnit.SQUARE_INCH);
    }

    public Optional<Double> temperatureF(String name) {
        return quantity(name, QuantityUnit.FAHRENHEIT);
    }

    /** Lengths separated by commas. */
    public List<Double> lengthsIn(String name) {
        return list(name).stream()
                .map(text -> stored(name, text, QuantityUnit.INCH))
                .toList();
    }

    Optional<Double> quantity(String name, QuantityUnit unit) {
        return text(name).map(text -> stored(name, text, unit));
    }

    /** The hidden field that holds what a field showed, unrounded and in inch-pound units. */
    static String exactName(String name, QuantityUnit unit) {
        return unit.suffix() + "." + name;
    }

    /** A figure typed in the unit that the form showed. One left as it was shown comes back exactly. */
    private double stored(String name, String text, QuantityUnit unit) {
        boolean inInches = unit == QuantityUnit.INCH && unit() == StressUnit.PSI;
        return list(exactName(name, unit)).stream()
                .map(exact -> decimal(name, exact).doubleValue())
                .filter(exact -> unit().typed(new Quantity(exact, unit)).equals(text))
                .findFirst()
                .or(() -> inInches ? Units.fractionOfInches(text) : Optional.empty())
                .orElseGet(() -> unit().stored(decimal(name, text).doubleValue(), unit));
    }

    StressUnit unit() {
        return StressUnit.named(text("_units").orElse(null));
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    private Optional<BigDecimal> decimal(String name) {
        return text(name).map(text -> decimal(name, text));
    }

    // A comma is refused because 1,500 is fifteen hundred in one country and one and a half in another.
    private static BigDecimal decimal(String name, String text) {
        if (text.length() > LONGEST_NUMBER || !NUMBER.matcher(text).matches()) {
            throw new InvalidInputException(
                    name,
                    "%s: \"%s\" is not a number. Write digits, with a point for decimals and no commas."
                            .formatted(Labels.ofField(name), text));
        }
        return new BigDecimal(text);
    }
}
