package org.gradewatch.ingest.mills;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.gradewatch.api.mills.MillMatcher;
import org.gradewatch.ingest.archive.JsonColumn;
import org.gradewatch.platform.Worker;
import org.gradewatch.platform.database.Sql;
import org.jspecify.annotations.Nullable;

/**
 * Notes which pieces name which mill. Uploads do none of this work: a reader first catches up with what has arrived,
 * and a background round keeps that little.
 */
@Singleton
class MillIndex {
    private static final int PIECES_AT_ONCE = 20_000;

    private final Sql sql;
    private final Worker worker = new Worker("The index of mills", Duration.ofMinutes(1), this::round);

    /** @param count with the corrections that follow a closed sample's own pieces */
    private record Behind(long sourceId, int place, int count) {}

    private record Written(String mill, String positions) {}

    MillIndex(Sql sql) {
        this.sql = sql;
    }

    void start(@Observes StartupEvent startup) {
        worker.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        worker.stop();
    }

    private boolean round() {
        if (sql.number("select count(*) from mill") > 0) {
            catchUp(null);
        }
        return false;
    }

    boolean isWritten(String key) {
        catchUp(null);
        return sql.first("select key from sample_mill where key = ? limit 1", row -> row.text("key"), key)
                .isPresent();
    }

    /** @param sample null for all of them */
    void catchUp(@Nullable String sample) {
        List<Behind> behind = sql.list(
                """
                select source_id, place, last as count from sample left join sample_mill_progress using (source_id, place),
                  lateral (select max(position) as last from specimen
                           where (source_id, place) = (sample.source_id, sample.place)) stored
                where last > coalesce(pieces, 0) and coalesce(name = ?::text, true) order by source_id, place""", row -> new Behind(row.bigint("source_id"), row.integer("place"), row.integer("count")), sample);
        for (Behind one : behind) {
            long noted = 0;
            while (noted < one.count()) {
                noted = QuarkusTransaction.joiningExisting().call(() -> noteMore(one));
            }
        }
    }

    /** Answers how many of the sample's pieces are now noted. */
    private long noteMore(Behind sample) {
        // The update that changes nothing locks the row, so that no piece is noted twice.
        long from = sql.number("""
                insert into sample_mill_progress values (?, ?, 0) on conflict (source_id, place)
                do update set pieces = sample_mill_progress.pieces returning pieces""", sample.sourceId(), sample.place());
        long to = Math.min(sample.count(), from + PIECES_AT_ONCE);
        if (to <= from) {
            return from;
        }
        List<Written> found = sql.list(
                "select mill, array_agg(position order by position)::text as positions from (select position, "
                        + JsonColumn.value("data", "mill")
                        + " as mill from specimen where source_id = ? and place = ? and position > ? and position <= ?"
                        + " offset 0) pieces where mill is not null group by mill",
                row -> new Written(row.text("mill"), row.text("positions")),
                sample.sourceId(),
                sample.place(),
                from,
                to);
        sql.update(
                """
                insert into sample_mill select ?, ?, written, key, positions::int[]
                from unnest(?::text[], ?::text[], ?::text[]) as found (written, key, positions)
                on conflict (source_id, place, written) do update set positions = sample_mill.positions || excluded.positions""",
                sample.sourceId(),
                sample.place(),
                found.stream().map(Written::mill).toArray(String[]::new),
                found.stream().map(one -> MillMatcher.keyOf(one.mill())).toArray(String[]::new),
                found.stream().map(Written::positions).toArray(String[]::new));
        sql.update(
                "update sample_mill_progress set pieces = ? where source_id = ? and place = ?",
                to,
                sample.sourceId(),
                sample.place());
        return to;
    }
}
