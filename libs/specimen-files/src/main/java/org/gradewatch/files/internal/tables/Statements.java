package org.gradewatch.files.internal.tables;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.HeaderNames;
import org.gradewatch.files.internal.fields.Meaning;
import org.gradewatch.files.internal.fields.Unit;

/** Finds statements about a whole file, such as "Species: Douglas fir", in the lines around its results. */
public final class Statements {
    /** Widths and moistures in a title are usually targets, not measurements, so they are not taken. */
    private static final Set<Field> OF_WHOLE_FILE = EnumSet.of(
            Field.SPECIES,
            Field.GRADE,
            Field.SIZE,
            Field.PRODUCT,
            Field.ORIENTATION,
            Field.TEST,
            Field.TEMPERATURE,
            Field.SPAN,
            Field.LOAD_SPAN,
            Field.SHEAR_SPAN,
            Field.LOADING,
            Field.DEFLECTION_AT,
            Field.EXPOSURE,
            Field.SHEAR_METHOD,
            Field.LOT,
            Field.MILL,
            Field.REGION,
            Field.RIG);

    private static final Pattern IN_ONE_CELL = Pattern.compile("#? ?([^:=]{1,60})[:=] ?([^:=]+)");

    private Statements() {}

    public static List<Map.Entry<String, String>> in(RawRow row) {
        List<String> cells = row.filledCells();
        List<Map.Entry<String, String>> found = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            Matcher joined = IN_ONE_CELL.matcher(cells.get(i));
            String name = joined.matches() ? joined.group(1).strip() : cells.get(i);
            if (!isAboutWholeFile(name) || (!joined.matches() && i + 1 == cells.size())) {
                continue;
            }
            String value = joined.matches() ? joined.group(2) : cells.get(++i);
            String next = i + 1 < cells.size() ? cells.get(i + 1) : "";
            // A number in the next cell may be this one's decimals, cut off at a comma.
            if (!TypedNumber.isBare(next) && !value.endsWith(":") && !isAboutWholeFile(value)) {
                found.add(Map.entry(
                        name, TypedNumber.isBare(value) && Unit.named(next) != null ? value + " " + next : value));
            }
        }
        return found;
    }

    public static Field fieldOf(Map.Entry<String, String> statement) {
        return HeaderNames.require(statement.getKey(), "file").field();
    }

    public static boolean isAboutWholeFile(String name) {
        Meaning meaning = HeaderNames.recognise(name);
        return meaning != null
                && !meaning.loose()
                && meaning.unclear() == null
                && OF_WHOLE_FILE.contains(meaning.field());
    }
}
