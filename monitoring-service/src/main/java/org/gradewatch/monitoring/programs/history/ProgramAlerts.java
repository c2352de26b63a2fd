package org.gradewatch.monitoring.programs.history;

import jakarta.inject.Singleton;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.outbox.Outbox;

/** Raises each alert once, in the transaction of its cause, and none for a retired program. */
@Singleton
public class ProgramAlerts {
    private final Sql sql;
    private final Outbox outbox;

    ProgramAlerts(Sql sql, Outbox outbox) {
        this.sql = sql;
        this.outbox = outbox;
    }

    static String clause(String number) {
        return "D1990 " + number;
    }

    public void raise(AlertRaised alert) {
        if (sql.update("""
                insert into raised_alert select ?
                where not exists (select from program where name = ? and retirement is not null)
                on conflict do nothing""", alert.id(), alert.program()) == 1) {
            outbox.add(alert);
        }
    }

    public boolean wasRaised(String id) {
        return sql.number("select count(*) from raised_alert where id = ?", id) == 1;
    }
}
