package org.gradewatch.platform.signoffs;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.signoffs.SignOff;
import org.gradewatch.api.signoffs.SignOffCase;
import org.gradewatch.api.signoffs.SignOffRequest;
import org.gradewatch.events.Json;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.events.SignedOff;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.platform.outbox.Outbox;
import org.gradewatch.standards.d1990.UnrunReason;
import org.gradewatch.standards.working.Diagnostic;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Takes sign-offs and keeps them, beside the thing signed, which does not change. */
@Singleton
@Transactional
public class SignOffs {
    private final Sql sql;
    private final SignOffQueue queue;
    private final Outbox outbox;
    private final AuditTrail audit;
    private final Caller caller;
    private final Clock clock;

    /** @param isNew false if the caller had signed it off before */
    public record Taken(SignOff signOff, boolean isNew) {
        public RestResponse<SignOff> answer() {
            return RestResponse.status(isNew ? RestResponse.Status.CREATED : RestResponse.Status.OK, signOff);
        }
    }

    SignOffs(Sql sql, SignOffQueue queue, Outbox outbox, AuditTrail audit, Caller caller, Clock clock) {
        this.sql = sql;
        this.queue = queue;
        this.outbox = outbox;
        this.audit = audit;
        this.caller = caller;
        this.clock = clock;
    }

    /** In the caller's name. Of two requests at once, the one that is stored first stands. */
    public Taken take(SignOffCase asked, @Nullable SignOffRequest request) {
        String by = caller.name();
        asked.obstacleFor(by).ifPresent(obstacle -> {
            throw Problem.conflict(obstacle);
        });
        Optional<SignOff> earlier = asked.givenBy(by);
        if (earlier.isPresent()) {
            return new Taken(earlier.get(), false);
        }
        SignOffSubject subject = asked.subject();
        List<UnrunReason> reasons = Reasons.forUnrun(request == null ? null : request.reasons(), asked.unrun(), by);
        requireExplained(asked, reasons);
        var signOff = new SignOff(
                by,
                clock.instant().truncatedTo(ChronoUnit.MICROS),
                Reasons.optional("note", request == null ? null : request.note()),
                reasons.isEmpty() ? null : reasons);
        if (!add(subject, signOff)) {
            return new Taken(
                    of(subject).stream()
                            .filter(one -> one.by().equals(by))
                            .findFirst()
                            .orElseThrow(),
                    false);
        }
        queue.remove(subject);
        outbox.add(new SignedOff(subject, by, signOff.at()));
        String thing = subject.kind().isVersion() ? "version" : subject.kind().key();
        audit.record(Change.of(thing + ".signed_off", subject.route())
                .because(signOff.note())
                .to(signOff));
        return new Taken(signOff, true);
    }

    /** A copy of one that another service took. */
    public void keep(SignedOff event) {
        add(event.subject(), new SignOff(event.by(), event.at(), null, null));
    }

    /** Oldest first. */
    public List<SignOff> of(SignOffSubject subject) {
        return sql.list(
                "select sign_off from sign_off where subject = ? order by signed_at, signed_by",
                row -> row.json("sign_off", SignOff.class),
                subject.route());
    }

    private boolean add(SignOffSubject subject, SignOff signOff) {
        return sql.update(
                        "insert into sign_off values (?, ?, ?, ?::json) on conflict do nothing",
                        subject.route(),
                        signOff.by(),
                        signOff.at(),
                        Json.text(signOff))
                == 1;
    }

    private static void requireExplained(SignOffCase asked, List<UnrunReason> given) {
        List<String> missing = asked.unexplained().stream()
                .map(Diagnostic::name)
                .filter(check ->
                        given.stream().noneMatch(reason -> reason.name().equals(check)))
                .toList();
        if (!missing.isEmpty()) {
            throw Problem.conflict("Nothing was signed off. Give a reason for each required check that did not run: "
                            + String.join(", ", missing) + ".")
                    .with("unrun_checks", missing);
        }
    }
}
