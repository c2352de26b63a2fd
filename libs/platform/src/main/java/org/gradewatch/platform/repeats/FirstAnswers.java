package org.gradewatch.platform.repeats;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.gradewatch.events.Digest;
import org.gradewatch.events.Json;
import org.gradewatch.platform.access.Sealed;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/** The answers given to requests that carry a key, shared by all replicas. */
@Singleton
class FirstAnswers {
    private static final Duration KEPT = Duration.ofDays(1);
    private static final Duration PAUSE = Duration.ofMillis(100);
    private static final int MOST_PAUSES = 600;

    private final Sql sql;
    private final Clock clock;

    record Answer(
            int status,
            Map<String, List<String>> headers,
            @Nullable String body) {}

    private record Earlier(String requestDigest, @Nullable String answer) {}

    FirstAnswers(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    /** Empty if this is the first request with its key, which must then be kept or forgotten. Waits for a first one that is still running. */
    Optional<Answer> claim(String key, String requestDigest) {
        sql.update(
                "delete from first_answer where started_at < ?", clock.instant().minus(KEPT));
        for (int pauses = 0; pauses < MOST_PAUSES; pauses++) {
            if (sql.update(
                            "insert into first_answer (id, request_digest, started_at) values (?, ?, ?) on conflict do nothing",
                            Digest.of(key),
                            requestDigest,
                            clock.instant())
                    == 1) {
                return Optional.empty();
            }
            Optional<Earlier> earlier = sql.first(
                    "select * from first_answer where id = ?",
                    row -> new Earlier(row.text("request_digest"), row.textOrNull("answer")),
                    Digest.of(key));
            if (earlier.filter(first -> !first.requestDigest().equals(requestDigest))
                    .isPresent()) {
                throw Problem.invalid(
                        Repeats.HEADER, "This key was used for another request. Give each request a key of its own.");
            }
            Optional<Answer> answer =
                    earlier.map(Earlier::answer).map(text -> Json.read(Sealed.open(text, key), Answer.class));
            if (answer.isPresent()) {
                return answer;
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        throw Problem.conflict(
                "The same request was sent before, and is still running or was cut off. See whether it took effect before you send a new one.");
    }

    void keep(String key, Answer answer) {
        sql.update(
                "update first_answer set answer = ? where id = ?", Sealed.seal(Json.text(answer), key), Digest.of(key));
    }

    void forget(String key) {
        sql.update("delete from first_answer where id = ?", Digest.of(key));
    }
}
