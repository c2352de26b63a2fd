package org.gradewatch.standards.working;

import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The one plain label of each name that JSON, options and routes use, such as {@code mor_edge} or {@code not_run}. */
public final class Labels {
    private static final ResourceBundle LISTED =
            ResourceBundle.getBundle(Labels.class.getPackageName() + ".labels", Locale.ROOT);

    private Labels() {}

    /** As a heading or a badge. A name that is not listed reads as its words. */
    public static String of(String name) {
        return capitalized(inSentence(name));
    }

    public static String of(Enum<?> choice) {
        return of(choice.name().toLowerCase(Locale.ROOT));
    }

    public static String inSentence(String name) {
        return listed(name)
                .orElseGet(() -> Stream.of(name.split("_"))
                        .map(word -> listed("word." + word).orElse(word))
                        .collect(Collectors.joining(" ")));
    }

    /** A field such as {@code claimed_psi.mor_edge}, as an error names it. */
    public static String ofField(String name) {
        return capitalized(Stream.of(name.split("\\.")).map(Labels::ofInput).collect(Collectors.joining(", ")));
    }

    /** A step's input, without the unit that its name ends in. */
    public static String ofInput(String name) {
        int unit =
                QuantityUnit.ending(name).map(found -> found.suffix().length()).orElse(0);
        String bare = name.substring(0, name.length() - unit);
        return listed("input." + bare).orElseGet(() -> inSentence(bare));
    }

    /** A diagnostic, whose name may start with the property that it concerns. */
    public static String ofCheck(String name) {
        return capitalized(Stream.of(name.split("[.:/]"))
                .map(part -> listed("check." + part).orElseGet(() -> inSentence(part)))
                .collect(Collectors.joining(": ")));
    }

    private static Optional<String> listed(String key) {
        return LISTED.containsKey(key) ? Optional.of(LISTED.getString(key)) : Optional.empty();
    }

    // A single letter is a symbol, such as n or p, whose case matters.
    private static String capitalized(String words) {
        return words.length() < 2 ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
