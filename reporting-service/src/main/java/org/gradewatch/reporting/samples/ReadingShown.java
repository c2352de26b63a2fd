package org.gradewatch.reporting.samples;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gradewatch.api.years.TestDates;
import org.gradewatch.files.ColumnUse;
import org.gradewatch.files.FilePreview;
import org.gradewatch.files.ReadReport;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.reports.templates.StressUnit;
import org.jspecify.annotations.Nullable;

/**
 * How a dropped file would be read, in the words of its page.
 *
 * @param question what must be settled before the file can be imported; the counts mean nothing until it is
 * @param duplicates those of the specimens that would add nothing
 */
public record ReadingShown(
        @Nullable String question,
        int specimens,
        int duplicates,
        int rejected,
        List<String> sheets,
        List<ColumnShown> columns,
        List<String> warnings,
        List<String> notes,
        SpecimenTable firstSpecimens,
        List<FaultShown> firstRejected) {
    /**
     * @param readAs the label of its field; null if it is not used
     * @param chosen the field that the user chose for it
     */
    public record ColumnShown(
            String name,
            List<String> examples,
            @Nullable String readAs,
            @Nullable String note,
            @Nullable String chosen) {}

    public record FaultShown(int row, @Nullable String column, String cause) {}

    static ReadingShown of(FilePreview preview, ImportChoices choices, StressUnit unit, LocalDate today) {
        ReadReport report = preview.report();
        List<ColumnUse> columns = report == null ? List.of() : report.columns();
        List<String> notes = report == null ? List.of() : report.notes();
        List<String> warnings = Objects.requireNonNullElse(preview.warnings(), List.of());
        return new ReadingShown(
                preview.problem() == null ? null : ReaderWords.forPage(preview.problem()),
                report == null ? 0 : report.specimens(),
                Objects.requireNonNullElse(preview.duplicates(), 0),
                report == null ? 0 : report.rejected(),
                preview.sheets(),
                columns.isEmpty()
                        ? chosenColumns(choices)
                        : columns.stream().map(use -> column(use, choices)).toList(),
                Stream.concat(
                                warnings.stream().map(ReaderWords::forPage),
                                tooOldForASeries(preview, choices, today).stream())
                        .toList(),
                notes.stream()
                        .filter(note -> !warnings.contains(note))
                        .map(ReaderWords::forPage)
                        .toList(),
                SpecimenTable.of(preview.firstSpecimens(), Set.of(), unit),
                preview.firstRejected().stream()
                        .map(row -> new FaultShown(
                                row.row(),
                                row.column(),
                                ReaderWords.forPage(row.said().text(unit))))
                        .toList());
    }

    /** A program judges its series' samples unasked, so this is the last place to question old dates. */
    private static Optional<String> tooOldForASeries(FilePreview preview, ImportChoices choices, LocalDate today) {
        return Optional.ofNullable(TestDates.ofPieces(preview.firstSpecimens()))
                .filter(dates -> choices.toSeries() && dates.areOldOn(today))
                .map(
                        dates -> "The first pieces were tested around " + Formats.date(dates.middle())
                                + ", over a year ago. In a series they are judged as new, and can raise alerts and move a program's stage."
                                + " To chart an earlier year, import the file as a sample of its own and add that to the program's past.");
    }

    /** Keeps these on the page, where they can be undone, while the file's own columns are not known. */
    private static List<ColumnShown> chosenColumns(ImportChoices choices) {
        return choices.columns().entrySet().stream()
                .map(chosen -> new ColumnShown(chosen.getKey(), List.of(), null, null, chosen.getValue()))
                .toList();
    }

    private static ColumnShown column(ColumnUse use, ImportChoices choices) {
        return new ColumnShown(
                use.column(),
                use.examples(),
                use.field() == null ? null : SpecimenFields.label(use.field()),
                use.note(),
                choices.columns().get(use.column()));
    }
}
