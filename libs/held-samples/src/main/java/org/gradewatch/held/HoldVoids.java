package org.gradewatch.held;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import org.gradewatch.events.EventType;
import org.gradewatch.events.Json;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.inbox.EventHandler;

@Singleton
class HoldVoids implements EventHandler<SpecimenVoided> {
    private final Sql sql;
    private final Event<SampleChanged> changes;

    HoldVoids(Sql sql, Event<SampleChanged> changes) {
        this.sql = sql;
        this.changes = changes;
    }

    @Override
    public EventType<SpecimenVoided> type() {
        return SpecimenVoided.TYPE;
    }

    @Override
    public void handle(SpecimenVoided voided) {
        sql.update("insert into held_sample (name) values (?) on conflict do nothing", voided.sample());
        sql.update(
                "insert into held_void (sample, specimen_id, event) values (?, ?, ?::json) on conflict do nothing",
                voided.sample(),
                voided.specimenId(),
                Json.text(voided));
        changes.fire(new SampleChanged(voided.sample(), voided.series(), SampleChanged.Change.VOIDED));
    }
}
