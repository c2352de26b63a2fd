package org.gradewatch.platform.audit;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the audit trail is told. It is read by every reader, so it holds no secret. */
public record Change(
        String action,
        String subject,
        @Nullable String reason,
        @Nullable Object before,
        @Nullable Object after) {

    /** Such as {@code of("sample.closed", "samples", name)}: the subject is the thing's route. */
    public static Change of(String action, Object... route) {
        return new Change(
                action, Stream.of(route).map(Object::toString).collect(Collectors.joining("/")), null, null, null);
    }

    /** Such as {@code study.created} if there was none before, and else {@code study.changed}. */
    public static Change saved(String kind, @Nullable Object old, Object now, Object... route) {
        return of(kind + (old == null ? ".created" : ".changed"), route)
                .from(old)
                .to(now);
    }

    public Change because(@Nullable String why) {
        return new Change(action, subject, why, before, after);
    }

    public Change from(@Nullable Object old) {
        return new Change(action, subject, reason, old, after);
    }

    public Change to(@Nullable Object now) {
        return new Change(action, subject, reason, before, now);
    }
}
