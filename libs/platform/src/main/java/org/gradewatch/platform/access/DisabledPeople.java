package org.gradewatch.platform.access;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import org.gradewatch.events.EventType;
import org.gradewatch.events.PersonDisabled;
import org.gradewatch.platform.Worker;
import org.gradewatch.platform.access.provider.TrustedProvider;
import org.gradewatch.platform.database.AfterCommit;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.inbox.EventHandler;
import org.gradewatch.platform.outbox.Outbox;

/** Those whose tokens from the provider are refused, whatever their ids. Every replica has read a change a second later. */
@Singleton
public class DisabledPeople implements EventHandler<PersonDisabled> {
    private final Sql sql;
    private final Outbox outbox;
    private final AfterCommit afterCommit;
    private final Worker reader = new Worker("The reader of disabled people", Duration.ofSeconds(1), this::read);
    private volatile Set<String> names = Set.of();

    DisabledPeople(Sql sql, Outbox outbox, AfterCommit afterCommit) {
        this.outbox = outbox;
        this.sql = sql;
        this.afterCommit = afterCommit;
    }

    void start(@Observes StartupEvent startup, TrustedProvider provider) {
        if (provider.settings().isPresent()) {
            read();
            reader.start();
        }
    }

    void stop(@Observes ShutdownEvent shutdown) {
        reader.stop();
    }

    /** To every service, and to this one without waiting for Kafka. */
    public void announce(PersonDisabled event) {
        outbox.add(event);
        handle(event);
    }

    boolean contains(String name) {
        return names.contains(name);
    }

    @Override
    public EventType<PersonDisabled> type() {
        return PersonDisabled.TYPE;
    }

    @Override
    public void handle(PersonDisabled event) {
        sql.update("""
                insert into disabled_person (name, disabled, at) values (?, ?, ?)
                on conflict (name) do update set disabled = excluded.disabled, at = excluded.at
                where disabled_person.at < excluded.at""", event.name(), event.disabled(), event.at());
        afterCommit.run(reader::wake);
    }

    private boolean read() {
        names = Set.copyOf(sql.list("select name from disabled_person where disabled", row -> row.text("name")));
        return false;
    }
}
