package org.gradewatch.ingest.series;

import org.gradewatch.api.samples.SeriesPlan;
import org.gradewatch.api.samples.SeriesView;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.platform.database.Row;

/** A series and its one open sample. */
public record Series(String name, SeriesPlan plan, Sample open) {
    static Series from(Row row) {
        return new Series(row.text("series"), row.json("plan", SeriesPlan.class), Sample.from(row));
    }

    SeriesView view() {
        return new SeriesView(
                name,
                plan.species(),
                plan.grade(),
                plan.size(),
                plan.product(),
                plan.orientation(),
                plan.test(),
                plan.pieces(),
                open.name(),
                open.count(),
                open.place() - 1);
    }

    public boolean holdsSpecimens() {
        return open.place() > 1 || open.count() > 0;
    }

    public Sample sampleAfter(Sample closed) {
        return Sample.ofSeries(name, closed.sourceId(), closed.place() + 1, plan.pieces());
    }
}
