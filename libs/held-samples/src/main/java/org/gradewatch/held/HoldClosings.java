package org.gradewatch.held;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import org.gradewatch.events.EventType;
import org.gradewatch.events.Json;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.inbox.EventHandler;

@Singleton
class HoldClosings implements EventHandler<SampleClosed> {
    private final Sql sql;
    private final Event<SampleChanged> changes;

    HoldClosings(Sql sql, Event<SampleChanged> changes) {
        this.sql = sql;
        this.changes = changes;
    }

    @Override
    public EventType<SampleClosed> type() {
        return SampleClosed.TYPE;
    }

    @Override
    public void handle(SampleClosed closing) {
        sql.update("""
                insert into held_sample (name, series, place, closing) values (?, ?, ?, ?::json)
                on conflict (name) do update
                set series = excluded.series, place = excluded.place, closing = excluded.closing""", closing.sample(), closing.series(), closing.place(), Json.text(closing));
        changes.fire(new SampleChanged(closing.sample(), closing.series(), SampleChanged.Change.CLOSED));
    }
}
