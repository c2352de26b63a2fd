package org.gradewatch.held;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gradewatch.platform.http.Problem;

/** The memory that all of a process's work on pieces shares. Work waits for its part in turn. */
@Singleton
final class MemoryBudget {
    /** For the service itself, its consumers, and requests that load no pieces. */
    private static final int RESERVED_MB = 128;

    private static final int LEAST_MB = 16;
    private static final int KB_PER_MB = 1024;
    /** Work that needs no more than a sixteenth may pass the queue, so that a verdict does not wait for six plans. */
    private static final int SMALL_SHARE = 16;

    private final int totalKb;
    private final boolean limitedBySetting;
    private final Duration patience;
    private final Semaphore freeKb;
    private final Semaphore placesInQueue;

    MemoryBudget(
            @ConfigProperty(name = "held.memory-mb") OptionalInt settingMb,
            @ConfigProperty(name = "held.wait-seconds") int waitSeconds,
            @ConfigProperty(name = "quarkus.datasource.jdbc.max-size") int connections,
            MeterRegistry meters) {
        int ofHeapMb = (int) Math.max(LEAST_MB, (Runtime.getRuntime().maxMemory() >> 20) - RESERVED_MB);
        int wantedMb = settingMb.orElse(ofHeapMb);
        if (wantedMb < 1) {
            throw new IllegalArgumentException("GRADEWATCH_WORK_MEMORY_MB must be 1 or more, and is " + wantedMb);
        }
        limitedBySetting = wantedMb < ofHeapMb;
        totalKb = Math.min(wantedMb, ofHeapMb) * KB_PER_MB;
        patience = Duration.ofSeconds(waitSeconds);
        freeKb = new Semaphore(totalKb, true);
        // Waiting work may hold a connection, and must leave some for the work that it waits for.
        placesInQueue = new Semaphore(Math.max(1, connections * 2 / 3));
        Gauge.builder("gradewatch.work.waiting", freeKb, Semaphore::getQueueLength)
                .description("Jobs and requests that wait for memory")
                .register(meters);
    }

    boolean canEverGive(long bytes) {
        return kilobytes(bytes) <= totalKb;
    }

    /** What an operator must set for work of that size. */
    String remedyFor(long bytes) {
        long neededMb = kilobytes(bytes) / KB_PER_MB + 1;
        // A quarter more, since the collector keeps part of the heap for itself and a sample may grow.
        long heapMb = (neededMb + RESERVED_MB) * 5 / 4;
        return limitedBySetting
                ? "raise GRADEWATCH_WORK_MEMORY_MB to " + neededMb + ", with a heap of " + heapMb + " MB"
                : "start gradewatch up with GRADEWATCH_SERVICE_JAVA_OPTS=-Xmx" + heapMb
                        + "m (in a container, raise the memory limit to " + 2 * heapMb + " MB)";
    }

    /** @throws Problem 503 if the queue is full, or the turn does not come in time */
    <T> T with(long bytes, Supplier<T> work) {
        int kb = Math.toIntExact(kilobytes(bytes));
        if (!(kb <= totalKb / SMALL_SHARE && freeKb.tryAcquire(kb)) && !waitFor(kb)) {
            throw Problem.unavailable("The service is busy with other large samples. Try again in a minute.");
        }
        try {
            return work.get();
        } finally {
            freeKb.release(kb);
        }
    }

    private boolean waitFor(int kb) {
        if (!placesInQueue.tryAcquire()) {
            return false;
        }
        try {
            return freeKb.tryAcquire(kb, patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            placesInQueue.release();
        }
    }

    private static long kilobytes(long bytes) {
        return (bytes + 1023) >> 10;
    }
}
