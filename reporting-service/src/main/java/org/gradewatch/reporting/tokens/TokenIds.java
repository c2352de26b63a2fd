package org.gradewatch.reporting.tokens;

import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a holder's name, which may be mistyped, from the id of a token that was signed elsewhere. */
final class TokenIds {
    private static final Pattern UUID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern WORD = Pattern.compile("(\\p{Lu}{0,5}\\p{Ll}{0,15}){1,2}\\d{0,4}\\p{L}?");

    private TokenIds() {}

    /** An id is long and random, and a name is made of words and small numbers. */
    static boolean readsAsName(String text) {
        return text.contains(" ")
                || (!text.matches("\\d+")
                        && !UUID.matcher(text).find()
                        && Stream.of(text.split("[-_.@'+]")).allMatch(WORD.asMatchPredicate()));
    }
}
