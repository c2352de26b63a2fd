package org.gradewatch.events;

import java.time.Instant;
import java.util.Objects;

/** A second person approved a version, or a Stage 2 or 3 result (ISO/IEC 17025, 7.8). */
public record SignedOff(SignOffSubject subject, String by, Instant at) implements Event {
    public static final EventType<SignedOff> TYPE =
            new EventType<>("org.gradewatch.signed-off.v1", Topic.SIGN_OFFS, SignedOff.class);

    public SignedOff {
        Objects.requireNonNull(subject, "subject");
        Objects.requireNonNull(by, "by");
        Objects.requireNonNull(at, "at");
    }

    @Override
    public EventType<?> eventType() {
        return TYPE;
    }

    @Override
    public String key() {
        return subject.name();
    }
}
