package org.gradewatch.files.internal.workbooks;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellAddress;

/** Tells a formula over its own column, which makes a statistic, from one along its row, which makes a piece's value. */
final class ColumnFormulas {
    private static final Pattern TEXTS_AND_OTHER_SHEETS = Pattern.compile("\"[^\"]*\"|![$\\w:]+");
    private static final Pattern REFERENCE =
            Pattern.compile("(?<![\\w.$])\\$?([A-Z]{1,3})\\$?(\\d+)(?::\\$?([A-Z]{1,3})\\$?(\\d+))?(?![\\w(!])");
    /** The total row of an Excel table names its column, as in SUBTOTAL(101,[MOR]). */
    private static final Pattern TABLE_TOTAL = Pattern.compile(
            "(?i)[\\w.]*(SUBTOTAL|AVERAGE|MEDIAN|STDEV[.\\w]*|MIN|MAX|SUM|COUNTA?)\\((\\d+,)?\\w*\\[[^@#\\[\\]]+]\\)");

    private ColumnFormulas() {}

    static boolean isOverOwnColumn(String formula, int column) {
        String own = CellAddress.convertNumToColString(column);
        Matcher reference =
                REFERENCE.matcher(TEXTS_AND_OTHER_SHEETS.matcher(formula).replaceAll("!"));
        Set<String> rows = new HashSet<>();
        while (reference.find()) {
            if (reference.group(1).equals(own) && (reference.group(3) == null || own.equals(reference.group(3)))) {
                rows.add(reference.group(2));
                rows.add(Objects.requireNonNullElse(reference.group(4), reference.group(2)));
            }
        }
        return rows.size() > 1 || TABLE_TOTAL.matcher(formula).matches();
    }
}
