package org.gradewatch.reporting.delivery;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Locale;
import org.gradewatch.api.alerts.Alert;
import org.gradewatch.events.Json;

/** What is sent: the body of a webhook, and the same in words for e-mail. */
record Dispatch(String json, String subject, String text) {
    private record Body(Object type, Instant timestamp, Object data) {}

    private record TestData(String subscription, String message, String url) {}

    static Dispatch of(Alert alert) {
        var text = new StringBuilder(alert.headline() + "\n\n" + alert.message() + "\n\n");
        if (alert.details() != null && !alert.details().path("values").isEmpty()) {
            text.append("Old and new values, in psi:\n");
            alert.details().get("values").forEach(value -> text.append(oldBesideNew(value)));
            text.append('\n');
        }
        text.append("What to do next: ").append(alert.nextStep()).append("\n\n");
        text.append("Lumber: ").append(alert.subject()).append('\n');
        if (alert.program() != null) {
            text.append("Watched by: ").append(alert.program()).append('\n');
        }
        text.append("Clause: ").append(alert.clause()).append("\n\n");
        text.append("Read and acknowledge this alert:\n").append(alert.url()).append('\n');
        return new Dispatch(
                Json.text(new Body(alert.type(), alert.raisedAt(), alert)),
                "[Gradewatch] " + alert.subject() + ": " + alert.headline(),
                text.toString());
    }

    static Dispatch test(String subscription, String url, Instant at) {
        String words = "This is a test of the subscription " + subscription + ". It says nothing about any lumber.";
        return new Dispatch(
                Json.text(new Body("test", at, new TestData(subscription, words, url))),
                "[Gradewatch] Test message",
                words + "\n\n" + url + "\n");
    }

    private static String oldBesideNew(JsonNode value) {
        return "  %s %s %s: %s, now %s\n"
                .formatted(
                        value.path("grade").asText(),
                        value.path("size").asText(),
                        value.path("value").asText(),
                        psi(value.path("old_psi")),
                        psi(value.path("new_psi")));
    }

    private static String psi(JsonNode value) {
        return value.isNumber() ? String.format(Locale.ROOT, "%,.0f", value.asDouble()) : "none";
    }
}
