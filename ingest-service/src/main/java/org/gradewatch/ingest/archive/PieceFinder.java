package org.gradewatch.ingest.archive;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.FoundSpecimen;
import org.gradewatch.api.samples.PieceRecords;
import org.gradewatch.events.Amendment;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;

/** Finds specimens across samples, and the records that are one piece. */
@Singleton
public class PieceFinder {
    private static final String SELECT = """
            select *, closed_at is not null as closed, position > count as after_closing
            from specimen join sample using (source_id, place) left join void using (source_id, place, specimen_id)
            """;

    private final Sql sql;
    private final Replacements replacements;

    PieceFinder(Sql sql, Replacements replacements) {
        this.sql = sql;
        this.replacements = replacements;
    }

    /** One look-up in each source, since an index on the id alone would slow every upload. */
    Page<FoundSpecimen> withId(String id, ListQuery query) {

        return Listing.byName(SELECT, "name")
                .where("specimen_id = ?", id)
                .where("source_id = any (array(select source_id from sample where place <= ?))", 1)
                .page(sql, query, PieceFinder::found);
    }

    public PieceRecords recordsOf(long sourceId, String specimenId) {
        String[] ids = Stream.concat(
                        Stream.of(specimenId),
                        replacements.around(List.of(new SpecimenArchive.SpecimenKey(sourceId, specimenId))).stream()
                                .flatMap(link -> Stream.of(link.mistaken().specimenId(), link.bySpecimen())))
                .toArray(String[]::new);
        return new PieceRecords(
                sql.list(
                        SELECT + "where source_id = ? and specimen_id = any(?) order by place, position",
                        PieceFinder::found,
                        sourceId,
                        ids),
                sql.list(
                        "select detail from amendment where source_id = ? and specimen_id = any(?) order by place, sequence",
                        row -> row.json("detail", Amendment.class),
                        sourceId,
                        ids));
    }

    private static FoundSpecimen found(Row row) {
        return new FoundSpecimen(
                row.text("name"),
                row.bool("closed"),
                row.bool("after_closing"),
                row.textOrNull("sent_by"),
                SpecimenArchive.archived(row));
    }
}
