package org.gradewatch.ingest.mills;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.api.Page;
import org.gradewatch.api.mills.Mill;
import org.gradewatch.api.mills.MillPiece;
import org.gradewatch.api.mills.UnknownMill;
import org.gradewatch.api.samples.ArchivedSpecimen;
import org.gradewatch.ingest.archive.JsonColumn;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** Which pieces are a mill's. A void piece is no mill's: it may be void because it was put down to the wrong one. */
@Singleton
public class MillPieces {
    private static final int PIECES_AT_ONCE = 2000;
    /** The cursor is made of what the mill already sees. A position would tell how many pieces others gave. */
    private static final String SELECT = """
            select m.key, m.written, sample.name as sample, piece.specimen_id, piece.data,
              (sample.name || ' ' || piece.specimen_id) collate "C" as cursor
            from sample_mill m join sample using (source_id, place),
              lateral (select specimen_id, data from specimen s
                where s.source_id = m.source_id and s.place = m.place and s.position = any (%s)
                  and not exists (select from void v
                    where v.source_id = s.source_id and v.place = s.place and v.specimen_id = s.specimen_id)
                order by s.position offset 0) piece""";

    private static final String ALL = SELECT.formatted("m.positions");
    private static final String UNKNOWN = """
            select key, min(written) as mill, sum(pieces) as pieces, count(distinct name) as samples
            from (select m.key, m.written, sample.name, cardinality(m.positions) - (
                    select count(*) from void v join specimen s using (source_id, place, specimen_id)
                    where v.source_id = m.source_id and v.place = m.place and s.position = any (m.positions)) as pieces
                  from sample_mill m join sample using (source_id, place)
                  where %s m.key not in (select unnest(?::text[])) offset 0) named
            where pieces > 0 group by key""";

    private final Sql sql;
    private final Mills mills;
    private final MillIndex index;

    private record Run(String sample, String written, int pieces) {}

    MillPieces(Sql sql, Mills mills, MillIndex index) {
        this.sql = sql;
        this.mills = mills;
        this.index = index;
    }

    /**
     * The mill's pieces by sample, fetched a few at a time as the stream is read.
     *
     * @param sample null for those of every sample
     */
    public Stream<MillPiece> of(Mill mill, @Nullable String sample) {
        List<Run> runs = sql.list(
                """
                select name, written, cardinality(positions) as pieces from sample_mill join sample using (source_id, place)
                where key = any (?::text[]) and coalesce(name = ?::text, true) order by name, written""",
                row -> new Run(row.text("name"), row.text("written"), row.integer("pieces")),
                keysOf(mill, sample),
                sample);
        return runs.stream()
                .flatMap(run -> IntStream.iterate(0, done -> done < run.pieces(), done -> done + PIECES_AT_ONCE)
                        .mapToObj(done -> part(run, done))
                        .flatMap(List::stream));
    }

    private List<MillPiece> part(Run run, int done) {
        return sql.list(
                SELECT.formatted("m.positions[?:?]") + " where sample.name = ? and m.written = ?",
                MillPieces::read,
                done + 1,
                done + PIECES_AT_ONCE,
                run.sample(),
                run.written());
    }

    Page<MillPiece> page(Mill mill, @Nullable String sample, ListQuery query) {
        Listing listing = Listing.byName(ALL, "cursor")
                .where("key = any (?::text[])", keysOf(mill, sample))
                .where("sample = ?", sample)
                .sortable("sample", "sample")
                .sortable("specimen_id", "specimen_id")
                .sortable("tested_at", JsonColumn.value("data", "tested_at") + "::timestamptz");
        Stream.of("lot", "species", "grade", "size", "product")
                .forEach(field -> listing.searching(JsonColumn.value("data", field)));
        ArchivedSpecimen.SORTED_BY.forEach(
                measure -> listing.sortable(measure, JsonColumn.value("data", measure) + "::float8"));
        return listing.page(sql, query, MillPieces::read);
    }

    /** The answer is the same for another mill's piece, a void one, and a sample that does not exist. */
    MillPiece require(Mill mill, String sample, String id) {
        return sql.first(
                        ALL + " where m.key = any (?::text[]) and sample.name = ? and piece.specimen_id = ?",
                        MillPieces::read,
                        keysOf(mill, sample),
                        sample,
                        id)
                .orElseThrow(
                        () -> Problem.notFound("Mill " + mill.code() + " has no piece " + id + " in " + sample + "."));
    }

    Page<UnknownMill> unknown(@Nullable String sample, ListQuery query) {
        index.catchUp(sample);
        String[] known = mills.matcher().keys().toArray(String[]::new);
        Listing listing = sample == null
                ? Listing.byName(UNKNOWN.formatted(""), "mill").given((Object) known)
                : Listing.byName(UNKNOWN.formatted("sample.name = ? and"), "mill")
                        .given(sample, known);
        return listing.sortable("mill", "mill")
                .sortable("pieces", "pieces")
                .page(
                        sql,
                        query,
                        row -> new UnknownMill(row.text("mill"), row.bigint("pieces"), row.integer("samples")));
    }

    private String[] keysOf(Mill mill, @Nullable String sample) {
        index.catchUp(sample);
        return mills.matcher().keysOf(mill.code()).toArray(String[]::new);
    }

    /** The rig, and the piece that this one replaces, may be another mill's. */
    private static MillPiece read(Row row) {
        return new MillPiece(
                row.text("sample"),
                row.json("data", Specimen.class).toBuilder()
                        .rig(null)
                        .replaces(null)
                        .build());
    }
}
