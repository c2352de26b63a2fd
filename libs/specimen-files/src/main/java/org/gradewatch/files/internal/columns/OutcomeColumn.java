package org.gradewatch.files.internal.columns;

import static org.gradewatch.files.internal.columns.OutcomeWord.BROKE;
import static org.gradewatch.files.internal.columns.OutcomeWord.HELD;
import static org.gradewatch.files.internal.columns.OutcomeWord.MENTION;
import static org.gradewatch.files.internal.columns.OutcomeWord.NO;
import static org.gradewatch.files.internal.columns.OutcomeWord.NONE;
import static org.gradewatch.files.internal.columns.OutcomeWord.OTHER;
import static org.gradewatch.files.internal.columns.OutcomeWord.PASSED;
import static org.gradewatch.files.internal.columns.OutcomeWord.SURVIVED;
import static org.gradewatch.files.internal.columns.OutcomeWord.YES;

import java.util.EnumSet;
import java.util.List;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.Meaning;
import org.gradewatch.files.internal.fields.OutcomeHeader;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A column that says which pieces broke and which survived a proof load. Labs call it anything, so every column of an
 * unknown name is observed as one, and its name and cells together decide whether it is.
 */
final class OutcomeColumn extends Column {
    enum Use {
        /** Every cell says broke or survived. */
        WHOLE,
        /** Some cells say survived, and the others are about something else. */
        SURVIVORS,
        ASK,
        /** Not read, though it may be about survivors. */
        WARN,
        UNUSED
    }

    private final OutcomeHeader header;
    private final OutcomeCells cells = new OutcomeCells();
    private final boolean stated;
    private Use use = Use.UNUSED;
    private boolean blanksUnclear;

    private OutcomeColumn(int index, String name, Field field, OutcomeHeader header, boolean stated) {
        super(index, name, new Meaning(field, null));
        this.header = header;
        this.stated = stated;
    }

    /** One that has the standard name, or that the user mapped. */
    static OutcomeColumn stated(int index, String name, Field field) {
        return new OutcomeColumn(index, name, field, OutcomeHeader.of(name), true);
    }

    static OutcomeColumn candidate(int index, String name) {
        OutcomeHeader header = OutcomeHeader.of(name);
        return new OutcomeColumn(
                index, name, header == OutcomeHeader.SURVIVED ? Field.SURVIVED : Field.BROKE, header, false);
    }

    @Override
    void observeValue(String text, boolean stored) {
        cells.add(text);
    }

    @Override
    void settle(Conventions conventions) {
        cells.settle(stated && header == OutcomeHeader.OTHER ? OutcomeHeader.UNCLEAR : header);
        use = stated ? Use.WHOLE : useOfCandidate();
    }

    private Use useOfCandidate() {
        boolean marks = cells.has(YES) || cells.has(NO);
        // "Failure" heads both yes or no and the codes of failure modes.
        boolean modes = header == OutcomeHeader.FAILURE_MODE
                || (header == OutcomeHeader.BROKE
                        && (cells.has(OTHER) || cells.has(NONE))
                        && (!marks || Cells.words(name()).matches("failure|break|fracture|rupture|bruch")));
        if (!isFilled()) {
            return Use.UNUSED;
        }
        if (header.givesSense() && !modes) {
            // Run-out is also a slope of grain.
            return cells.has(OTHER) && Cells.words(name()).matches("run ?out") ? Use.UNUSED : Use.WHOLE;
        }
        if (header == OutcomeHeader.UNCLEAR) {
            return useUnderUnclearName();
        }
        if (modes
                && (cells.has(NONE)
                        || cells.has(PASSED)
                        || cells.has(HELD)
                        || cells.spellingsOf(NO).stream().anyMatch(text -> !text.startsWith("0")))) {
            return Use.ASK;
        }
        if (cells.has(SURVIVED) || cells.has(MENTION)) {
            return Use.SURVIVORS;
        }
        if (cells.has(BROKE) && cells.has(HELD) && !cells.has(OTHER)) {
            return Use.ASK;
        }
        boolean brokeOrNot = cells.has(BROKE) && (cells.has(HELD) || cells.has(PASSED));
        return (modes ? cells.has(NO) : brokeOrNot && !cells.areTwoCodes()) ? Use.WARN : Use.UNUSED;
    }

    private Use useUnderUnclearName() {
        boolean aboutProof = Cells.words(name()).matches(".*(proof|surviv|cens).*");
        int unknown = cells.spellingsOf(OTHER).size();
        boolean marks = unknown == 0 && (cells.has(YES) || cells.has(NO));
        if (marks && (aboutProof || (cells.has(YES) && cells.has(NO)))) {
            return Use.ASK;
        }
        // Beside "Released", "Held" is said of a lot.
        if (cells.has(HELD) && unknown > 0 && !aboutProof && !cells.has(BROKE) && !cells.has(SURVIVED)) {
            return Use.ASK;
        }
        if (cells.has(SURVIVED) || cells.has(HELD) || cells.has(MENTION) || (cells.has(PASSED) && aboutProof)) {
            return Use.SURVIVORS;
        }
        if (cells.has(BROKE) && (cells.has(PASSED) || unknown == 1)) {
            return Use.ASK;
        }
        boolean others = (cells.has(BROKE) || aboutProof) && unknown > 0;
        return marks || others || cells.has(PASSED) || cells.areTwoCodes() ? Use.WARN : Use.UNUSED;
    }

