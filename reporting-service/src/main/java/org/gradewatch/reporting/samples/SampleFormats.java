package org.gradewatch.reporting.samples;

import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateExtension.TemplateAttribute;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.samples.RejectionCause;
import org.gradewatch.api.samples.SeriesView;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.reports.templates.HtmlEngine;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.working.Labels;
import org.jspecify.annotations.Nullable;

/** What the templates of samples and series put after a value. */
final class SampleFormats {
    private SampleFormats() {}

    @TemplateExtension
    static String lumber(SeriesView series) {
        return lumber(series.species(), series.grade(), series.size(), series.product(), series.orientation());
    }

    static String lumber(
            @Nullable String species,
            @Nullable Grade grade,
            @Nullable NominalSize size,
            @Nullable String product,
            @Nullable Orientation orientation) {
        if (product != null) {
            return orientation == null ? product : product + ", " + Labels.inSentence(Formats.key(orientation));
        }
        return Stream.of(species == null ? "Any species," : species, grade, size)
                .filter(Objects::nonNull)
                .map(Object::toString)
                .collect(Collectors.joining(" "));
    }

    /** With the field's label before it, unless it names the field itself. */
    @TemplateExtension
    static String explained(RejectionCause cause, @TemplateAttribute(HtmlEngine.STRESS_UNIT) Object unit) {
        String label = SpecimenFields.bareLabel(cause.field());
        boolean named =
                !SpecimenFields.isField(cause.field()) || cause.message().startsWith(label);
        return (named ? "" : label + ": ") + ReaderWords.forRow(Formats.inWords(cause, unit));
    }
}
