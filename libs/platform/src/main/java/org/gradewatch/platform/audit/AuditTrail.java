package org.gradewatch.platform.audit;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Objects;
import org.gradewatch.events.ChangeRecorded;
import org.gradewatch.events.Json;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.outbox.Outbox;
import org.jspecify.annotations.Nullable;

/** Records a change in the transaction that makes it, so that neither is kept without the other. */
@Singleton
public class AuditTrail {
    /** The name under what follows from test results or the calendar. */
    public static final String SYSTEM = "Gradewatch";

    private final Outbox outbox;
    private final Caller caller;
    private final Clock clock;

    AuditTrail(Outbox outbox, Caller caller, Clock clock) {
        this.outbox = outbox;
        this.caller = caller;
        this.clock = clock;
    }

    /** In the name of whoever made the current request. */
    public void record(Change change) {
        record(caller.name(), change);
    }

    @Transactional
    public void record(String by, Change change) {
        outbox.add(event(by, change));
    }

    /** For a save, which leaves no entry if it changed nothing. */
    public void recordIfChanged(String by, Change change) {
        if (!Objects.equals(tree(change.before()), tree(change.after()))) {
            record(by, change);
        }
    }

    /** For a caller that adds it to the outbox among other events, and so spares a statement. */
    public ChangeRecorded event(String by, Change change) {
        String reason = change.reason();
        return new ChangeRecorded(
                clock.instant(),
                Abridging.name(by),
                change.action(),
                Abridging.name(change.subject()),
                reason == null ? null : Abridging.reason(reason),
                Abridging.state(tree(change.before())),
                Abridging.state(tree(change.after())));
    }

    private static @Nullable JsonNode tree(@Nullable Object value) {
        return value == null ? null : Json.tree(value);
    }
}
