package org.gradewatch.ingest.archive;

import jakarta.inject.Singleton;
import java.util.List;
import org.gradewatch.platform.database.Sql;

/** Which archived specimen replaces which. */
@Singleton
public class Replacements {
    private final Sql sql;

    /** @param counts false once the replacement is void itself */
    public record ReplacementLink(SpecimenArchive.SpecimenKey mistaken, String bySpecimen, boolean counts) {}

    Replacements(Sql sql) {
        this.sql = sql;
    }

    /** What replaces these specimens, what replaces those in turn, and so on. */
    public List<ReplacementLink> following(List<SpecimenArchive.SpecimenKey> keys) {
        return sql.list(
                """
                with recursive line as (
                  select first.* from unnest(?::bigint[], ?::text[]) as wanted (source, id),
                    lateral (select * from replacement where source_id = source and mistaken_id = id offset 0) first
                  union
                  select next.* from line,
                    lateral (select * from replacement
                             where source_id = line.source_id and mistaken_id = line.specimen_id offset 0) next)
                select line.*, not exists (
                  select from specimen join void using (source_id, place, specimen_id)
                  where source_id = line.source_id and specimen_id = line.specimen_id offset 0) as counts
                from line""",
                row -> new ReplacementLink(
                        new SpecimenArchive.SpecimenKey(row.bigint("source_id"), row.text("mistaken_id")),
                        row.text("specimen_id"),
                        row.bool("counts")),
                keys.stream().mapToLong(SpecimenArchive.SpecimenKey::sourceId).toArray(),
                keys.stream().map(SpecimenArchive.SpecimenKey::specimenId).toArray(String[]::new));
    }

    public void add(List<ReplacementLink> links) {
        if (!links.isEmpty()) {
            sql.update(
                    "insert into replacement select * from unnest(?::bigint[], ?::text[], ?::text[])",
                    links.stream().mapToLong(link -> link.mistaken().sourceId()).toArray(),
                    links.stream().map(link -> link.mistaken().specimenId()).toArray(String[]::new),
                    links.stream().map(ReplacementLink::bySpecimen).toArray(String[]::new));
        }
    }
}
