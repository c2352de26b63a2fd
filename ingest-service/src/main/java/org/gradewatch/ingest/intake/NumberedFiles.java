package org.gradewatch.ingest.intake;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.gradewatch.ingest.rejections.KeptRow;
import org.gradewatch.ingest.rejections.Rejections;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.standards.specimens.Specimen;

/** The stored files that came without ids, by the start of the ids that they were given. */
@Singleton
class NumberedFiles {
    private static final int FILES_COMPARED = 10;
    private static final int ROWS_MARKED = 32;

    /** Among thousands of files some have a few rows of any other. */
    private static final int FEWEST_MARKS = 8;

    private final Sql sql;

    NumberedFiles(Sql sql) {
        this.sql = sql;
    }

    boolean has(long sourceId, String prefix) {
        return sql.number("select count(*) from numbered_file where source_id = ? and id_prefix = ?", sourceId, prefix)
                > 0;
    }

    void add(long sourceId, String prefix, List<Trace> firstRows) {
        sql.update(
                "insert into numbered_file (source_id, id_prefix, marks) values (?, ?, ?::bigint[])",
                sourceId,
                prefix,
                marks(firstRows.subList(0, Math.min(ROWS_MARKED, firstRows.size()))));
    }

    /** The latest files, and those of the older ones that have most of these rows; the newest first. */
    List<String> worthComparing(long sourceId, List<Trace> firstRows) {
        return sql.list(
                """
                (select id_prefix, sent_at from numbered_file where source_id = ? order by sent_at desc limit ?)
                union
                (select id_prefix, sent_at
                 from numbered_file, unnest(marks) as mark
                 where source_id = ? and mark in (select unnest(?::bigint[]))
                 group by id_prefix, sent_at having count(*) >= ? order by count(*) desc, sent_at desc limit ?)
                order by sent_at desc""",
                row -> row.text("id_prefix"),
                sourceId,
                FILES_COMPARED,
                sourceId,
                marks(firstRows),
                FEWEST_MARKS,
                FILES_COMPARED);
    }

    EarlierFile read(long sourceId, String prefix) {
        // Digits follow the prefix, and a colon sorts after them.
        String start = prefix + "0";
        String end = prefix + ":";
        Map<String, EarlierFile.EarlierRow> rows = new HashMap<>();
        sql.forEach(
                """
                select awaited_id as id, detail, data, specimen_id, void.reason as void_reason
                from rejection
                  left join specimen on specimen.source_id = rejection.source_id and state = 'corrected'
                    and specimen_id = substr(rejection.reason, ?)
                  left join lateral (select reason from void
                    where (source_id, place, specimen_id) = (specimen.source_id, specimen.place, specimen.specimen_id)
                    ) void on true
                where rejection.source_id = ? and awaited_id >= ? and awaited_id < ?
                order by data is not null, rejection.id""",
                row -> rows.put(
                        row.text("id"), row.textOrNull("data") == null ? rejected(prefix, row) : piece(prefix, row)),
                Rejections.RESENT_AS.length() + 1,
                sourceId,
                start,
                end);
        // A record that replaces one of the rows is no row of the file.
        sql.forEach("""
                select specimen_id as id, specimen_id, data, reason as void_reason
                from specimen left join void using (source_id, place, specimen_id)
                where source_id = ? and specimen_id >= ? and specimen_id < ? and specimen_id !~ '-c[0-9]+$'""", row -> rows.put(row.text("id"), piece(prefix, row)), sourceId, start, end);
        return new EarlierFile(
                prefix,
                rows.values().stream()
                        .sorted(Comparator.comparingInt(EarlierFile.EarlierRow::place)
                                .thenComparing(EarlierFile.EarlierRow::specimenId))
                        .toList());
    }

    private static EarlierFile.EarlierRow piece(String prefix, Row row) {
        return new EarlierFile.EarlierRow(
                place(prefix, row),
                row.text("specimen_id"),
                Trace.of(row.json("data", Specimen.class)),
                Map.of(),
                row.textOrNull("void_reason") != null);
    }

    private static EarlierFile.EarlierRow rejected(String prefix, Row row) {
        Map<String, String> cells = row.json("detail", KeptRow.class).sent();
        return new EarlierFile.EarlierRow(place(prefix, row), row.text("id"), Trace.ofRejected(cells), cells, false);
    }

    /** A person may have typed anything after the number. */
    private static int place(String prefix, Row row) {
        return Integer.parseInt(row.text("id").substring(prefix.length()).replaceFirst("(?s)([0-9]{1,9}).*", "$1"));
    }

    private static long[] marks(List<Trace> rows) {
        return rows.stream()
                .flatMapToLong(row -> LongStream.of(row.whole(), row.strength()))
                .distinct()
                .toArray();
    }
}
