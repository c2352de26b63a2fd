package org.gradewatch.reporting.delivery;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.alerts.Alert;
import org.gradewatch.api.alerts.AlertFigures;
import org.gradewatch.events.Json;
import org.gradewatch.reports.templates.Formats;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.jspecify.annotations.Nullable;

/** What is sent: the body of a webhook, and the same in words for e-mail. */
record Dispatch(String json, String subject, String text) {
    /** An e-mail may go to a list, whose readers have chosen no unit. */
    private static final Message.Style BOTH_UNITS = new Message.Style() {
        @Override
        public String figure(Quantity quantity) {
            return withUnit(quantity);
        }

        @Override
        public String withUnit(Quantity quantity) {
            return (StressUnit.PSI.withUnit(quantity) + " (" + StressUnit.MPA.withUnit(quantity) + ")")
                    .replace('\u00a0', ' ');
        }

        @Override
        public String date(LocalDate day) {
            return Formats.date(day);
        }
    };

    private record Body(Object type, Instant timestamp, Object data) {}

    private record TestData(String subscription, String message, String url) {}

    static Dispatch of(Alert alert) {
        var text = new StringBuilder(alert.headline() + "\n\n" + alert.said().text(BOTH_UNITS) + "\n\n");
        List<AlertFigures.Revised> values = alert.figures().values();
        if (values != null && !values.isEmpty()) {
            text.append("Old and new values:\n");
            values.forEach(value -> text.append(oldBesideNew(value)));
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

    private static String oldBesideNew(AlertFigures.Revised value) {
        String name = Stream.of(value.grade(), value.size(), value.value())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
        return "  " + name + ": " + stress(value.oldPsi()) + ", now " + stress(value.newPsi()) + "\n";
    }

    private static String stress(@Nullable Number psi) {
        return psi == null ? "none" : BOTH_UNITS.withUnit(Quantity.psi(psi.doubleValue()));
    }
}
