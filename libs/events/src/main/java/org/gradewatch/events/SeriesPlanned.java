package org.gradewatch.events;

import java.time.Instant;
import java.util.Objects;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.TestMode;
import org.jspecify.annotations.Nullable;

/**
 * A series was set up, or changed. The latest for a series holds.
 *
 * @param species absent if it takes any
 * @param product in place of species, grade and size, for composite lumber
 */
public record SeriesPlanned(
        String series,
        @Nullable String species,
        @Nullable Grade grade,
        @Nullable NominalSize size,
        @Nullable String product,
        TestMode test,
        Instant plannedAt)
        implements Event {
    public static final EventType<SeriesPlanned> TYPE =
            new EventType<>("org.gradewatch.series-planned.v1", Topic.SPECIMENS, SeriesPlanned.class);

    public SeriesPlanned {
        Objects.requireNonNull(series, "series");
        Objects.requireNonNull(test, "test");
        Objects.requireNonNull(plannedAt, "planned_at");
    }

    @Override
    public EventType<?> eventType() {
        return TYPE;
    }

    @Override
    public String key() {
        return series;
    }
}
