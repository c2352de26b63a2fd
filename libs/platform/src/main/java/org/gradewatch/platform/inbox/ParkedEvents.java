package org.gradewatch.platform.inbox;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import org.gradewatch.events.ChangeRecorded;
import org.gradewatch.platform.ServiceSettings;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Failures;
import org.gradewatch.platform.database.Sql;

@Singleton
public class ParkedEvents implements PanacheRepositoryBase<ParkedEvent, Long> {
    private final Sql sql;
    private final AuditTrail trail;
    private final ServiceSettings settings;

    /** Without the event's bytes, which only an admin may read. */
    record Origin(String topic, String eventId, String type) {
        Origin(Envelope event) {
            this(event.topic(), event.id(), event.type());
        }
    }

    ParkedEvents(Sql sql, AuditTrail trail, ServiceSettings settings) {
        this.settings = settings;
        this.trail = trail;
        this.sql = sql;
    }

    /** The same record read again, after a restart or a replay, is parked once. */
    @Transactional
    void park(Envelope event, Exception cause) {
        List<Long> parked = sql.list(
                """
                insert into parked_event (topic, kafka_partition, kafka_offset, event_id, type, data, reason)
                values (?, ?, ?, ?, ?, ?, ?) on conflict do nothing returning id""",
                row -> row.bigint("id"),
                event.topic(),
                event.partition(),
                event.offset(),
                event.id(),
                event.type(),
                event.data(),
                Failures.describe(cause));
        // An entry about an entry that cannot be applied might be parked in its turn, without end.
        if (!parked.isEmpty() && !event.type().equals(ChangeRecorded.TYPE.name())) {
            trail.record(
                    AuditTrail.SYSTEM,
                    change("parked_event.parked", parked.get(0)).to(new Origin(event)));
        }
    }

    /** Takes the event off the list, and tells the trail what became of it. */
    void remove(ParkedEvent event, String action) {
        delete(event);
        trail.record(change(action, event.id).from(new Origin(event.envelope())));
    }

    private Change change(String action, long id) {
        return Change.of(action, "services", settings.service(), "parked-events", id);
    }

    List<ParkedEvent> after(long id, int most) {
        return find("id > ?1 order by id", id).range(0, most - 1).list();
    }

    public long waiting() {
        return sql.number("select count(*) from parked_event");
    }
}
