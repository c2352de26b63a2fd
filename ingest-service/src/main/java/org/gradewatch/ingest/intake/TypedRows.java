package org.gradewatch.ingest.intake;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.Json;
import org.gradewatch.files.FieldName;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** Makes a row from fields and a person's changes, by the same reader as any upload. */
final class TypedRows {
    private TypedRows() {}

    static Map<String, String> fieldsOf(Specimen piece) {
        Map<String, String> fields = new LinkedHashMap<>();
        Json.tree(piece)
                .properties()
                .forEach(one -> fields.put(one.getKey(), one.getValue().asText()));
        return fields;
    }

    /** An empty change takes the field away. */
    static Map<String, String> changed(Map<String, String> fields, Map<String, String> changes) {
        Map<String, String> row = new LinkedHashMap<>(fields);
        changes.forEach((field, value) -> {
            if (FieldName.all().stream().noneMatch(known -> known.name().equals(field))) {
                throw Problem.invalid(field, field + " is not a field of a specimen.");
            }
            if (value == null || value.isBlank()) {
                row.remove(field);
            } else {
                row.put(field, value);
            }
        });
        return row;
    }

    /** @throws Problem 422 with the cause, if the reader would reject it */
    static SentRow.Good read(Map<String, String> fields, ReadOptions options) {
        List<SentRow> rows = new ArrayList<>();
        Upload.of(Json.bytes(fields)).read(options, rows::addAll);
        if (rows.size() != 1) {
            throw Problem.invalid("changes", "These values do not make one specimen.");
        }
        return rows.get(0).orRefusal();
    }

    static Specimen renamed(Specimen piece, String id, @Nullable String replaces) {
        return piece.toBuilder().specimenId(id).replaces(replaces).build();
    }
}
