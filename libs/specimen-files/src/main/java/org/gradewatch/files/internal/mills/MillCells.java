package org.gradewatch.files.internal.mills;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gradewatch.files.MillRow;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.DecimalMark;
import org.gradewatch.files.internal.cells.TypedNumber;
import org.gradewatch.files.internal.mills.MillColumn.Holds;
import org.gradewatch.files.internal.tables.RawRow;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one table's rows. */
final class MillCells {
    private static final Pattern BETWEEN_SPECIES = Pattern.compile("\\s*[,;|]\\s*");

    private final Map<String, String> regions = new HashMap<>();
    private final MillHeader header;
    private final List<MillColumn> productions;
    private final @Nullable DecimalMark mark;

    /** @param fallback the mark to take if the figures do not show theirs; null to refuse one such as 1,500 */
    MillCells(MillHeader header, List<RawRow> rows, @Nullable DecimalMark stated, @Nullable DecimalMark fallback) {
        this.header = header;
        productions = header.columns().stream()
                .filter(column -> column.holds() == Holds.PRODUCTION)
                .toList();
        Set<DecimalMark> shown = rows.stream()
                .flatMap(row -> productions.stream()
                        .filter(column -> !row.isStored(column.index()))
                        .map(column -> TypedNumber.of(row.cell(column.index()))))
                .filter(number -> number != null && (number.withPoint() == null || number.withComma() == null))
                .map(number ->
                        Objects.requireNonNull(number).withPoint() == null ? DecimalMark.COMMA : DecimalMark.POINT)
                .collect(Collectors.toSet());
        mark = stated != null
                ? stated
                : shown.isEmpty()
                        ? fallback
                        : shown.size() == 1 ? shown.iterator().next() : null;
    }

    MillRow read(RawRow row, String place) {
        if (row.fault() != null) {
            throw bad(row.fault());
        }
        if (row.nextFilled(header.row().cells().size()) >= 0
                && !row.isStored(row.cells().size() - 1)) {
            throw bad("it has more cells than the header. Put quotation marks around a cell that holds a comma");
        }
        String code = header.text(row, Holds.CODE);
        if (code.isEmpty()) {
            throw bad("it has no code");
        }
        Integer rowYear = year(header.text(row, Holds.YEAR));
        Double plain = null;
        Map<Integer, Double> byYear = new TreeMap<>();
        for (MillColumn column : productions) {
            Double figure = production(row, column);
            Integer year = column.year() != null ? column.year() : rowYear;
            if (year == null) {
                plain = figure;
            } else if (figure != null) {
                byYear.put(year, figure);
            }
        }
        return new MillRow(
                place,
                code,
                orNull(header.text(row, Holds.NAME)),
                orNull(region(header.text(row, Holds.REGION))),
                plain,
                byYear,
                BETWEEN_SPECIES
                        .splitAsStream(header.text(row, Holds.SPECIES))
                        .filter(species -> !species.isEmpty())
                        .toList(),
                active(header.text(row, Holds.ACTIVE)));
    }

    /** Mills are drawn by region, so "south" must not become a second one beside "South". */
    private String region(String written) {
        return regions.computeIfAbsent(Cells.squash(written), key -> written);
    }

    private @Nullable Double production(RawRow row, MillColumn column) {
        String text = Cells.tidy(row.cell(column.index()));
        if (Cells.isMissing(text)) {
            return null;
        }
        String cell = Cells.quoted(text) + " under " + Cells.quoted(column.label());
        TypedNumber number = TypedNumber.of(text);
        DecimalMark own = row.isStored(column.index()) ? DecimalMark.POINT : mark;
        if (number != null && own == null && number.isAmbiguous()) {
            throw bad(
                    cell
                            + " can be read in two ways. Write it without a mark for thousands, or with another number of decimals");
        }
        Double value = number == null
                        || !(number.suffix().isEmpty()
                                || Cells.squash(number.suffix()).equals(column.unit()))
                ? null
                : number.with(own != null ? own : number.withPoint() != null ? DecimalMark.POINT : DecimalMark.COMMA);
        if (value == null || !Double.isFinite(value) || value < 0) {
            throw bad(cell + " is not a number of zero or more");
        }
        return BigDecimal.valueOf(value)
                .divide(BigDecimal.valueOf(Objects.requireNonNullElse(column.unitsPerMmbf(), 1.0)))
                .doubleValue();
    }

    private static @Nullable Integer year(String text) {
        if (!text.matches("((19|20)\\d\\d)?")) {
            throw bad(Cells.quoted(text) + " is not a year");
        }
        return text.isEmpty() ? null : Integer.valueOf(text);
    }

    private static @Nullable Boolean active(String text) {
        return switch (Cells.words(text)) {
            case "" -> null;
            case "yes", "y", "true", "1", "x", "active", "operating", "open" -> true;
            case "no", "n", "false", "0", "inactive", "idle", "closed" -> false;
            default -> throw bad(Cells.quoted(text) + " does not say whether the mill is active. Write yes or no");
        };
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }

    static InvalidInputException bad(String cause) {
        return new InvalidInputException("file", cause);
    }
}
