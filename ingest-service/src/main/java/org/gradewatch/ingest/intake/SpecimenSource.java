package org.gradewatch.ingest.intake;

import java.util.Objects;
import java.util.Optional;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.ingest.series.Series;

/** What specimens are sent to, as it stands under its lock: a sample, or a series with its open sample. */
record SpecimenSource(Sample sample, Optional<Series> series) {
    /** A source as a request names it. */
    record SourceName(String text, boolean isSeries) {}

    /** That to which a sample's rows are sent. */
    static SourceName nameOf(Sample sample) {
        return new SourceName(Objects.requireNonNullElse(sample.series(), sample.name()), sample.series() != null);
    }

    static SpecimenSource of(Sample sample) {
        return new SpecimenSource(sample, Optional.empty());
    }

    static SpecimenSource of(Series series) {
        return new SpecimenSource(series.open(), Optional.of(series));
    }

    SourceName name() {
        return new SourceName(series.map(Series::name).orElse(sample.name()), series.isPresent());
    }
}
