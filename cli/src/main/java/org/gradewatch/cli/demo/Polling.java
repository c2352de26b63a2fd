package org.gradewatch.cli.demo;

import java.time.Duration;
import java.util.function.Predicate;
import org.gradewatch.cli.CommandFailure;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.events.Json;

/** Waits for the services, which work through Kafka and so answer a moment late. */
final class Polling {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final Duration PAUSE = Duration.ofMillis(150);

    private Polling() {}

    static <T> T until(ApiClient api, String path, Class<T> type, String awaited, Predicate<T> holds) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        T answer = Json.read(api.get(path), type);
        while (!holds.test(answer)) {
            if (System.nanoTime() - deadline > 0) {
                throw new CommandFailure("Waited " + PATIENCE.toSeconds() + " s for " + awaited + ", but " + path
                        + " does not show it.");
            }
            try {
                Thread.sleep(PAUSE.toMillis());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CommandFailure("The demo was stopped.", e);
            }
            answer = Json.read(api.get(path), type);
        }
        return answer;
    }
}
