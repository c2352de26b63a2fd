package org.gradewatch.files.internal.tables;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gradewatch.files.FileFormat;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.standards.working.InvalidInputException;

/** Recognises a rig's record of one test: load against time or movement, a row for each instant. */
public final class LoadCurve {
    private static final Pattern LOAD = Pattern.compile(
            "(?i)((tensile|flexure|flexural|compressive|standard|axial) )?(load|force|stress)([ _]?[(\\[].*|[ _]\\w{1,3})?");
    private static final Pattern PROGRESS = Pattern.compile(
            "(?i)((tensile|flexure|flexural|compressive|test|elapsed|axial) )?"
                    + "(time|extension|displacement|deflection|position|stroke|strain|travel|crosshead)([ _]?[(\\[].*|[ _]\\w{1,3})?");
    private static final int FEWEST_POINTS = 5;

    private LoadCurve() {}

    public static boolean isNamedBy(RawRow row) {
        List<String> cells = row.filledCells();
        return cells.stream().anyMatch(LOAD.asMatchPredicate())
                && cells.stream().anyMatch(PROGRESS.asMatchPredicate());
    }

    /** @param headers the first rows of {@code head}, which are searched for a curve's header */
    static void refuse(List<RawRow> headers, List<RawRow> head, FileFormat format) {
        for (int at = 0; at < headers.size(); at++) {
            RawRow row = head.get(at);
            if (row.cells().stream()
                    .noneMatch(cell -> LOAD.matcher(Cells.tidy(cell)).matches())) {
                continue;
            }
            for (int column = 0; column < row.cells().size(); column++) {
                if (PROGRESS.matcher(Cells.tidy(row.cell(column))).matches()
                        && advances(head.subList(at + 1, head.size()), column)) {
                    throw refusal(
                            format.rowWord() + " " + row.number(),
                            "it gives the load against " + Cells.quoted(row.cell(column)));
                }
            }
        }
    }

    /** Whether the header names a load, and a time or movement that advances down these rows. */
    public static boolean isHeadedBy(RawRow header, List<RawRow> rows) {
        return isNamedBy(header)
                && IntStream.range(0, header.cells().size())
                        .anyMatch(index ->
                                PROGRESS.matcher(Cells.tidy(header.cell(index))).matches() && advances(rows, index));
    }

    public static InvalidInputException refusal(String place, String sign) {
        return new InvalidInputException(
                "file",
                "this is the load curve of one piece: from " + place + " on " + sign
                        + ". Export the rig's table of results, with one row for each piece. The command curve gives"
                        + " this one's peak and slope");
    }

    /** Readings of different pieces go up and down. Those of one test go one way, but for a little noise. */
    private static boolean advances(List<RawRow> rows, int column) {
        List<Double> values = rows.stream()
                .map(row -> TypedNumber.of(Cells.strip(row.cell(column))))
                .filter(Objects::nonNull)
                .map(number -> Math.abs(Objects.requireNonNullElse(
                        number.withPoint(), Objects.requireNonNullElse(number.withComma(), 0.0))))
                .toList();
        int rises = 0;
        int falls = 0;
        for (int i = 1; i < values.size(); i++) {
            rises += values.get(i) > values.get(i - 1) ? 1 : 0;
            falls += values.get(i) < values.get(i - 1) ? 1 : 0;
        }
        return values.size() >= FEWEST_POINTS && rises > 10 * falls;
    }
}
