package org.gradewatch.held;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.gradewatch.events.Digest;
import org.gradewatch.events.EventType;
import org.gradewatch.events.SpecimensArchived;
import org.gradewatch.events.WrittenSpecimens;
import org.gradewatch.platform.database.Packed;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.inbox.EventHandler;
import org.jspecify.annotations.Nullable;

/** Keeps each batch as one row, and its sample's running count and digest. */
@Singleton
class HoldSpecimens implements EventHandler<SpecimensArchived> {
    private static final String STORE = """
            with batch as (
              select * from unnest(?::text[], ?::text[], ?::int[], ?::int[], ?::int[], ?::int[], ?::text[], ?::bytea[])
                as given (sample, series, place, planned_pieces, first_position, count, digest, data)),
            grown as (
              insert into held_sample as held (name, series, place, planned_pieces, count, digest_sum, revision)
              select sample, min(series), min(place), min(planned_pieces), sum(count), sum(digest::numeric), 1
              from batch group by sample order by sample
              on conflict (name) do update set
                series = excluded.series, place = excluded.place, planned_pieces = excluded.planned_pieces,
                count = held.count + excluded.count, digest_sum = held.digest_sum + excluded.digest_sum,
                revision = held.revision + 1
              returning name, series, revision, closing is not null as closed),
            kept as (
              insert into held_batch (sample, first_position, revision, data)
              select sample, first_position, revision, data from batch join grown on name = sample)
            select name, series, closed::int from grown""";

    private final Sql sql;
    private final Event<SampleChanged> changes;
    private final Event<OpenSamplesGrew> growth;

    private record Grown(String sample, @Nullable String series, boolean closed) {}

    HoldSpecimens(Sql sql, Event<SampleChanged> changes, Event<OpenSamplesGrew> growth) {
        this.sql = sql;
        this.changes = changes;
        this.growth = growth;
    }

    @Override
    public EventType<SpecimensArchived> type() {
        return SpecimensArchived.TYPE;
    }

    @Override
    public void handle(SpecimensArchived batch) {
        handleAll(List.of(batch));
    }

    @Override
    public void handleAll(List<SpecimensArchived> batches) {
        List<Grown> grown = store(batches);
        grown.stream()
                .filter(Grown::closed)
                .forEach(late -> changes.fire(
                        new SampleChanged(late.sample(), late.series(), SampleChanged.Change.LATE_SPECIMENS)));
        List<Grown> open = grown.stream().filter(one -> !one.closed()).toList();
        growth.fire(new OpenSamplesGrew(
                open.stream().map(Grown::sample).toList(),
                open.stream().map(Grown::series).filter(Objects::nonNull).toList()));
    }

    private List<Grown> store(List<SpecimensArchived> batches) {
        return sql.list(
                STORE,
                row -> new Grown(row.text("name"), row.textOrNull("series"), row.integer("closed") == 1),
                batches.stream().map(SpecimensArchived::sample).toArray(String[]::new),
                batches.stream().map(SpecimensArchived::series).toArray(String[]::new),
                batches.stream().map(SpecimensArchived::place).toArray(Integer[]::new),
                batches.stream().map(SpecimensArchived::plannedPieces).toArray(Integer[]::new),
                batches.stream().mapToInt(SpecimensArchived::firstPosition).toArray(),
                batches.stream().mapToInt(batch -> batch.specimens().size()).toArray(),
                batches.stream()
                        .map(batch -> new BigInteger(Digest.ofSpecimens(batch.specimens()), 16).toString())
                        .toArray(String[]::new),
                batches.stream()
                        .map(batch -> WrittenSpecimens.of(batch.specimens()).jsonArray())
                        .map(json -> Packed.pack(json.getBytes(StandardCharsets.UTF_8)))
                        .toArray(byte[][]::new));
    }
}
