package org.gradewatch.reporting.samples;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gradewatch.api.samples.ArchivedSpecimen;
import org.gradewatch.events.Json;
import org.gradewatch.files.FieldName;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.reports.templates.Numbers;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.QuantityUnit;
import org.jspecify.annotations.Nullable;

/** Specimens side by side, under the fields that any of them has, in the reader's units. */
public record SpecimenTable(List<FieldHeading> headings, List<SpecimenLine> rows) {
    private static final String ID = "specimen_id";
    private static final int FIGURES = 5;
    private static final Set<String> CHOICES =
            Set.of("test", "orientation", "loading", "deflection_at", "knot_position", "exposure", "shear_method");

    /** @param sort what the archive is asked to sort by; null if it cannot */
    public record FieldHeading(
            String text, boolean number, @Nullable String sort) {}

    public record ShownValue(String text, boolean number) {}

    public record SpecimenLine(String specimenId, boolean voided, List<ShownValue> cells) {}

    static SpecimenTable ofArchived(List<ArchivedSpecimen> pieces, StressUnit unit) {
        Set<String> voided = pieces.stream()
                .filter(piece -> piece.voided() != null)
                .map(piece -> piece.specimen().specimenId())
                .collect(Collectors.toSet());
        return of(pieces.stream().map(ArchivedSpecimen::specimen).toList(), voided, unit);
    }

    public static SpecimenTable of(List<Specimen> specimens, Set<String> voided, StressUnit unit) {
        List<Map<?, ?>> byField = specimens.stream()
                .<Map<?, ?>>map(piece -> Json.MAPPER.convertValue(piece, Map.class))
                .toList();
        List<String> fields = FieldName.all().stream()
                .map(FieldName::name)
                .filter(field -> !field.equals(ID) && byField.stream().anyMatch(piece -> piece.containsKey(field)))
                .toList();
        return new SpecimenTable(
                fields.stream()
                        .map(field -> new FieldHeading(
                                SpecimenFields.label(SpecimenFields.asSeenIn(unit, field)),
                                byField.stream().anyMatch(piece -> piece.get(field) instanceof Number),
                                ArchivedSpecimen.SORTED_BY.contains(field) ? field : null))
                        .toList(),
                byField.stream()
                        .map(piece -> new SpecimenLine(
                                String.valueOf(piece.get(ID)),
                                voided.contains(String.valueOf(piece.get(ID))),
                                fields.stream()
                                        .map(field -> new ShownValue(
                                                text(field, piece.get(field), unit),
                                                piece.get(field) instanceof Number))
                                        .toList()))
                        .toList());
    }

    /** The measures that can be sorted by come first, strengths before the rest, so that a narrow screen shows them. */
    public SpecimenTable resultsFirst() {
        List<Integer> order = IntStream.range(0, headings.size())
                .boxed()
                .sorted(Comparator.comparingInt(column -> rank(headings.get(column))))
                .toList();
        return new SpecimenTable(
                order.stream().map(headings::get).toList(),
                rows.stream()
                        .map(row -> new SpecimenLine(
                                row.specimenId(),
                                row.voided(),
                                order.stream().map(row.cells()::get).toList()))
                        .toList());
    }

    private static int rank(FieldHeading heading) {
        return heading.sort() == null ? Integer.MAX_VALUE : ArchivedSpecimen.SORTED_BY.indexOf(heading.sort());
    }

    static String text(String field, @Nullable Object value, StressUnit unit) {
        if (field.equals("broke")) {
            return Boolean.FALSE.equals(value) ? "No, survived" : "Yes";
        }
        if (value instanceof Number number) {
            double figure = number.doubleValue();
            return QuantityUnit.ending(field)
                    .map(held -> held == QuantityUnit.PSI
                            ? unit.format(figure)
                            : Numbers.significant(unit.shown(new Quantity(figure, held)), FIGURES))
                    .orElseGet(() -> Numbers.significant(figure, FIGURES));
        }
        if (value == null) {
            return "—";
        }
        if (field.equals("tested_at")) {
            Instant time = Instant.parse(value.toString());
            return time.equals(time.truncatedTo(ChronoUnit.DAYS)) ? Formats.date(time) : Formats.time(time);
        }
        return CHOICES.contains(field) ? Labels.of(value.toString()) : value.toString();
    }
}
