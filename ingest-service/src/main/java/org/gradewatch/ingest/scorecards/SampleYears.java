package org.gradewatch.ingest.scorecards;

import jakarta.inject.Singleton;
import org.gradewatch.events.EventType;
import org.gradewatch.events.SampleDated;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.inbox.EventHandler;

/** The years that engineers gave to past samples, for pieces with no test date of their own. */
@Singleton
class SampleYears implements EventHandler<SampleDated> {
    private final Sql sql;

    SampleYears(Sql sql) {
        this.sql = sql;
    }

    int of(long sourceId, int place) {
        return sql.first(
                        "select year from sample_year join sample using (name) where source_id = ? and place = ?",
                        row -> row.integer("year"),
                        sourceId,
                        place)
                .orElse(ScoreIndex.NO_YEAR);
    }

    @Override
    public EventType<SampleDated> type() {
        return SampleDated.TYPE;
    }

    @Override
    public void handle(SampleDated event) {
        sql.update("""
                insert into sample_year values (?, ?, ?) on conflict (name) do update
                set year = excluded.year, dated_at = excluded.dated_at where sample_year.dated_at < excluded.dated_at""", event.sample(), event.testedOn().getYear(), event.datedAt());
        // Waits for any scoring of the sample that is under way, and starts it over.
        sql.update("""
                insert into scored_progress select source_id, place, 0, 0, false from sample where name = ?
                on conflict (source_id, place) do update set position = 0, whole = false""", event.sample());
    }
}
