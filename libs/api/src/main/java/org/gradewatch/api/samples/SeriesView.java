package org.gradewatch.api.samples;

import org.gradewatch.api.Editable;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.TestMode;
import org.jspecify.annotations.Nullable;

/** A series in the API. */
public record SeriesView(
        String name,
        @Nullable String species,
        @Nullable Grade grade,
        @Nullable NominalSize size,
        @Nullable String product,
        @Nullable Orientation orientation,
        TestMode test,
        int pieces,
        String openSample,
        int openCount,
        int closedSamples)
        implements Editable {

    @Override
    public SeriesPlan editable() {
        return new SeriesPlan(species, grade, size, product, orientation, test, pieces);
    }
}
