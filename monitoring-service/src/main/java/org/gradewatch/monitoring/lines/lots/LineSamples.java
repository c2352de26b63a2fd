package org.gradewatch.monitoring.lines.lots;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.gradewatch.platform.database.Sql;

/** Which samples belong to which line, and which of them are still to be checked. */
@Singleton
public class LineSamples {
    /** Takes the line's name twice. */
    private static final String UNCHECKED = """
            with given as (
              select sample, taken_up_at from production_sample where line = ? and not checked
              union all
              select held.name, followed.taken_up_at
              from production_series followed join held_sample held using (series)
              where followed.line = ? and held.closing is not null and not exists (
                select from production_sample known where known.line = followed.line and known.sample = held.name))
            select given.*, held.closing is not null as closed
            from given left join held_sample held on held.name = given.sample
            order by held.place, given.sample""";

    private static final int MOST_NAMED = 5;

    private final Sql sql;
    private final Clock clock;

    public record Unchecked(String sample, Instant takenUpAt, boolean closed) {}

    LineSamples(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    /** Answers whether the sample is new to the line. */
    public boolean add(String line, String sample) {
        return sql.update(
                        "insert into production_sample values (?, ?, ?, false) on conflict do nothing",
                        line,
                        sample,
                        clock.instant())
                > 0;
    }

    /** Answers whether the sample was waiting, and so could be taken back. */
    public boolean withdraw(String line, String sample) {
        return sql.update("delete from production_sample where line = ? and sample = ? and not checked", line, sample)
                > 0;
    }

    void markChecked(String line, Unchecked sample) {
        sql.update(
                "insert into production_sample values (?, ?, ?, true) on conflict (line, sample) do update set checked = true",
                line,
                sample.sample(),
                sample.takenUpAt());
    }

    public List<Unchecked> unchecked(String line) {
        return sql.list(
                UNCHECKED,
                row -> new Unchecked(row.text("sample"), row.instant("taken_up_at"), row.bool("closed")),
                line,
                line);
    }

    /** The closed samples that are known to exist and have no result yet, each in a sentence. */
    public List<String> outstanding(String line) {
        List<String> waits = new ArrayList<>();
        unchecked(line).stream()
                .filter(Unchecked::closed)
                .limit(MOST_NAMED)
                .forEach(sample -> waits.add("Sample " + sample.sample() + " is closed and not checked yet."));
        waits.addAll(sql.list(
                """
                select series from production_series join held_sample using (series) where line = ?
                group by series
                having count(closing) < max(place) - 1 or count(closing) < max(place) filter (where closing is not null)
                order by series""", row -> "An earlier sample of the series " + row.text("series") + " has not arrived yet.", line));
        return waits;
    }

    List<String> productsWatching(String sample) {
        return sql.list("""
                select product from production_line where name in (
                  select line from production_sample where sample = ?
                  union select line from production_series join held_sample using (series) where name = ?)""", row -> row.text("product"), sample, sample);
    }
}
