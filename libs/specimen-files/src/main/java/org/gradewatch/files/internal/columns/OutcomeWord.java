package org.gradewatch.files.internal.columns;

import java.util.List;
import java.util.regex.Pattern;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.content.ParserLimits;

/** What one cell may say about how a test ended. */
enum OutcomeWord {
    YES("y|yes|true|wahr|1( 0+)?|x|ja|j|oui|si"),
    NO("n|no|false|falsch|0( 0+)?|nein|non"),
    /** Says so under any heading. */
    SURVIVED("(piece |specimen |right )?(surviv(ed|or|es?)|censored|un(broken|failed)|(not|non) (broken|failed)"
            + "|(did not|didnt) (break|fail)|no (failure|fail|break|rupture|fracture)|passed proof|proof ?(load )?passed"
            + "|ue?berlebt|ungebrochen|nicht gebrochen|kein bruch|non rompue?)" + OutcomeWord.AT_THE_PROOF),
    /** Says so only under a heading about the outcome. */
    HELD("(intact|held|whole|run ?out|dnf|dnb|nf|nb|proof ?loaded|proof only|proofed)" + OutcomeWord.AT_THE_PROOF),
    BROKE("(broke|broken|break|failed|fail|failure|ruptured?|fractured?|uncensored|not censored|did not survive"
            + "|gebrochen|bruch|rompue?)(?! (no|n|none|false|0)$)( .*)?|b"),
    /** A piece passes a proof load by surviving it, and a quality check by breaking high enough. */
    PASSED("pass|passed|p"),
    /** Speaks of surviving, among other words. */
    MENTION(
            ".*\\b(surviv\\w*|censored|unbroken|(not|didnt|never) (break|broken?|fail|failed)|no (failure|break)|without (failure|breaking))\\b.*"),
    NONE("none"),
    OTHER(".*");

    private static final String AT_THE_PROOF =
            "( (at|to|under|the|proof|proofload|load|loading|test|level|\\d+|psi|mpa|lbf?|k?n))*";
    private static final List<OutcomeWord> ALL = List.of(values());

    private final Pattern spellings;

    OutcomeWord(String spellings) {
        this.spellings = Pattern.compile(spellings);
    }

    static OutcomeWord of(String cell) {
        if (cell.equals("✓") || cell.equals("✔")) {
            return YES;
        }
        String words = Cells.words(cell.substring(0, Math.min(cell.length(), ParserLimits.NAME_CHARACTERS)));
        return ALL.stream()
                .filter(word -> word.spellings.matcher(words).matches())
                .findFirst()
                .orElse(OTHER);
    }
}
