package org.gradewatch.files.internal.columns;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.HeaderNames;
import org.gradewatch.files.internal.tables.Heading;
import org.gradewatch.files.internal.tables.Statements;
import org.gradewatch.standards.working.InvalidInputException;

/**
 * The values that hold for a whole file.
 *
 * @param binding those that the user set, with which every row must agree
 * @param fallback those for a row that has none: first what the file states above its header, then the defaults
 */
public record FileValues(Map<Field, FixedValue> binding, Map<Field, FixedValue> fallback, List<String> notes) {
    public static FileValues of(Heading heading, Layout layout, ReadingOptions options) {
        var values = new FileValues(new EnumMap<>(Field.class), new EnumMap<>(Field.class), new ArrayList<>());
        for (Map.Entry<String, String> set : options.stated().values()) {
            FixedValue value = FixedValue.of(set.getKey(), set.getValue(), options);
            FixedValue earlier = values.binding.put(value.field(), value);
            if (earlier != null && !earlier.value().equals(value.value())) {
                throw new InvalidInputException("set", value.key() + " is set twice");
            }
        }
        for (Map.Entry<String, String> statement : heading.statements()) {
            if (Statements.isAboutWholeFile(statement.getKey())) {
                values.take(statement.getKey(), statement.getValue(), layout, options);
            }
        }
        // Above sawn lumber, "Product: …" is a description and does not make it a composite.
        if (layout.gives(Field.SIZE) || values.gives(Field.SIZE)) {
            values.fallback.remove(Field.PRODUCT);
        }
        values.fallback
                .values()
                .forEach(value -> values.notes.add("The file's heading gives " + value.key() + " = "
                        + Cells.shown(value.text()) + " for every row."));
        options.defaults().forEach(value -> values.fallback.putIfAbsent(value.field(), value));
        return values;
    }

    private void take(String name, String text, Layout layout, ReadingOptions options) {
        Field field = HeaderNames.require(name, "file").field();
        if (layout.gives(field)) {
            return;
        }
        String statement = Cells.quoted(name.replace(":", "") + ": " + text);
        if (binding.containsKey(field)) {
            notes.add("The heading's " + statement + " was not used: --set gives that field.");
            return;
        }
        FixedValue value;
        try {
            value = FixedValue.of(name, text, options);
        } catch (InvalidInputException e) {
            if (field.placesLoads() && layout.givesLoads()) {
                throw new InvalidInputException(
                        "set",
                        "the heading's " + statement
                                + " says where the loads stand, but not as a length with its unit. Say which with --set "
                                + field.key() + "=VALUE");
            }
            notes.add("The heading's " + statement + " was not understood, and not used.");
            return;
        }
        FixedValue earlier = fallback.put(field, value);
        if (earlier != null && !earlier.value().equals(value.value())) {
            throw new InvalidInputException(
                    "set",
                    "the heading gives " + value.key() + " as both " + Cells.quoted(earlier.text()) + " and "
                            + Cells.quoted(value.text()) + ". Say which with --set " + value.key() + "=VALUE");
        }
    }

    public boolean gives(Field field) {
        return binding.containsKey(field) || fallback.containsKey(field);
    }
}
