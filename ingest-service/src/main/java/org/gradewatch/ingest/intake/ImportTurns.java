package org.gradewatch.ingest.intake;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.transaction.Status;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.gradewatch.ingest.samples.Samples;

/**
 * Gives an import a transaction of its own, with its sample locked. One that waits for its sample holds neither a
 * permit nor a connection, so it holds up no import of another sample.
 */
@Singleton
class ImportTurns {
    /** Leaves database connections and memory for the rigs while files are imported. */
    private static final int MOST_AT_ONCE = 4;

    private static final Duration LOOK_EVERY = Duration.ofMillis(50);

    private final Semaphore permits = new Semaphore(MOST_AT_ONCE, true);
    private final LoadingCache<String, Lock> queues =
            Caffeine.newBuilder().weakValues().build(name -> new ReentrantLock(true));
    private final AtomicInteger waiting;
    private final Samples samples;

    ImportTurns(Samples samples, MeterRegistry meters) {
        this.samples = samples;
        this.waiting = new AtomicInteger();
        Gauge.builder("gradewatch.imports.waiting", waiting, AtomicInteger::get)
                .description("Imports that wait for their turn")
                .register(meters);
    }

    <T> T commit(SpecimenSource.SourceName to, Supplier<T> work) {
        return inTurn(to, work, true);
    }

    <T> T rollBack(SpecimenSource.SourceName to, Supplier<T> work) {
        return inTurn(to, work, false);
    }

    private <T> T inTurn(SpecimenSource.SourceName to, Supplier<T> work, boolean keep) {
        Lock queue = queues.get(to.text());
        waiting.incrementAndGet();
        queue.lock();
        try {
            begin(to);
            try {
                T result = work.get();
                if (keep) {
                    QuarkusTransaction.commit();
                }
                return result;
            } finally {
                end();
            }
        } finally {
            queue.unlock();
        }
    }

    /** Returns with a permit, a transaction and the lock, which another replica or a closing may have just now. */
    private void begin(SpecimenSource.SourceName to) {
        try {
            while (!tryBegin(to)) {
                LockSupport.parkNanos(LOOK_EVERY.toNanos());
            }
        } finally {
            waiting.decrementAndGet();
        }
    }

    private boolean tryBegin(SpecimenSource.SourceName to) {
        boolean locked = false;
        permits.acquireUninterruptibly();
        try {
            QuarkusTransaction.begin();
            locked = !samples.tryLock(List.of(to.text())).isEmpty();
            return locked;
        } finally {
            if (!locked) {
                end();
            }
        }
    }

    private void end() {
        try {
            if (QuarkusTransaction.getStatus() != Status.STATUS_NO_TRANSACTION) {
                QuarkusTransaction.rollback();
            }
        } finally {
            permits.release();
        }
    }
}
