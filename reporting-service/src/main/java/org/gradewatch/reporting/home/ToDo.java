package org.gradewatch.reporting.home;

import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/**
 * One line of what to do next.
 *
 * @param page where it is done, with {@code link} as its words; absent if no page helps
 */
public record ToDo(
        Urgency urgency,
        Message what,
        @Nullable String page,
        @Nullable String link) {
    /** In the order shown. */
    public enum Urgency {
        UNKNOWN("Not known", "warn"),
        STUCK("Stuck", "bad"),
        LATE("Late", "bad"),
        YOURS("Waits for you", "warn"),
        DUE("Due", "warn"),
        OTHERS("Waits for others", "plain"),
        UNDER_WAY("Under way", "plain");

        private final String label;
        private final String tone;

        Urgency(String label, String tone) {
            this.label = label;
            this.tone = tone;
        }
    }

    ToDo(Urgency urgency, String what, @Nullable String page, @Nullable String link) {
        this(urgency, Message.plain(what), page, link);
    }

    public String label() {
        return urgency.label;
    }

    public String tone() {
        return urgency.tone;
    }

    /** Whether the page must not look all clear beside it. */
    boolean pressing() {
        return urgency.compareTo(Urgency.DUE) <= 0;
    }
}