    /** In a table that marks only the pieces that broke, a blank may well be a survivor. */
    void considerBlanks(int rows) {
        boolean onlyBroke =
                cells.shown(text -> Boolean.FALSE.equals(broke(text))).isEmpty();
        blanksUnclear = use == Use.WHOLE && onlyBroke && cells.filled() < rows && (cells.has(YES) || cells.has(NO));
        use = blanksUnclear ? Use.ASK : use;
    }

    Use use() {
        return use;
    }

    boolean hasUnclearBlanks() {
        return blanksUnclear;
    }

    boolean namesSurvivors() {
        return cells.has(SURVIVED);
    }

    /** Null where the cell does not tell. */
    private @Nullable Boolean broke(String text) {
        OutcomeWord word = cells.wordOf(text);
        if (use == Use.SURVIVORS) {
            boolean survived =
                    word == SURVIVED || (header == OutcomeHeader.UNCLEAR && (word == HELD || word == PASSED));
            return word == MENTION ? null : Boolean.valueOf(!survived);
        }
        return switch (word) {
            case YES -> field() == Field.BROKE;
            case NO, NONE -> field() != Field.BROKE;
            case BROKE -> true;
            case SURVIVED, HELD, PASSED -> false;
            case MENTION -> null;
            case OTHER -> otherWordBroke();
        };
    }

    /** In a column that the user mapped, the one word beside "Broken" is its opposite, and a failure mode is a break. */
    private @Nullable Boolean otherWordBroke() {
        if (!stated) {
            return null;
        }
        boolean survivorsNamed = cells.has(SURVIVED) || cells.has(HELD) || cells.has(PASSED) || cells.has(NONE);
        if (cells.has(BROKE) && !survivorsNamed && cells.spellingsOf(OTHER).size() == 1 && !header.givesSense()) {
            return false;
        }
        boolean modes = header == OutcomeHeader.FAILURE_MODE
                || (survivorsNamed && !Cells.squash(name()).equals(key()));
        return modes ? Boolean.TRUE : null;
    }

    @Override
    public boolean isMissing(String text) {
        return super.isMissing(text) || (use == Use.SURVIVORS && Boolean.TRUE.equals(broke(text)));
    }

    @Override
    Object readValue(String text, boolean stored) {
        if (use == Use.ASK) {
            throw bad(senseQuestion());
        }
        Boolean broke = broke(text);
        if (broke == null) {
            throw bad(Cells.quoted(text)
                    + " does not settle whether the piece broke or survived: write broken or survived"
                    + ". If the column is about something else, leave it out with " + mapTo("ignore"));
        }
        return broke == (field() == Field.BROKE);
    }

    @Override
    public String restated(String cell, boolean stored) {
        try {
            return read(cell, stored) instanceof Boolean yes ? (yes ? "yes" : "no") : "";
        } catch (InvalidInputException e) {
            // A bare 1 would be read without the doubt that this column raised.
            return "unclear: " + Cells.tidy(cell);
        }
    }

    @Override
    @Nullable
    String doubt() {
        return use == Use.ASK ? "its sense is not known" : null;
    }

    @Override
    public @Nullable InvalidInputException question() {
        return use == Use.ASK ? new InvalidInputException("map", senseQuestion()) : null;
    }

    private String senseQuestion() {
        String holds = "column " + Cells.quoted(name()) + " holds " + cells.shown(text -> true);
        String otherwise = ". If it is not about surviving a proof load, leave it out with " + mapTo("ignore");
        if (blanksUnclear) {
            return holds
                    + " and blanks. If a blank is a piece that survived, write survived in it. If it broke, say so with "
                    + mapTo(key());
        }
        if (header == OutcomeHeader.UNCLEAR && cells.has(YES)) {
            return holds + ", which may say that pieces broke or that they survived. If "
                    + Cells.quoted(cells.spellingsOf(YES).get(0)) + " means broke, say so with " + mapTo("broke")
                    + ". If it means survived, say so with " + mapTo("survived") + otherwise;
        }
        String survivors =
                cells.shown(text -> EnumSet.of(NO, NONE, HELD, PASSED).contains(cells.wordOf(text)));
        return holds + ". If " + (survivors.isEmpty() ? cells.shown(text -> cells.wordOf(text) == OTHER) : survivors)
                + " means that a piece survived unbroken, say so with " + mapTo("broke") + otherwise;
    }

    String warning() {
        return "Column " + Cells.quoted(name()) + " holds " + cells.shown(text -> true)
                + " and was not used. If it tells which pieces survived a proof load, say so with " + mapTo("broke")
                + ".";
    }

    @Override
    public List<String> notes() {
        String survivors = cells.shown(text -> Boolean.FALSE.equals(broke(text)));
        String others = header == OutcomeHeader.UNCLEAR
                ? cells.shown(text -> cells.wordOf(text) == OTHER && Boolean.TRUE.equals(broke(text)))
                : "";
        return use == Use.ASK || survivors.isEmpty()
                ? List.of()
                : List.of("In column " + Cells.quoted(name()) + ", " + survivors
                        + " was read as a piece that survived a proof load. Its strength is a lower bound."
                        + (others.isEmpty() ? "" : " " + others + " was read as one that broke."));
    }
}
