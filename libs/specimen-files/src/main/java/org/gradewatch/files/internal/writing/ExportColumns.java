package org.gradewatch.files.internal.writing;

import java.util.List;
import org.gradewatch.files.internal.fields.Field;

/** The columns with which every written file begins. */
public final class ExportColumns {
    public static final List<Field> FIELDS = Field.ALL.subList(0, Field.STRENGTH.ordinal());

    private ExportColumns() {}

    /** The exports of release 0.1.0 end before {@code broke}. */
    public static boolean isOwnHeader(List<String> names) {
        List<Field> always = FIELDS.subList(0, Field.BROKE.ordinal());
        return names.size() >= always.size()
                && always.stream().allMatch(field -> names.get(field.ordinal()).equals(field.key()));
    }
}
