package org.gradewatch.events;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One entry for the audit trail (ISO/IEC 17025, 7.5), stored in the transaction of the change that it tells of.
 *
 * @param action the kind of thing and what was done to it, such as {@code sample.closed}
 * @param subject the thing's route, such as {@code samples/pine-2025}
 */
public record ChangeRecorded(
        Instant at,
        String by,
        String action,
        String subject,
        @Nullable String reason,
        @Nullable JsonNode before,
        @Nullable JsonNode after)
        implements Event {
    public static final EventType<ChangeRecorded> TYPE =
            new EventType<>("org.gradewatch.change-recorded.v1", Topic.AUDIT, ChangeRecorded.class);

    public ChangeRecorded {
        Objects.requireNonNull(at, "at");
        Objects.requireNonNull(by, "by");
        Objects.requireNonNull(action, "action");
        Objects.requireNonNull(subject, "subject");
        before = before == null || before.isNull() ? null : before;
        after = after == null || after.isNull() ? null : after;
    }

    @Override
    public EventType<?> eventType() {
        return TYPE;
    }

    @Override
    public String key() {
        return subject;
    }
}
