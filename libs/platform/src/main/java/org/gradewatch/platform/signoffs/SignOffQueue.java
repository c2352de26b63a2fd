package org.gradewatch.platform.signoffs;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import org.gradewatch.api.Page;
import org.gradewatch.api.alerts.AlertFigures;
import org.gradewatch.api.signoffs.AwaitedSignOff;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.events.AlertType;
import org.gradewatch.events.Json;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.lists.Listing;
import org.gradewatch.platform.outbox.Outbox;

/** What approvers are asked to sign off. A newer version or result takes the place of the one before it. */
@Singleton
@Transactional
public class SignOffQueue {
    private final Sql sql;
    private final Outbox outbox;
    private final Clock clock;

    SignOffQueue(Sql sql, Outbox outbox, Clock clock) {
        this.sql = sql;
        this.outbox = outbox;
        this.clock = clock;
    }

    /** In the transaction that makes the thing, so that neither an upgrade nor a replay asks again. */
    public void ask(SignOffSubject subject, List<String> madeBy) {
        var awaited = new AwaitedSignOff(subject, madeBy, clock.instant());
        sql.update("delete from awaited_sign_off where kind = ? and name = ?", subject.kind(), subject.name());
        sql.update(
                "insert into awaited_sign_off (kind, name, number, made_by, made_at) values (?, ?, ?, ?::text[], ?)",
                subject.kind(),
                subject.name(),
                subject.number(),
                madeBy.toArray(String[]::new),
                awaited.madeAt());
        outbox.add(alert(awaited));
    }

    public void remove(SignOffSubject subject) {
        sql.update(
                "delete from awaited_sign_off where kind = ? and name = ? and number = ?",
                subject.kind(),
                subject.name(),
                subject.number());
    }

    /** Newest first, without what the approver made. */
    public Page<AwaitedSignOff> of(String approver, ListQuery query) {
        return Listing.newestFirst("select *, to_json(made_by) as makers from awaited_sign_off", "seq")
                .where("not exists (select from unnest(made_by) maker where lower(maker) = lower(?))", approver)
                .searching("name")
                .sortable("made_at", "seq")
                .page(
                        sql,
                        query,
                        row -> new AwaitedSignOff(
                                new SignOffSubject(
                                        row.choice("kind", SignOffSubject.Kind.class),
                                        row.text("name"),
                                        row.integer("number")),
                                List.of(row.json("makers", String[].class)),
                                row.instant("made_at")));
    }

    /** It names no program, as it is no news of the lumber for those who follow one. */
    private static AlertRaised alert(AwaitedSignOff awaited) {
        SignOffSubject subject = awaited.subject();
        return new AlertRaised(
                subject.alertId(),
                AlertType.SIGN_OFF_REQUIRED,
                null,
                subject.kind() == SignOffSubject.Kind.STUDY ? subject.name() : null,
                null,
                subject.name(),
                "Sign off " + subject.title(),
                "A second person is asked to approve " + subject.title() + ", made by "
                        + String.join(" and ", awaited.madeBy()) + ".",
                "ISO/IEC 17025 7.8",
                "As an approver, read what changed, the waivers and the checks that did not run. Then sign it off.",
                Json.tree(new AlertFigures(null, null, null, awaited)),
                awaited.madeAt());
    }
}
