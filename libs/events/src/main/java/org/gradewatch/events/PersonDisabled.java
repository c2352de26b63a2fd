package org.gradewatch.events;

import java.time.Instant;
import java.util.Objects;

/** An admin shut out a person of the identity provider, or let them in again. The latest for a name holds. */
public record PersonDisabled(String name, boolean disabled, Instant at) implements Event {
    public static final EventType<PersonDisabled> TYPE =
            new EventType<>("org.gradewatch.person-disabled.v1", Topic.REVOKED_TOKENS, PersonDisabled.class);

    public PersonDisabled {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(at, "at");
    }

    @Override
    public EventType<?> eventType() {
        return TYPE;
    }

    @Override
    public String key() {
        return name;
    }
}
