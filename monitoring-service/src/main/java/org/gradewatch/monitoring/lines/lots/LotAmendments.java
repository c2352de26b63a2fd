package org.gradewatch.monitoring.lines.lots;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gradewatch.api.composite.LotResult;
import org.gradewatch.api.composite.RecordedEvaluation;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.Json;
import org.gradewatch.held.CountedPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.held.Selection;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.standards.specimens.Specimen;

/** Tells which checked lots and recorded evaluations no longer have the pieces that count. It changes neither. */
@Singleton
public class LotAmendments {
    private static final String LOTS =
            "select id, sample, result, array_to_json(specimen_ids) as used from production_lot ";

    private final Sql sql;
    private final HeldSamples held;

    record LotMark(String lot, Amendment amendment) {}

    private record CheckedPieces(String lot, String sample, List<String> used, List<String> leftOut) {
        static CheckedPieces from(Row row) {
            return new CheckedPieces(
                    row.text("id"),
                    row.text("sample"),
                    List.of(row.json("used", String[].class)),
                    row.json("result", LotResult.class).voidedSpecimenIds());
        }

        /** With the corrections of those pieces. */
        Set<String> ids(HeldSample sample) {
            Set<String> ids = new HashSet<>(used);
            ids.addAll(leftOut);
            for (Specimen correction : sample.corrections()) {
                if (ids.contains(correction.replaces())) {
                    ids.add(correction.specimenId());
                }
            }
            return ids;
        }
    }

    LotAmendments(Sql sql, HeldSamples held) {
        this.sql = sql;
        this.held = held;
    }

    /** Brings the lots' marks up to date, and answers the new ones. */
    List<LotMark> note(String line) {
        List<LotMark> news = new ArrayList<>();
        for (String name : newlyAmended(line)) {
            HeldSample sample = held.find(name).orElseThrow();
            for (CheckedPieces lot : sql.list(
                    LOTS + "where line = ? and sample = ? and not withdrawn", CheckedPieces::from, line, name)) {
                Set<String> ids = lot.ids(sample);
                List<Amendment> since = sample.latest().stream()
                        .filter(last -> ids.contains(last.specimenId())
                                && last.voids() == lot.used().contains(last.specimenId()))
                        .toList();
                mark(line, lot.lot(), since).forEach(one -> news.add(new LotMark(lot.lot(), one)));
            }
        }
        return news;
    }

    private List<String> newlyAmended(String line) {
        return sql.list("""
                update production_sample given set amendments_seen = amended.count
                from (select sample, count(*) from held_void group by sample) amended
                where line = ? and given.sample = amended.sample and checked and withdrawal is null
                  and amendments_seen <> amended.count
                returning given.sample""", row -> row.text("sample"), line);
    }

    private List<Amendment> mark(String line, String lot, List<Amendment> since) {
        sql.update(
                """
                delete from production_void where line = ? and lot = ?
                  and (specimen_id, sequence) not in (select * from unnest(?::text[], ?::int[]))""",
                line,
                lot,
                since.stream().map(Amendment::specimenId).toArray(String[]::new),
                since.stream().mapToInt(Amendment::turn).toArray());
        List<Amendment> news = new ArrayList<>();
        for (Amendment one : since) {
            if (sql.update(
                            "insert into production_void values (?, ?, ?, ?::json, ?) on conflict do nothing",
                            line,
                            lot,
                            one.specimenId(),
                            Json.text(one),
                            one.turn())
                    == 1) {
                news.add(one);
            }
        }
        return news;
    }

    /** What has happened to the pieces and samples of its lots since it was recorded. */
    public List<Amendment> since(String line, RecordedEvaluation evaluation) {
        List<Amendment> since = new ArrayList<>(
                sql.list("""
                select withdrawal from production_sample given where line = ? and withdrawal is not null and exists (
                  select from production_lot where (line, sample) = (given.line, given.sample) and ? = any (evaluations))
                order by sample""", row -> row.json("withdrawal", Amendment.class), line, evaluation.number()));
        String amended =
                "where line = ? and ? = any (evaluations) and sample in (select sample from held_void) order by sample, position";
        for (CheckedPieces lot : sql.list(LOTS + amended, CheckedPieces::from, line, evaluation.number())) {
            HeldSample sample = held.find(lot.sample()).orElseThrow();
            Set<String> ids = lot.ids(sample);
            List<String> leftOut = ids.stream()
                    .filter(id -> evaluation.voided().contains(new CountedPieces.Omitted(lot.sample(), id).path()))
                    .toList();
            List<String> corrections = Selection.of(sample, at -> !at.isAfter(evaluation.recordedAt()))
                    .correctionIds();
            new Selection(sample, leftOut, corrections)
                    .amendedSince().stream()
                            .filter(last -> ids.contains(last.specimenId()))
                            .forEach(since::add);
        }
        return since.stream().distinct().toList();
    }
}
