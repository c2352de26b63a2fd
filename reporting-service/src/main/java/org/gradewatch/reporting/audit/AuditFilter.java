package org.gradewatch.reporting.audit;

import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.Listing;
import org.jspecify.annotations.Nullable;

/**
 * Each part that is absent or blank matches every entry.
 *
 * @param subject a thing's route, which also matches all that lies under it
 * @param action such as {@code sample.closed}, or {@code sample} for all of a kind
 * @param from with {@code to}, the first and the last day, in UTC
 */
public record AuditFilter(
        @QueryParam("subject") @Nullable String subject,
        @QueryParam("by") @Nullable String by,
        @QueryParam("action") @Nullable String action,
        @QueryParam("from") @Nullable String from,
        @QueryParam("to") @Nullable String to) {
    static final AuditFilter NONE = new AuditFilter(null, null, null, null, null);

    /** Without blanks, and without slashes around the subject. */
    AuditFilter tidied() {
        return new AuditFilter(
                given(subject == null ? null : subject.strip().replaceAll("^/|/$", "")),
                given(by),
                given(action),
                given(from),
                given(to));
    }

    Listing narrow(Listing entries) {
        AuditFilter wanted = tidied();
        Instant first = start("from", wanted.from);
        Instant last = start("to", wanted.to);
        if (first != null && last != null && last.isBefore(first)) {
            throw Problem.invalid("to", "The last day lies before the first.");
        }
        // The character after "/" is "0".
        return entries.where("subject || '/' >= ? || '/'", wanted.subject)
                .where("subject || '/' < ? || '0'", wanted.subject)
                .where("lower(author collate \"default\") = lower(?)", wanted.by)
                .where("? in (action, split_part(action, '.', 1))", wanted.action)
                .where("at >= ?", first)
                .where("at < ?", last == null ? null : last.plus(1, ChronoUnit.DAYS));
    }

    private static @Nullable String given(@Nullable String text) {
        return text == null || text.isBlank() ? null : text.strip();
    }

    private static @Nullable Instant start(String field, @Nullable String day) {
        try {
            if (day != null && day.startsWith("+")) {
                throw notADate(field);
            }
            return day == null
                    ? null
                    : LocalDate.parse(day).atStartOfDay(ZoneOffset.UTC).toInstant();
        } catch (DateTimeParseException e) {
            throw notADate(field);
        }
    }

    private static Problem notADate(String field) {
        return Problem.invalid(field, field + " must be a date such as 2026-03-31.");
    }
}
