package org.gradewatch.files.internal.fields;

import java.util.regex.Pattern;
import org.gradewatch.files.internal.cells.Cells;

/** What a column's name says about a yes in it. */
public enum OutcomeHeader {
    /** Yes means that the piece broke. */
    BROKE,
    SURVIVED,
    /** It may tell how a test ended, but not which way round. */
    UNCLEAR,
    /** It describes a failure. */
    FAILURE_MODE,
    OTHER;

    private static final Pattern FILLER = Pattern.compile(
            "\\b(y n|yes (or )?no|t f|true false|1 yes|0 no|yes 1|no 0|1 0|0 1|did|does|has|was|is|it|the|piece|specimen"
                    + "|board|beam|sample|flag|indicator|under|at|in|during|proof ?load(ing)?|proof|test|right)\\b");
    private static final String BREAKS = "(broke|broken|breaks?|failed|fails?|failure|ruptured?|fractured?|destroyed"
            + "|gebrochen|bruch|rompue?|cassee?|rot[ao]|rotura)";
    private static final Pattern BROKE_NAME = Pattern.compile(BREAKS + "|(loaded |ed )?to failure");
    private static final Pattern SURVIVED_NAME =
            Pattern.compile("surviv(ed?|or|al)|censored|un(broken|failed)|intact|run ?out|(not|no|non|didnt) " + BREAKS
                    + "|ue?berlebt|ungebrochen|zensiert|survecu|censuree?");
    private static final Pattern MODE_NAME =
            Pattern.compile("((mode|type|kind) of )?" + BREAKS + "( (mode|type|code|kind|class|description))?");
    private static final Pattern UNCLEAR_NAME = Pattern.compile(
            "\\b(status|results?|outcome|state|event|cens\\w*|surviv\\w*|unbroken|proof\\w*|ergebnis|resultat|statut)\\b"
                    + "|^(pass(ed)?( fail(ed)?)?|p f|held|ok)$|^" + BREAKS + " (1|0|y|n|yes|no)\\b");

    public static OutcomeHeader of(String header) {
        String words = Cells.words(header);
        String core = FILLER.matcher(words).replaceAll("").strip().replaceAll(" +", " ");
        if (BROKE_NAME.matcher(core).matches()) {
            return BROKE;
        }
        if (SURVIVED_NAME.matcher(core).matches() || (words.contains("proof") && core.matches("passed|held"))) {
            return SURVIVED;
        }
        if (MODE_NAME.matcher(core).matches()) {
            return FAILURE_MODE;
        }
        return UNCLEAR_NAME.matcher(words).find() ? UNCLEAR : OTHER;
    }

    public boolean givesSense() {
        return this == BROKE || this == SURVIVED;
    }
}
