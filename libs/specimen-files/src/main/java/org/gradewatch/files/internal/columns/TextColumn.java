package org.gradewatch.files.internal.columns;

import java.text.Normalizer;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.Spellings;
import org.gradewatch.files.internal.content.ParserLimits;
import org.gradewatch.files.internal.fields.Choices;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.Meaning;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A column of ids, names or choices. Each distinct text is read once, and its value is shared. */
public final class TextColumn extends Column {
    private static final int MOST_REMEMBERED = 10_000;
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(N/A|(REF|VALUE|DIV/0|NUM|NULL|SPILL)!|NAME\\?)");
    private static final Pattern GRADE_AS_DECIMAL = Pattern.compile("^([123])[.,]0+$");
    private static final Set<Field> NAMES =
            EnumSet.of(Field.SPECIES, Field.GRADE, Field.PRODUCT, Field.MILL, Field.REGION);

    private final Spellings spellings;
    private final boolean holdsNames;
    private final Map<String, Object> known = new HashMap<>();
    private @Nullable String first;
    private boolean mixed;

    TextColumn(int index, String name, Meaning meaning, List<String> spellingsInUse) {
        super(index, name, meaning);
        spellings = new Spellings(spellingsInUse);
        holdsNames = NAMES.contains(meaning.field());
    }

    /** NA and ND are places as well as gaps, and any reason voids a piece. */
    @Override
    public boolean isMissing(String text) {
        if (field() == Field.VOID_REASON || (field() == Field.REGION && (text.equals("NA") || text.equals("ND")))) {
            return text.isEmpty();
        }
        return Cells.isMissing(text);
    }

    @Override
    void observeValue(String text, boolean stored) {
        if (holdsNames) {
            spellings.observe(text);
        }
        mixed |= first != null && !first.equalsIgnoreCase(text);
        first = first == null ? text : first;
    }

    /** The value of every filled cell; null if they differ, or it cannot be read. */
    public @Nullable Object soleValue() {
        try {
            return mixed || first == null ? null : readValue(first, false);
        } catch (InvalidInputException e) {
            return null;
        }
    }

    @Override
    void settle(Conventions conventions) {
        spellings.settle();
    }

    @Override
    Object readValue(String text, boolean stored) {
        if (field().isId()) {
            return checked(text);
        }
        Object value = known.get(text);
        if (value == null) {
            value = parse(checked(text));
            if (known.size() < MOST_REMEMBERED) {
                known.put(text, value);
            }
        }
        return value;
    }

    private String checked(String cell) {
        String text = Cells.tidy(cell);
        if (text.length() > ParserLimits.NAME_CHARACTERS) {
            throw bad(Cells.quoted(text) + " is longer than " + ParserLimits.NAME_CHARACTERS + " characters");
        }
        if (!Cells.isPrintable(text) || text.indexOf('\uFFFD') >= 0) {
            throw bad(Cells.quoted(text) + " holds a control character or a damaged letter");
        }
        if (text.startsWith("{\"") || text.startsWith("[\"") || text.equals("{}") || text.equals("[]")) {
            throw bad(Cells.quoted(text) + " is a list or an object, where one value belongs");
        }
        if (text.startsWith("#") && SPREADSHEET_ERROR.matcher(text).matches()) {
            throw bad(Cells.quoted(text) + " is a spreadsheet's error, not a value");
        }
        if (field().isIdentity() && !field().isId() && text.codePoints().noneMatch(Character::isLetterOrDigit)) {
            throw bad(Cells.quoted(text) + " is not a name: write it out in every row");
        }
        return text;
    }

    private Object parse(String text) {
        return switch (field()) {
            case GRADE -> {
                // A spreadsheet or a data frame may write grade 2 as 2.0.
                Grade grade = Grade.parse(GRADE_AS_DECIMAL.matcher(narrow(text)).replaceFirst("$1"));
                yield Grade.STANDARD.contains(grade) ? grade : new Grade(spellings.of(text));
            }
            case SIZE -> NominalSize.parse(narrow(text).replace(',', '.').replace('”', '"'));
            case TEST, ORIENTATION, LOADING, DEFLECTION_AT, KNOT_POSITION, EXPOSURE, SHEAR_METHOD ->
                Choices.parse(field(), text);
            default -> holdsNames ? spellings.of(text) : text;
        };
    }

    private static String narrow(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    @Override
    public String restated(String cell, boolean stored) {
        try {
            return holdsNames ? Objects.toString(read(cell, stored), "") : Cells.tidy(cell);
        } catch (InvalidInputException e) {
            return Cells.tidy(cell);
        }
    }

    @Override
    public List<String> notes() {
        return field() == Field.GRADE
                ? List.of()
                : spellings.changes().stream()
                        .map(change -> "In column " + Cells.quoted(name()) + ", " + change + ".")
                        .toList();
    }
}
