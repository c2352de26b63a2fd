package org.gradewatch.held;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.Digest;
import org.gradewatch.events.Json;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.platform.database.Packed;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.standards.specimens.Specimen;

/** Reads this service's copy of ingest's samples, without those that were deleted. */
@Singleton
public class HeldSamples {
    private static final String SELECT = """
            select *, (select coalesce(json_agg(event order by sequence), '[]')
                       from held_void where sample = name) as voids
            from held_sample where not exists (select from hidden_sample where sample = name)
            """;

    private static final int MOST_LENGTHS_KEPT = 10_000;

    private final Sql sql;
    private final Cache<String, Long> jsonBytesByDigest =
            Caffeine.newBuilder().maximumSize(MOST_LENGTHS_KEPT).build();

    HeldSamples(Sql sql) {
        this.sql = sql;
    }

    public Optional<HeldSample> find(String name) {
        return sql.first(SELECT + "and name = ?", HeldSamples::sample, name);
    }

    /** In order of place. One that has not arrived yet leaves a gap. */
    public List<HeldSample> ofSeries(String series, int fromPlace, int most) {
        return sql.list(
                SELECT + "and series = ? and place >= ? order by place limit ?",
                HeldSamples::sample,
                series,
                fromPlace,
                most);
    }

    /** Exactly the specimens that {@code sample} counts, voided ones included, in the archive's order. */
    List<Specimen> specimens(HeldSample sample) {
        List<Specimen> specimens = new ArrayList<>();
        forEachSpecimen(sample, specimens::add);
        return specimens;
    }

    /** The same, without holding them all in memory: in a transaction, the batches stream. */
    @Transactional
    public void forEachSpecimen(HeldSample sample, Consumer<Specimen> action) {
        sql.forEach(
                "select data from held_batch where sample = ? and revision <= ? order by first_position",
                row -> Arrays.asList(Json.read(Packed.unpack(row.bytes("data")), Specimen[].class))
                        .forEach(action),
                sample.name(),
                sample.revision());
    }

    /** The length of those specimens as JSON, read from the first four bytes of each {@link Packed} batch. */
    long jsonBytes(HeldSample sample) {
        return jsonBytesByDigest.get(sample.digest(), absent -> sql.number("""
                select coalesce(sum(get_byte(head, 0) + (get_byte(head, 1) << 8) + (get_byte(head, 2) << 16)
                                    + (get_byte(head, 3) << 24)), 0)
                from (select substring(data for 4) as head from held_batch where sample = ? and revision <= ?) heads""", sample.name(), sample.revision()));
    }

    private static HeldSample sample(Row row) {
        return new HeldSample(
                row.text("name"),
                row.textOrNull("series"),
                row.integerOrNull("place"),
                row.integerOrNull("planned_pieces"),
                row.integer("count"),
                Digest.plus(Digest.EMPTY, new BigInteger(row.text("digest_sum")).toString(16)),
                row.jsonOrNull("closing", SampleClosed.class),
                List.of(row.json("voids", Amendment[].class)),
                row.integer("revision"));
    }
}
