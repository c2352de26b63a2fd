package org.gradewatch.ingest.scorecards;

import jakarta.inject.Singleton;
import org.gradewatch.api.Page;
import org.gradewatch.api.mills.Mill;
import org.gradewatch.api.mills.MillMatcher;
import org.gradewatch.api.mills.ScoredCell;
import org.gradewatch.ingest.mills.Mills;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.standards.specimens.Cell;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;

/** Reads a scorecard one cell at a time, and of each only the years in which the mill has pieces. */
@Singleton
class Scorecards {
    private static final String CELLS = """
            select species, grade, size, concat_ws(' ', species, grade, size) collate "C" as cell
            from scored_run join sample using (source_id, place) where key = any (?::text[]) group by 1, 2, 3""";

    private static final String RUNS = """
            select run.*, sample.name as sample, closed_at is null as open
            from (select distinct species, grade, size, year from scored_run
                    where key = any (?::text[]) and species = ? and grade = ? and size = ?) own,
                lateral (select key, source_id, place, year, property, measured, survived, without_moisture from scored_run
                    where (species, grade, size, year) = (own.species, own.grade, own.size, own.year) offset 0) run
                join sample using (source_id, place)""";

    private final Sql sql;
    private final Mills mills;
    private final ScoreIndex index;
    private final Caller caller;

    Scorecards(Sql sql, Mills mills, ScoreIndex index, Caller caller) {
        this.sql = sql;
        this.mills = mills;
        this.index = index;
        this.caller = caller;
    }

    Page<ScoredCell> of(String code, ListQuery query) {
        Mill mill = mills.require(code);
        index.catchUp();
        MillMatcher matcher = mills.matcher();
        String[] keys = matcher.keysOf(mill.code()).toArray(String[]::new);
        var scoring = new CellScoring(mill.code(), caller.ownMills().orElse(null));
        return Listing.byName(CELLS, "cell")
                .given((Object) keys)
                .sortable("cell", "cell")
                .page(
                        sql,
                        query,
                        row -> new Cell(
                                row.text("species"), new Grade(row.text("grade")), NominalSize.parse(row.text("size"))))
                .map(cell -> new ScoredCell(
                        cell.species(),
                        cell.grade(),
                        cell.size(),
                        scoring.scores(sql.list(
                                RUNS,
                                row -> run(row, matcher),
                                keys,
                                cell.species(),
                                cell.grade().name(),
                                cell.size().toString()))));
    }

    private static ScoredRun run(Row row, MillMatcher matcher) {
        int year = row.integer("year");
        Property property = row.choice("property", Property.class);
        return new ScoredRun(
                matcher.codeOfKey(row.text("key")).orElse(null),
                year == ScoreIndex.NO_YEAR
                        ? new ScoredRun.Slot(null, row.text("sample"), property)
                        : new ScoredRun.Slot(year, null, property),
                row.bool("open"),
                row.integer("without_moisture"),
                ScoreIndex.valuesIn(row));
    }
}
