package org.gradewatch.reporting.people;

import java.util.Locale;
import java.util.regex.Pattern;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.Form;

/** What a password must be: long, with no rule on kinds of character (NIST SP 800-63B). */
final class NewPassword {
    static final int SHORTEST = 12;

    private static final int LONGEST = 200;
    private static final int FEWEST_DIFFERENT = 5;
    private static final Pattern EASY =
            Pattern.compile("password|gradewatch|qwerty(uiop)?|0?123456?7?8?9?0?|abcdef?g?h?i?j?k?l?");

    private NewPassword() {}

    /** From the fields of the part {@code people/new-password}. */
    static String in(Form form, String name) {
        String password = form.required("password");
        int length = password.codePointCount(0, password.length());
        if (length < SHORTEST || length > LONGEST) {
            throw Problem.invalid(
                    "password",
                    "That password is too " + (length < SHORTEST ? "short" : "long") + ": it has " + length
                            + " characters. Use " + SHORTEST + " to " + LONGEST + ", such as four unrelated words.");
        }
        String rest = EASY.matcher(password.toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace(name.toLowerCase(Locale.ROOT), "");
        if (rest.codePoints().distinct().count() < FEWEST_DIFFERENT) {
            throw Problem.invalid(
                    "password", "That password is easy to guess. Leave out your name, repeats and runs such as 12345.");
        }
        if (!password.equals(form.text("again").orElse(""))) {
            throw Problem.invalid("again", "The two passwords differ. Type the same one in both boxes.");
        }
        return password;
    }
}
