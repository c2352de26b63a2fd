package org.gradewatch.reporting.alerts;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.Page;
import org.gradewatch.api.alerts.Alert;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.events.AlertType;
import org.gradewatch.events.Json;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.reporting.ReportingSettings;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The stored alerts. */
@Singleton
public class Alerts {
    private static final String SELECT = """
            select alert.*, (select json_agg(n order by n.at) from alert_note n where n.alert = alert.id) as later_notes
            from alert
            """;

    private static final String NOT_MADE_BY = """
            not exists (select from json_array_elements_text(raised #> '{details,sign_off,made_by}') maker
              where lower(maker) = lower(?))""";

    private final Clock clock;
    private final Sql sql;
    private final ReportingSettings settings;
    private final AuditTrail trail;

    /**
     * Each part that is absent matches every alert, but a request for a sign-off must be asked for by its type.
     *
     * @param approver who is also shown the requests for what others made
     */
    public record Filter(
            @Nullable String program,
            @Nullable AlertType type,
            @Nullable Boolean acknowledged,
            @Nullable String approver) {

        public Filter(@Nullable String program, @Nullable AlertType type, @Nullable Boolean acknowledged) {
            this(program, type, acknowledged, null);
        }

        Filter seenBy(Caller caller) {
            return new Filter(program, type, acknowledged, caller.has(Roles.APPROVER) ? caller.name() : null);
        }
    }

    Alerts(Sql sql, ReportingSettings settings, Clock clock, AuditTrail trail) {
        this.trail = trail;
        this.clock = clock;
        this.sql = sql;
        this.settings = settings;
    }

    public Alert get(String id) {
        return sql.first(SELECT + "where id = ?", this::read, id)
                .orElseThrow(() -> Problem.notFound("There is no alert with the id " + id + "."));
    }

    boolean addIfNew(AlertRaised raised) {
        int added = sql.update(
                "insert into alert (id, type, program, raised) values (?, ?, ?, ?::json) on conflict (id) do nothing",
                raised.id(),
                raised.type(),
                raised.program(),
                Json.text(raised));
        if (added == 1) {
            trail.record(
                    AuditTrail.SYSTEM,
                    Change.of("alert.raised", "alerts", raised.id())
                            .to(Map.of("headline", raised.headline(), "about", raised.subject())));
        }
        return added == 1;
    }

    public Page<Alert> list(Filter filter, ListQuery query) {
        return Listing.newestFirst(SELECT, "seq")
                .where("program = ?", filter.program())
                .where("type = ?", filter.type())
                .where(
                        "type <> ?",
                        filter.type() == null && filter.approver() == null ? AlertType.SIGN_OFF_REQUIRED : null)
                .where(NOT_MADE_BY, filter.type() == null ? filter.approver() : null)
                .where("(acknowledged_at is not null) = ?", filter.acknowledged())
                .searching(
                        "program",
                        "raised ->> 'headline'",
                        "raised ->> 'subject'",
                        "raised ->> 'sample'",
                        "raised ->> 'study'")
                .sortable("raised_at", "seq")
                .sortable("program", "program")
                .page(sql, query, this::read);
    }

    /** The first acknowledgement stands. A note that comes later is kept beside it. */
    @Transactional
    Alert acknowledge(String id, String by, @Nullable String typed) {
        String note = typed == null || typed.isBlank() ? null : Reasons.require("note", typed);
        int first = sql.update(
                "update alert set acknowledged_by = ?, acknowledged_at = ?, note = ? where id = ? and acknowledged_at is null",
                by,
                clock.instant(),
                note,
                id);
        int later = 0;
        if (first == 0 && note != null) {
            later = sql.update("""
                    insert into alert_note (alert, "by", at, note)
                    select id, ?, ?, ? from alert where id = ? and (acknowledged_by, note) is distinct from (?::text, ?::text)
                    on conflict do nothing""", by, clock.instant(), note, id, by, note);
        }
        if (first + later > 0) {
            trail.record(
                    by,
                    Change.of(first > 0 ? "alert.acknowledged" : "alert.noted", "alerts", id)
                            .because(note));
        }
        return get(id);
    }

    long unacknowledgedCount() {
        return sql.number(
                "select count(*) from alert where acknowledged_at is null and type <> ?", AlertType.SIGN_OFF_REQUIRED);
    }

    private Alert read(Row row) {
        Alert.Acknowledgement[] later = row.jsonOrNull("later_notes", Alert.Acknowledgement[].class);
        String by = row.textOrNull("acknowledged_by");
        return Alert.of(
                row.json("raised", AlertRaised.class),
                settings.publicUrl().resolve("/alerts/") + row.text("id"),
                by == null
                        ? null
                        : new Alert.Acknowledgement(by, row.instant("acknowledged_at"), row.textOrNull("note")),
                later == null ? null : List.of(later));
    }
}
