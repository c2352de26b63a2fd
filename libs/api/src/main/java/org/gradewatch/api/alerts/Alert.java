package org.gradewatch.api.alerts;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.events.AlertType;
import org.gradewatch.events.Json;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Worded;
import org.jspecify.annotations.Nullable;

/**
 * An alert as the API and webhooks give it.
 *
 * @param url its page
 * @param laterNotes those that came after the acknowledgement, oldest first
 */
public record Alert(
        String id,
        AlertType type,
        @Nullable String program,
        @Nullable String study,
        @Nullable String sample,
        String subject,
        String headline,
        String message,
        @Nullable Message wording,
        String clause,
        String nextStep,
        @Nullable JsonNode details,
        Instant raisedAt,
        String url,
        @Nullable Acknowledgement acknowledgement,
        @Nullable List<Acknowledgement> laterNotes)
        implements Worded {
    /** Who first said that they had seen the alert. */
    public record Acknowledgement(
            String by, Instant at, @Nullable String note) {}

    /** The details that the alert's page shows. */
    public AlertFigures figures() {
        return details == null ? new AlertFigures(null, null, null, null) : Json.read(details, AlertFigures.class);
    }

    public static Alert of(
            AlertRaised raised,
            String url,
            @Nullable Acknowledgement acknowledgement,
            @Nullable List<Acknowledgement> laterNotes) {
        return new Alert(
                raised.id(),
                raised.type(),
                raised.program(),
                raised.study(),
                raised.sample(),
                raised.subject(),
                raised.headline(),
                raised.message(),
                raised.wording(),
                raised.clause(),
                raised.nextStep(),
                raised.details(),
                raised.raisedAt(),
                url,
                acknowledgement,
                laterNotes);
    }
}
