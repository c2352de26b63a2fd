package org.gradewatch.events;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Objects;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Worded;
import org.jspecify.annotations.Nullable;

/**
 * Something that agencies must hear of, already in plain words.
 *
 * @param id the same whenever the same cause is met again, so that no alert is repeated
 * @param program the program or production line that raised it; absent when it concerns a study alone
 * @param subject the cell or product, such as "Pine A No.2 2x4"
 * @param message what changed, and by how much
 * @param wording the message as data; a headline and a next step hold no quantity
 * @param details the figures behind the message, for programs and for tables
 */
public record AlertRaised(
        String id,
        AlertType type,
        @Nullable String program,
        @Nullable String study,
        @Nullable String sample,
        String subject,
        String headline,
        String message,
        String clause,
        String nextStep,
        @Nullable JsonNode details,
        Instant raisedAt,
        @Nullable Message wording)
        implements Event, Worded {
    public static final EventType<AlertRaised> TYPE =
            new EventType<>("org.gradewatch.alert-raised.v1", Topic.ALERTS, AlertRaised.class);

    public AlertRaised {
        Objects.requireNonNull(id, "id");
        Objects.requireNonNull(type, "type");
        Objects.requireNonNull(raisedAt, "raised_at");
        details = details == null || details.isNull() ? null : details;
    }

    public AlertRaised(
            String id,
            AlertType type,
            @Nullable String program,
            @Nullable String study,
            @Nullable String sample,
            String subject,
            String headline,
            String message,
            String clause,
            String nextStep,
            @Nullable JsonNode details,
            Instant raisedAt) {
        this(id, type, program, study, sample, subject, headline, message, clause, nextStep, details, raisedAt, null);
    }

    public AlertRaised(
            String id,
            AlertType type,
            @Nullable String program,
            @Nullable String study,
            @Nullable String sample,
            String subject,
            String headline,
            Message message,
            String clause,
            String nextStep,
            @Nullable JsonNode details,
            Instant raisedAt) {
        this(
                id,
                type,
                program,
                study,
                sample,
                subject,
                headline,
                message.text(),
                clause,
                nextStep,
                details,
                raisedAt,
                message.unlessPlain());
    }

    /** An id that follows from the alert's type and cause, such as the program and the sample. */
    public static String idFor(AlertType type, String... cause) {
        return Digest.of(new Object[] {type, cause}).substring(0, 32);
    }

    @Override
    public EventType<?> eventType() {
        return TYPE;
    }

    @Override
    public String key() {
        return Objects.requireNonNullElse(program, id);
    }
}
