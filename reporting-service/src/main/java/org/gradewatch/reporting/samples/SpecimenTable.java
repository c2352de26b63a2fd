package org.gradewatch.reporting.samples;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import org.gradewatch.files.FieldName;
import org.gradewatch.reports.templates.Numbers;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.reports.templates.Words;

/** Specimens side by side, under the fields that any of them has, with stresses in the user's unit. */
record SpecimenTable(List<Cell> headings, List<Row> rows) {
    private static final String ID = "specimen_id";
    private static final int FIGURES = 5;
    private static final Set<String> CHOICES =
            Set.of("test", "orientation", "loading", "deflection_at", "knot_position", "exposure", "shear_method");

    record Cell(String text, boolean number) {}

    record Row(String specimenId, boolean voided, List<Cell> cells) {}

    static SpecimenTable of(List<JsonNode> specimens, StressUnit unit) {
        List<FieldName> fields = FieldName.all().stream()
                .filter(field -> !field.name().equals(ID))
                .filter(field -> specimens.stream().anyMatch(piece -> piece.has(field.name())))
                .toList();
        return new SpecimenTable(
                fields.stream()
                        .map(field -> new Cell(
                                field.label().replace("(psi)", "(" + unit.label() + ")"),
                                specimens.stream()
                                        .anyMatch(piece ->
                                                piece.path(field.name()).isNumber())))
                        .toList(),
                specimens.stream()
                        .map(piece -> new Row(
                                piece.path(ID).asText(),
                                piece.has("voided"),
                                fields.stream()
                                        .map(field -> cell(field.name(), piece.path(field.name()), unit))
                                        .toList()))
                        .toList());
    }

    private static Cell cell(String field, JsonNode value, StressUnit unit) {
        if (value.isNumber()) {
            double number = value.doubleValue();
            return new Cell(field.endsWith("_psi") ? unit.format(number) : Numbers.significant(number, FIGURES), true);
        }
        if (field.equals("broke")) {
            return new Cell(value.asBoolean(true) ? "Yes" : "No, survived", false);
        }
        String text = value.asText();
        if (field.equals("tested_at")) {
            return new Cell(text.replace("T00:00:00Z", "").replace('T', ' ').replace("Z", " UTC"), false);
        }
        return new Cell(CHOICES.contains(field) ? Words.of(text) : text, false);
    }
}
