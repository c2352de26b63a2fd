package org.gradewatch.held;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.List;
import org.gradewatch.events.DeletionAnswered;
import org.gradewatch.events.DeletionStep;
import org.gradewatch.events.EventType;
import org.gradewatch.platform.ServiceSettings;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.inbox.EventHandler;
import org.gradewatch.platform.outbox.Outbox;

/**
 * Answers whether a thing is used here. If it is not, its samples are hidden at once, so that nothing can come to rest on
 * them before they are deleted. A sample that is used here is never hidden, whatever its owner has done.
 */
@Singleton
class HoldDeletions implements EventHandler<DeletionStep> {
    private final Sql sql;
    private final Outbox outbox;
    private final Dependents dependents;
    private final Event<SampleChanged> changes;
    private final String service;

    HoldDeletions(
            Sql sql, Outbox outbox, Dependents dependents, Event<SampleChanged> changes, ServiceSettings settings) {
        this.sql = sql;
        this.outbox = outbox;
        this.dependents = dependents;
        this.changes = changes;
        this.service = settings.service();
    }

    @Override
    public EventType<DeletionStep> type() {
        return DeletionStep.TYPE;
    }

    @Override
    public void handle(DeletionStep step) {
        if (sql.number("select count(*) from ended_deletion where id = ?", step.deletion()) > 0) {
            return;
        }
        List<String> usedBy = dependents.of(step);
        if (step.phase() == DeletionStep.Phase.ASKED) {
            outbox.add(new DeletionAnswered(step.deletion(), step.name(), service, usedBy));
        } else {
            sql.update("insert into ended_deletion values (?)", step.deletion());
        }
        if (step.phase() != DeletionStep.Phase.CALLED_OFF && usedBy.isEmpty()) {
            sql.update(
                    "insert into hidden_sample select unnest(?::text[]), ? on conflict do nothing",
                    step.samples().toArray(String[]::new),
                    step.deletion());
        } else {
            String series = step.thing() == DeletionStep.Thing.SERIES ? step.name() : null;
            sql.list(
                            "delete from hidden_sample where deletion = ? returning sample",
                            row -> row.text("sample"),
                            step.deletion())
                    .forEach(sample -> changes.fire(new SampleChanged(sample, series, SampleChanged.Change.AMENDED)));
        }
    }
}
