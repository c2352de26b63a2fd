package org.gradewatch.files.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.gradewatch.files.internal.content.Content;

/** The rows of a file that are not blank. They can be gone through any number of times. */
@FunctionalInterface
public interface Rows {
    /** Goes on for as long as the visitor returns true. */
    void visit(Predicate<RawRow> visitor);

    default List<RawRow> first(int count) {
        List<RawRow> rows = new ArrayList<>();
        visit(row -> rows.add(row) && rows.size() < count);
        return rows;
    }

    /** Small content is parsed only once. */
    default Rows keptIfSmall(Content content) {
        if (content.size() > 1 << 19) {
            return this;
        }
        List<RawRow> rows = first(Integer.MAX_VALUE);
        return visitor -> {
            for (RawRow row : rows) {
                if (!visitor.test(row)) {
                    return;
                }
            }
        };
    }
}
