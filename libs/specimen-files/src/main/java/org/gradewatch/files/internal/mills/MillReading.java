package org.gradewatch.files.internal.mills;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gradewatch.files.MillRow;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.DecimalMark;
import org.gradewatch.files.internal.content.Content;
import org.gradewatch.files.internal.content.ParserLimits;
import org.gradewatch.files.internal.fields.StatedOptions;
import org.gradewatch.files.internal.mills.MillColumn.Holds;
import org.gradewatch.files.internal.reading.SmallTables;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.files.internal.tables.RawTable;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** One reading of one mills file. Every visible sheet that has a header of mills is read. */
public final class MillReading {
    private static final int MOST_ROWS = 50_000;
    private static final String SUMMARY = "(grand |sub ?)?totals?( .*)?|.* total|sum|average|mean|all mills";

    private final StatedOptions stated;
    private final List<String> warnings;
    private final List<String> problems = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final Map<String, MillRow> mills = new LinkedHashMap<>();

    public MillReading(StatedOptions stated, List<String> warnings) {
        this.stated = stated;
        this.warnings = warnings;
    }

    public List<MillRow> read(Content content) {
        SmallTables.each(content, stated, warnings, this::read);
        if (!problems.isEmpty()) {
            throw MillCells.bad(SmallTables.listed(problems, ". "));
        }
        if (mills.isEmpty()) {
            throw MillCells.bad("the file holds no mills under a header such as: code, name, region, production_mmbf");
        }
        if (!leftOut.isEmpty()) {
            warnings.add("Left out, as holding no mill: " + SmallTables.listed(leftOut, ", ") + ".");
        }
        return List.copyOf(mills.values());
    }

    private void read(RawTable table, @Nullable String sheet) {
        List<RawRow> rows = table.rows().first(MOST_ROWS + 1);
        if (rows.size() > MOST_ROWS) {
            throw ParserLimits.exceeded("a file of mills", MOST_ROWS, "rows");
        }
        MillHeader header = MillHeader.among(rows).orElse(null);
        if (header == null) {
            leftOut.add("sheet " + sheet);
            return;
        }
        warnings.addAll(header.checked());
        List<RawRow> body = rows.subList(header.rowsTaken(), rows.size());
        var cells =
                new MillCells(header, body, stated.decimalMark(), table.pointCustomary() ? DecimalMark.POINT : null);
        for (RawRow row : body) {
            String place = table.place(row.number()) + (sheet == null ? "" : " of sheet " + sheet);
            if (holdsNoMill(row, header)) {
                leftOut.add(place);
            } else if (!row.filledCells().equals(header.row().filledCells())) {
                try {
                    MillRow mill = cells.read(row, place);
                    mills.merge(mill.code().toLowerCase(Locale.ROOT), mill, MillReading::joined);
                } catch (InvalidInputException e) {
                    problems.add(place + ": " + e.getMessage());
                }
            }
        }
    }

    /** A row of totals, or a remark or a rule by itself. */
    private static boolean holdsNoMill(RawRow row, MillHeader header) {
        List<String> filled = row.filledCells();
        String code = header.text(row, Holds.CODE);
        return row.fault() == null
                && (filled.isEmpty()
                        || Cells.words(code.isEmpty() ? filled.get(0) : code).matches(SUMMARY)
                        || (filled.size() == 1 && filled.get(0).matches("[^,;|]* [^,;|]*|[^\\p{L}\\d]+")));
    }

    /** A mill may have a row for each year. */
    private static MillRow joined(MillRow first, MillRow next) {
        if (first.productionByYear().isEmpty()
                || !Collections.disjoint(
                        first.productionByYear().keySet(),
                        next.productionByYear().keySet())) {
            throw MillCells.bad("the code " + Cells.quoted(next.code()) + " is also on " + first.place());
        }
        Map<Integer, Double> years = new TreeMap<>(first.productionByYear());
        years.putAll(next.productionByYear());
        return new MillRow(
                first.place(),
                first.code(),
                agreed(first.name(), next.name(), "name", first),
                agreed(first.region(), next.region(), "region", first),
                agreed(first.productionMmbf(), next.productionMmbf(), "production", first),
                years,
                Stream.concat(first.species().stream(), next.species().stream())
                        .distinct()
                        .toList(),
                agreed(first.active(), next.active(), "status", first));
    }

    private static <T> @Nullable T agreed(@Nullable T one, @Nullable T other, String what, MillRow first) {
        if (one != null && other != null && !one.equals(other)) {
            throw MillCells.bad(Cells.quoted(first.code()) + " has another " + what + " on " + first.place());
        }
        return one != null ? one : other;
    }
}
