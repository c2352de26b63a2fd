package org.gradewatch.files.internal.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gradewatch.files.internal.cells.Cells;
import org.jspecify.annotations.Nullable;

/**
 * What stands above a file's results.
 *
 * @param names each column's name as written
 * @param units each column's cell in the units row; empty where there is none
 * @param labels each column's name with its unit, made unique
 * @param header null for JSON
 * @param lastRow the number of the last row that belongs to the heading
 * @param above the rows above the header
 * @param statements the names and values that those rows state
 */
public record Heading(
        List<String> names,
        List<String> units,
        List<String> labels,
        @Nullable RawRow header,
        @Nullable RawRow unitsRow,
        int lastRow,
        List<RawRow> above,
        List<Map.Entry<String, String>> statements) {

    public static final Heading NONE = ofKeys(List.of(), Map.of());

    public static Heading ofKeys(List<String> keys, Map<String, String> besideList) {
        return new Heading(
                keys,
                Collections.nCopies(keys.size(), ""),
                keys,
                null,
                null,
                0,
                List.of(),
                List.copyOf(besideList.entrySet()));
    }

    public static Heading of(RawRow header, @Nullable RawRow unitsRow, List<RawRow> above) {
        List<String> names = header.cells().stream().map(Cells::tidy).toList();
        List<String> units = new ArrayList<>();
        Set<String> labels = new LinkedHashSet<>();
        for (int i = 0; i < names.size(); i++) {
            String unit = unitsRow == null || unitsRow.isMerged(i)
                    ? ""
                    : Cells.tidy(unitsRow.cell(i)).replaceAll("^[(\\[]|[)\\]]$", "");
            units.add(Cells.isMissing(unit) || unit.matches("(?i)units?:?") ? "" : unit);
            String label = names.get(i).isEmpty() ? unnamed(i) : names.get(i);
            label = Cells.printable(units.get(i).isEmpty() ? label : label + " (" + units.get(i) + ")");
            while (!labels.add(label)) {
                label += ", " + unnamed(i);
            }
        }
        return new Heading(
                names,
                units,
                List.copyOf(labels),
                header,
                unitsRow,
                (unitsRow == null ? header : unitsRow).number(),
                above,
                above.stream().flatMap(row -> Statements.in(row).stream()).toList());
    }

    /** The heading of a later table, which may take its header or its statements from the table above. */
    public Heading continued(int last, List<Map.Entry<String, String>> inForce) {
        return new Heading(names, units, labels, header, unitsRow, last, above, inForce);
    }

    public static String unnamed(int index) {
        return "column " + (index + 1);
    }

    public int width() {
        return names.size();
    }
}
