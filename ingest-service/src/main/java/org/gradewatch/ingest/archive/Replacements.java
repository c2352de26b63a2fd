package org.gradewatch.ingest.archive;

import jakarta.inject.Singleton;
import java.util.List;
import org.gradewatch.platform.database.Sql;

/** Which archived specimen replaces which. */
@Singleton
public class Replacements {
    private final Sql sql;

    public record ReplacementLink(SpecimenArchive.SpecimenKey mistaken, String bySpecimen) {
        public SpecimenArchive.SpecimenKey later() {
            return new SpecimenArchive.SpecimenKey(mistaken.sourceId(), bySpecimen);
        }
    }

    Replacements(Sql sql) {
        this.sql = sql;
    }

    /** The links among all records of the same pieces as these, earlier and later. */
    public List<ReplacementLink> around(List<SpecimenArchive.SpecimenKey> keys) {
        return keys.isEmpty() ? List.of() : links("""
                with recursive record (source, id) as (
                  select source, id collate "C" from unnest(?::bigint[], ?::text[]) as wanted (source, id)
                  union
                  select source, other from record, lateral (
                    select specimen_id as other from replacement where source_id = source and mistaken_id = id
                    union all
                    select mistaken_id from replacement where source_id = source and specimen_id = id) linked)
                select link.* from record,
                  lateral (select * from replacement where source_id = source and mistaken_id = id offset 0) link""", keys);
    }

    /** What replaces these directly: one look-up each, since every upload asks. */
    public List<ReplacementLink> naming(List<SpecimenArchive.SpecimenKey> keys) {
        return links("""
                select link.* from unnest(?::bigint[], ?::text[]) as wanted (source, id),
                  lateral (select * from replacement where source_id = source and mistaken_id = id offset 0) link""", keys);
    }

    private List<ReplacementLink> links(String query, List<SpecimenArchive.SpecimenKey> keys) {
        return sql.list(
                query,
                row -> new ReplacementLink(
                        new SpecimenArchive.SpecimenKey(row.bigint("source_id"), row.text("mistaken_id")),
                        row.text("specimen_id")),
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
