package org.gradewatch.platform;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.jobs.Jobs;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class JobsTest {
    private final RunningService service = RunningService.get();
    private final String topic = Unique.name("topic");

    @Inject
    Jobs jobs;

    @Inject
    Sql sql;

    @Test
    void requestsMadeTogetherShareOneRun() {
        QuarkusTransaction.requiringNew()
                .run(() -> IntStream.range(0, 3).forEach(each -> jobs.request(Notes.JOB, topic)));

        awaitDone(topic);

        assertThat(Notes.texts(topic)).containsExactly("ran");
    }

    @Test
    void aJobBookedForLaterWaitsForItsTime() {
        QuarkusTransaction.requiringNew()
                .run(() -> jobs.requestAt(Notes.JOB, topic, Instant.now().plus(Duration.ofDays(30))));

        service.clock().advance(Duration.ofDays(29));
        QuarkusTransaction.requiringNew().run(() -> jobs.request(Notes.JOB, topic + "-witness"));
        awaitDone(topic + "-witness");
        assertThat(Notes.texts(topic)).isEmpty();

        service.clock().advance(Duration.ofDays(1));
        awaitDone(topic);
        assertThat(Notes.texts(topic)).containsExactly("ran");
    }

    @Test
    void aJobThatFailsIsUndoneAndRunsAgainUntilItWorks() {
        Notes.BROKEN.add(topic);
        QuarkusTransaction.requiringNew().run(() -> jobs.request(Notes.JOB, topic));

        Waiting.until("it has failed three times", () -> {
            service.clock().advance(Duration.ofMinutes(5));
            return sql.number("select max(failures) from job where key = ?", topic) >= 3;
        });
        assertThat(jobs.failingCount()).isOne();

        Notes.BROKEN.remove(topic);
        Waiting.until("it has run", () -> {
            service.clock().advance(Duration.ofMinutes(5));
            return !jobs.isPending(Notes.JOB, topic);
        });
        assertThat(Notes.texts(topic)).containsExactly("ran");
    }

    private void awaitDone(String key) {
        Waiting.until("the job for " + key + " is done", () -> !jobs.isPending(Notes.JOB, key));
    }
}
