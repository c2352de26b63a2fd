package org.gradewatch.reporting.home;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.gradewatch.platform.http.Problem;

/** Puts one page's questions to the services at the same time, and keeps why any has no answer. */
final class Inquiry {
    /** For all the answers together, so that a service that hangs does not hang the page. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Executor executor;
    private final long began = System.nanoTime();
    private final Map<String, String> unanswered = new LinkedHashMap<>();

    Inquiry(Executor executor) {
        this.executor = executor;
    }

    /** Asks at once. The supplier waits for the answer, which is absent if the question failed. */
    <T> Supplier<Optional<T>> ask(String subject, Supplier<T> question) {
        var answer = new FutureTask<>(question::get);
        executor.execute(answer);
        return () -> {
            try {
                return Optional.of(answer.get(PATIENCE.toNanos() - (System.nanoTime() - began), TimeUnit.NANOSECONDS));
            } catch (ExecutionException failed) {
                if (!(failed.getCause() instanceof Problem)) {
                    throw new IllegalStateException(failed.getCause());
                }
                unanswered.put(subject, String.valueOf(failed.getCause().getMessage()));
            } catch (TimeoutException late) {
                unanswered.put(subject, "Its service did not answer in time.");
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException(stopping);
            }
            return Optional.empty();
        };
    }

    /** The cause by subject, of the answers that have been waited for. */
    Map<String, String> unanswered() {
        return unanswered;
    }
}
