package org.gradewatch.monitoring.lines.lots;

import jakarta.inject.Singleton;
import java.util.List;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.Json;
import org.gradewatch.platform.database.Sql;

/** Checked samples that did not belong on their line. Their lots stay stored, and count for nothing. */
@Singleton
public class Withdrawals {
    private final Sql sql;

    Withdrawals(Sql sql) {
        this.sql = sql;
    }

    /** Answers whether the sample was checked on the line, and not withdrawn yet. */
    public boolean add(String line, Amendment withdrawal) {
        boolean done = sql.update("""
                update production_sample given set withdrawal = ?::json,
                  withdrawn_after = (select count(*) from production_evaluation where line = given.line)
                where line = ? and sample = ? and checked and withdrawal is null""", Json.text(withdrawal), line, withdrawal.sample()) == 1;
        return done && setLots(line, withdrawal.sample(), true);
    }

    /** Answers whether the sample had been withdrawn. */
    public boolean undo(String line, String sample) {
        return sql.update("""
                update production_sample set withdrawal = null, withdrawn_after = null
                where line = ? and sample = ? and withdrawal is not null""", line, sample) == 1 && setLots(line, sample, false);
    }

    public boolean wasEvaluated(String line, String sample) {
        return sql.number(
                        "select count(*) from production_lot where line = ? and sample = ? and evaluations <> '{}'",
                        line,
                        sample)
                > 0;
    }

    /** Those since the line's evaluation of that number, which the next one must account for. */
    public List<Amendment> after(String line, int evaluation) {
        return sql.list(
                "select withdrawal from production_sample where line = ? and withdrawn_after = ? order by sample",
                row -> row.json("withdrawal", Amendment.class),
                line,
                evaluation);
    }

    private boolean setLots(String line, String sample, boolean withdrawn) {
        return sql.update(
                        "update production_lot set withdrawn = ? where line = ? and sample = ?",
                        withdrawn,
                        line,
                        sample)
                > 0;
    }
}
