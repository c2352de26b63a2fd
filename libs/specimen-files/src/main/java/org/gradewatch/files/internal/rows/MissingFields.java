package org.gradewatch.files.internal.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gradewatch.files.internal.columns.Column;
import org.gradewatch.files.internal.columns.Layout;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.Values;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.TestMode;
import org.jspecify.annotations.Nullable;

/** Finds all that a row, or a whole table, must still give. */
public final class MissingFields {
    public static final List<Field> CELL = List.of(Field.SPECIES, Field.GRADE, Field.SIZE);

    private final Layout layout;
    private final boolean cellRequired;

    MissingFields(Layout layout, boolean cellRequired) {
        this.layout = layout;
        this.cellRequired = cellRequired;
    }

    /** Once the row's test is settled. */
    void refuse(Values row) {
        List<Field> missing = new ArrayList<>();
        List<String> causes = new ArrayList<>();
        if (!row.has(Field.SPECIMEN_ID)) {
            missing.add(Field.SPECIMEN_ID);
            causes.add("specimen_id is missing; without it a piece sent twice cannot be told from two pieces");
        }
        List<Field> cell = ofCell(row);
        if (!cell.isEmpty()) {
            missing.addAll(cell);
            causes.add("the " + areMissing(cell));
        }
        TestMode test = (TestMode) row.get(Field.TEST);
        if (test == null && row.has(Field.STRENGTH)) {
            missing.add(Field.TEST);
            causes.add("a strength needs its test: bending, tension or compression");
        } else if (!hasResult(row)) {
            Field expected = test == null ? firstResult() : RowRules.strengthOf(test);
            missing.add(expected);
            causes.add("the row has no result: give " + expected.key() + ", or the load that it comes from");
        }
        boolean fromLoad = row.has(Field.PEAK_LOAD)
                && !row.has(Field.STRENGTH)
                && (test == null || !row.has(RowRules.strengthOf(test)));
        List<Field> setUp = ofSetUp(
                fromLoad, row.has(Field.LOAD_SLOPE) && !row.has(Field.MOE), test, row.get(Field.LOADING), row::has);
        if (!setUp.isEmpty()) {
            missing.addAll(setUp);
            causes.add(areMissing(setUp) + ", and a stress from a load needs " + (setUp.size() == 1 ? "it" : "them")
                    + ifBent(setUp, row::has));
        }
        if (!missing.isEmpty()) {
            List<String> inNoColumn = setUp.stream()
                    .filter(field -> !layout.gives(field))
                    .map(Field::key)
                    .toList();
            String remedy = inNoColumn.isEmpty() ? "" : ". Say which with " + setOptions(inNoColumn);
            throw new BadRow(missing.get(0), String.join("; ", causes) + remedy, missing);
        }
    }

    private List<Field> ofCell(Values row) {
        if (row.has(Field.PRODUCT) || (row.has(Field.SPECIES) && row.has(Field.GRADE) && row.has(Field.SIZE))) {
            return List.of();
        }
        return CELL.stream()
                .filter(field -> !row.has(field) && (cellRequired || layout.gives(field)))
                .map(field -> layout.gives(Field.PRODUCT) && !layout.gives(field) ? Field.PRODUCT : field)
                .distinct()
                .toList();
    }

    private static boolean hasResult(Values row) {
        return RowRules.hasStrength(row)
                || row.has(Field.MOE)
                || row.has(Field.LOAD_SLOPE)
                || (row.has(Field.SPECIFIC_GRAVITY) && !row.has(Field.TEST));
    }

    private Field firstResult() {
        return layout.columns().stream()
                .map(Column::field)
                .filter(Field::isResult)
                .findFirst()
                .orElse(Field.MOR);
    }

    /** A load needs its set-up only where no stress is given beside it. */
    public static List<Field> ofSetUp(
            boolean strengthFromLoad,
            boolean stiffnessFromSlope,
            @Nullable Object test,
            @Nullable Object loading,
            Predicate<Field> given) {
        if (!strengthFromLoad && !stiffnessFromSlope) {
            return List.of();
        }
        List<Field> needed = new ArrayList<>(List.of(Field.THICKNESS, Field.WIDTH));
        boolean placed = given.test(Field.LOAD_SPAN) || given.test(Field.SHEAR_SPAN);
        boolean bent = stiffnessFromSlope
                || test == TestMode.BENDING
                || (!given.test(Field.TEST) && (placed || given.test(Field.LOADING)));
        if (bent) {
            needed.add(Field.SPAN);
        }
        if (strengthFromLoad && !placed && !given.test(Field.LOADING) && !stiffnessFromSlope) {
            needed.add(0, Field.TEST);
        }
        if (bent && !placed) {
            needed.add(loading == Loading.FOUR_POINT ? Field.LOAD_SPAN : Field.LOADING);
        }
        if (stiffnessFromSlope && (loading == Loading.THIRD_POINT || loading == Loading.FOUR_POINT)) {
            needed.add(Field.DEFLECTION_AT);
        }
        return needed.stream().filter(given.negate()).toList();
    }

    /** What may be needed too, once the test is known. */
    public static String ifBent(List<Field> missing, Predicate<Field> given) {
        return !missing.contains(Field.TEST)
                ? ""
                : " (a bending test also needs " + (given.test(Field.SPAN) ? "" : "span_in and ") + "loading)";
    }

    public static String setOptions(List<String> keys) {
        return keys.stream().map(key -> "--set " + key + "=VALUE").collect(Collectors.joining(" "));
    }

    private static String areMissing(List<Field> fields) {
        List<String> keys = fields.stream().map(Field::key).toList();
        int last = keys.size() - 1;
        return last == 0
                ? keys.get(0) + " is missing"
                : String.join(", ", keys.subList(0, last)) + " and " + keys.get(last) + " are missing";
    }
}
