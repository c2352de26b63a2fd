package org.gradewatch.reporting.samples;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.gradewatch.reporting.samples.Fields.Option;
import org.gradewatch.reports.templates.StressUnit;
import org.jspecify.annotations.Nullable;

/**
 * How a dropped file would be read, in the words of its page.
 *
 * @param question what must be settled before the file can be imported
 * @param option the reader's parameter that settles it
 * @param duplicates those of the specimens that would add nothing
 */
record ReadingShown(
        @Nullable String question,
        @Nullable String option,
        int specimens,
        int duplicates,
        int rejected,
        List<String> sheets,
        List<Column> columns,
        List<String> warnings,
        List<String> notes,
        @Nullable SpecimenTable firstSpecimens,
        List<Fault> firstRejected) {
    static final List<String> USUAL_VALUES = List.of("species", "grade", "size", "test");
    static final Map<String, List<Option>> OPTIONS = Map.of(
            "marks",
            List.of(new Option("point", "Point: 7,450.5"), new Option("comma", "Comma: 7.450,5")),
            "orders",
            List.of(
                    new Option("dmy", "Day, month, year"),
                    new Option("mdy", "Month, day, year"),
                    new Option("ymd", "Year, month, day")),
            "separators",
            List.of(
                    new Option("comma", "Comma"),
                    new Option("semicolon", "Semicolon"),
                    new Option("tab", "Tab"),
                    new Option("space", "Spaces")));

    /**
     * @param readAs the label of its field; null if it is not used
     * @param chosen the field that the user chose for it
     */
    record Column(
            String name,
            List<String> examples,
            @Nullable String readAs,
            @Nullable String note,
            @Nullable String chosen) {}

    record Fault(int row, @Nullable String column, String cause) {}

    static ReadingShown of(JsonNode preview, ImportChoices choices, StressUnit unit) {
        JsonNode report = preview.path("report");
        List<Column> columns = report.path("columns")
                .valueStream()
                .map(column -> column(column, choices))
                .toList();
        List<String> warnings = texts(preview.path("warnings"));
        return new ReadingShown(
                preview.has("problem")
                        ? ReaderWords.forPage(preview.get("problem").asText())
                        : null,
                preview.path("option").textValue(),
                report.path("specimens").asInt(),
                preview.path("duplicates").asInt(),
                report.path("rejected").asInt(),
                texts(preview.path("sheets")),
                columns.isEmpty() ? chosenColumns(choices) : columns,
                warnings.stream().map(ReaderWords::forPage).toList(),
                texts(report.path("notes")).stream()
                        .filter(note -> !warnings.contains(note))
                        .map(ReaderWords::forPage)
                        .toList(),
                SpecimenTable.of(preview.path("first_specimens").valueStream().toList(), unit),
                preview.path("first_rejected")
                        .valueStream()
                        .map(row -> new Fault(
                                row.path("row").asInt(),
                                row.path("column").textValue(),
                                ReaderWords.forPage(row.path("message").asText())))
                        .toList());
    }

    /** For choices that are wrong in themselves, whatever the file holds. */
    static ReadingShown refused(String cause, ImportChoices choices) {
        return new ReadingShown(
                ReaderWords.forPage(cause),
                null,
                0,
                0,
                0,
                List.of(),
                chosenColumns(choices),
                List.of(),
                List.of(),
                null,
                List.of());
    }

    /** Keeps these on the page, where they can be undone, while the file's own columns are not known. */
    private static List<Column> chosenColumns(ImportChoices choices) {
        return choices.columns().entrySet().stream()
                .map(chosen -> new Column(chosen.getKey(), List.of(), null, null, chosen.getValue()))
                .toList();
    }

    private static Column column(JsonNode use, ImportChoices choices) {
        String name = use.path("column").asText();
        return new Column(
                name,
                texts(use.path("examples")),
                use.has("field") ? Fields.label(use.get("field").asText()) : null,
                use.path("note").textValue(),
                choices.columns().get(name));
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }
}
