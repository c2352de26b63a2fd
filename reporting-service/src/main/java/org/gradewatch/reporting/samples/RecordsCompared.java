package org.gradewatch.reporting.samples;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gradewatch.events.Json;
import org.gradewatch.files.FieldName;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.specimens.Specimen;

/** Records of one piece side by side, a field to a line, so that what differs stands out. */
public record RecordsCompared(List<ComparedField> fields) {
    private static final Set<String> NO_VALUES = Set.of("specimen_id", "replaces");

    public record ComparedField(String label, List<String> values, boolean differs) {}

    static RecordsCompared of(List<Specimen> records, StressUnit unit) {
        List<Map<?, ?>> byField = records.stream()
                .<Map<?, ?>>map(piece -> Json.MAPPER.convertValue(piece, Map.class))
                .toList();
        return new RecordsCompared(FieldName.all().stream()
                .map(FieldName::name)
                .filter(field ->
                        !NO_VALUES.contains(field) && byField.stream().anyMatch(piece -> piece.containsKey(field)))
                .map(field -> new ComparedField(
                        SpecimenFields.label(SpecimenFields.asSeenIn(unit, field)),
                        byField.stream()
                                .map(piece -> SpecimenTable.text(field, piece.get(field), unit))
                                .toList(),
                        byField.stream()
                                        .map(piece -> piece.get(field))
                                        .distinct()
                                        .count()
                                > 1))
                .sorted(Comparator.comparing(field -> !field.differs()))
                .toList());
    }
}
