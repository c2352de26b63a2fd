package org.gradewatch.reporting.samples;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Urls;

/**
 * Where a dropped file goes, and what its sender has said about how to read it.
 *
 * @param target the name of a sample or of a series
 * @param columns fields, by the name of their column
 * @param values for every row, by field
 * @param options the reader's other parameters
 */
public record ImportChoices(
        String target,
        boolean toSeries,
        Map<String, String> columns,
        Map<String, String> values,
        Map<String, String> options) {
    /** The picker of an open sample, which overrules the name typed. */
    static final String JOIN = "join";

    /** These decide which columns there are. */
    private static final List<String> SHAPING = List.of("sheet", "all-sheets", "header-row", "encoding", "separator");

    static ImportChoices into(String target, boolean toSeries) {
        return new ImportChoices(target, toSeries, Map.of(), Map.of(), Map.of());
    }

    /** The choices as a form now has them. */
    ImportChoices changedBy(Form form) {
        Map<String, String> chosenOptions = new LinkedHashMap<>();
        for (String option : ReadOptions.PARAMETERS) {
            form.text(option).ifPresent(value -> chosenOptions.put(option, value));
        }
        Map<String, String> chosenColumns = new LinkedHashMap<>();
        if (SHAPING.stream().allMatch(option -> Objects.equals(options.get(option), chosenOptions.get(option)))) {
            for (int place = 1; form.text("column." + place).isPresent(); place++) {
                String column = form.required("column." + place);
                form.text("field." + place).ifPresent(field -> chosenColumns.put(column, field));
            }
        }
        return new ImportChoices(
                toSeries ? target : form.text(JOIN).orElseGet(() -> form.required("sample")),
                toSeries,
                chosenColumns,
                SpecimenFields.typedIn(form),
                chosenOptions);
    }

    boolean readsLike(ImportChoices other) {
        return columns.equals(other.columns) && values.equals(other.values) && options.equals(other.options);
    }

    /** The same under the API and among the pages. */
    String targetPath() {
        return Urls.of(toSeries ? "/series/{}" : "/samples/{}", target);
    }

    String previewPath() {
        return "/files/preview" + query(List.of(Urls.of(toSeries ? "?series={}" : "?sample={}", target)));
    }

    String importPath() {
        return targetPath() + "/specimens" + query(List.of());
    }

    private String query(List<String> first) {
        List<String> parts = new ArrayList<>(first);
        columns.forEach((column, field) -> parts.add(Urls.of("?map={}", column + "=" + field)));
        values.forEach((field, value) -> parts.add(Urls.of("?set={}", field + "=" + value)));
        options.forEach((option, value) -> parts.add(Urls.of("?{}={}", option, value)));
        // Values are percent-encoded, so each question mark is one of those above.
        return String.join("", parts).replace('?', '&').replaceFirst("&", "?");
    }
}
