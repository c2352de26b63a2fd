package org.gradewatch.standards.working;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The one plain label of each name that JSON, options and routes use, such as {@code mor_edge} or {@code not_run}. */
public final class Labels {
    private static final ResourceBundle LISTED =
            ResourceBundle.getBundle(Labels.class.getPackageName() + ".labels", Locale.ROOT);

    private static final Pattern QUALIFIED_CHECK = Pattern.compile("(?<side>baseline|new)_(?<concern>.+)"
            + "|(?<check>.+?)_(?<property>uts|ucs|(mor|moe|shear|compression_perp)_(edge|flat))");

    private Labels() {}

    /** As a heading or a badge. A name that is not listed reads as its words. */
    public static String of(String name) {
        return capitalized(inSentence(name));
    }

    public static String of(Enum<?> choice) {
        return of(keyOf(choice));
    }

    /** A choice as JSON writes it; anything else as its text. */
    public static String keyOf(Object value) {
        return value instanceof Enum<?> choice ? choice.name().toLowerCase(Locale.ROOT) : value.toString();
    }

    public static String inSentence(String name) {
        return listed(name)
                .orElseGet(() -> Stream.of(name.split("_"))
                        .map(word -> listed("word." + word).orElse(word))
                        .collect(Collectors.joining(" ")));
    }

    /** A field such as {@code claimed_psi.mor_edge}, as an error names it. */
    public static String ofField(String name) {
        return capitalized(Stream.of(name.split("\\.")).map(Labels::ofColumn).collect(Collectors.joining(", ")));
    }

    /** A step's input, without the unit that its name ends in. */
    public static String ofInput(String name) {
        return listed("input." + withoutUnit(name)).orElseGet(() -> ofColumn(name));
    }

    /** A column or a value, without the unit that its name ends in. */
    public static String ofColumn(String name) {
        return inSentence(withoutUnit(name));
    }

    private static String withoutUnit(String name) {
        return name.substring(
                0,
                name.length()
                        - QuantityUnit.ending(name)
                                .map(unit -> unit.suffix().length())
                                .orElse(0));
    }

    /** A diagnostic. Its name may end in the composite property that it concerns, or start with a comparison's side. */
    public static String ofCheck(String name) {
        return capitalized(listed("check." + name).orElseGet(() -> {
            Matcher qualified = QUALIFIED_CHECK.matcher(name);
            if (!qualified.matches()) {
                return inSentence(name);
            }
            return qualified.group("side") != null
                    ? inSentence(qualified.group("side")) + " pieces: " + inSentence(qualified.group("concern"))
                    : ofCheck(qualified.group("check")) + ", " + inSentence(qualified.group("property"));
        }));
    }

    public static String ofChecks(Collection<String> names) {
        return names.stream().map(Labels::ofCheck).collect(Collectors.joining("; "));
    }

    private static Optional<String> listed(String key) {
        return LISTED.containsKey(key) ? Optional.of(LISTED.getString(key)) : Optional.empty();
    }

    // A single letter is a symbol, such as n or p, whose case matters.
    private static String capitalized(String words) {
        return words.length() < 2 ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
