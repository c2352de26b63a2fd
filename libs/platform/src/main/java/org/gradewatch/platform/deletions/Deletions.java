package org.gradewatch.platform.deletions;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.gradewatch.events.DeletionAnswered;
import org.gradewatch.events.DeletionStep;
import org.gradewatch.events.EventType;
import org.gradewatch.events.Json;
import org.gradewatch.platform.Omissions;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.inbox.EventHandler;
import org.gradewatch.platform.jobs.JobHandler;
import org.gradewatch.platform.jobs.Jobs;
import org.gradewatch.platform.outbox.Outbox;

/**
 * Asks derivation and monitoring what rests on a thing, and deletes it if both say nothing. Each hides its copy from the
 * moment that it says so, which is why a deletion that does not go through must be called off.
 */
@Singleton
public class Deletions implements EventHandler<DeletionAnswered>, JobHandler {
    private static final List<String> ASKED = List.of("derivation", "monitoring");
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);
    private static final Duration LOOK_EVERY = Duration.ofMillis(50);

    private final Sql sql;
    private final Outbox outbox;
    private final Jobs jobs;
    private final Clock clock;

    private record Question(DeletionStep step, Map<String, Integer> pieces) {}

    Deletions(Sql sql, Outbox outbox, Jobs jobs, Clock clock) {
        this.sql = sql;
        this.outbox = outbox;
        this.jobs = jobs;
        this.clock = clock;
    }

    public static Problem inUse(DeletionStep.Thing thing, String name, List<String> usedBy) {
        return Problem.conflict(notDeleted(thing, name) + " It is used by " + Omissions.named(usedBy) + ".")
                .with("used_by", usedBy);
    }

    /**
     * Waits for the answers, so call it outside a transaction. Both steps are given one.
     *
     * @param check locks the thing, refuses if this service uses it, and counts the pieces of each sample that has any
     * @param remove deletes it, and records that on the audit trail
     */
    public void delete(DeletionStep.Thing thing, String name, Supplier<Map<String, Integer>> check, Runnable remove) {
        Question asked = QuarkusTransaction.requiringNew().call(() -> ask(thing, name, check.get()));
        try {
            List<String> usedBy = awaitAnswers(asked.step());
            if (!usedBy.isEmpty()) {
                throw inUse(thing, name, usedBy);
            }
            QuarkusTransaction.requiringNew().run(() -> {
                if (!check.get().equals(asked.pieces()) || !end(asked.step().deletion(), DeletionStep.Phase.DONE)) {
                    throw Problem.conflict(notDeleted(thing, name) + " It changed meanwhile: look at it again.");
                }
                remove.run();
            });
        } finally {
            QuarkusTransaction.requiringNew().run(() -> run(asked.step().deletion()));
        }
    }

    @Override
    public EventType<DeletionAnswered> type() {
        return DeletionAnswered.TYPE;
    }

    @Override
    public void handle(DeletionAnswered answer) {
        sql.update(
                "insert into deletion_answer select id, ?, ?::json from open_deletion where id = ? for key share on conflict do nothing",
                answer.service(),
                Json.text(answer),
                answer.deletion());
    }

    @Override
    public String kind() {
        return "call-off-deletion";
    }

    /** Calls off one that has not ended. As a stored job, it does so for a replica that died while it waited. */
    @Override
    public void run(String deletion) {
        end(deletion, DeletionStep.Phase.CALLED_OFF);
    }

    private Question ask(DeletionStep.Thing thing, String name, Map<String, Integer> pieces) {
        var step = new DeletionStep(
                UUID.randomUUID().toString(), thing, name, List.copyOf(pieces.keySet()), DeletionStep.Phase.ASKED);
        sql.update("insert into open_deletion values (?, ?::json)", step.deletion(), Json.text(step));
        outbox.add(step);
        jobs.requestAt(kind(), step.deletion(), clock.instant().plus(LONGEST_WAIT.multipliedBy(2)));
        return new Question(step, pieces);
    }

    /** Silence is never taken for consent. */
    private List<String> awaitAnswers(DeletionStep step) {
        long began = System.nanoTime();
        while (true) {
            List<DeletionAnswered> answers = sql.list(
                    "select answer from deletion_answer where deletion = ? order by service",
                    row -> row.json("answer", DeletionAnswered.class),
                    step.deletion());
            List<String> silent = ASKED.stream()
                    .filter(service -> answers.stream()
                            .noneMatch(answer -> answer.service().equals(service)))
                    .toList();
            if (silent.isEmpty()) {
                return answers.stream()
                        .flatMap(answer -> answer.usedBy().stream())
                        .toList();
            }
            if (System.nanoTime() - began > LONGEST_WAIT.toNanos()) {
                throw Problem.unavailable(notDeleted(step.thing(), step.name()) + " No word came from "
                        + Omissions.named(silent) + " on whether it is used. Try again shortly.");
            }
            LockSupport.parkNanos(LOOK_EVERY.toNanos());
        }
    }

    /** Answers whether it was still open. */
    private boolean end(String deletion, DeletionStep.Phase phase) {
        Optional<DeletionStep> open = sql.first(
                "delete from open_deletion where id = ? returning step",
                row -> row.json("step", DeletionStep.class),
                deletion);
        open.ifPresent(step -> outbox.add(step.in(phase)));
        return open.isPresent();
    }

    private static String notDeleted(DeletionStep.Thing thing, String name) {
        return "The " + thing.name().toLowerCase(Locale.ROOT) + " " + name + " was not deleted.";
    }
}
