package org.gradewatch.platform.audit;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import org.gradewatch.events.ChangeRecorded;
import org.gradewatch.events.Json;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.outbox.Outbox;
import org.jspecify.annotations.Nullable;

/** Records a change in the transaction that makes it, so that neither is kept without the other. */
@Singleton
public class AuditTrail {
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
        outbox.add(new ChangeRecorded(
                clock.instant(),
                by,
                change.action(),
                change.subject(),
                change.reason(),
                tree(change.before()),
                tree(change.after())));
    }

    private static @Nullable JsonNode tree(@Nullable Object value) {
        return value == null ? null : Json.tree(value);
    }
}
