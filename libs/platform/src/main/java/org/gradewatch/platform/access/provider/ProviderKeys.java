package org.gradewatch.platform.access.provider;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.gradewatch.platform.http.Problem;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps up with a provider's keys on one thread, so that no request holds a thread while the provider hangs. Callers
 * who come too soon share the next reading rather than being refused: made-up keys cannot crowd out a real new one.
 */
final class ProviderKeys implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(ProviderKeys.class);
    private static final Duration BETWEEN_READINGS = Duration.ofMillis(500);
    /** How long a withdrawn key can go unnoticed. */
    private static final Duration FRESH = Duration.ofSeconds(30);
    /** How long the last keys serve while the provider is down. */
    private static final Duration USABLE = Duration.ofHours(1);

    private final ProviderSettings provider;
    private final Clock clock;
    private final ScheduledExecutorService reader = Executors.newSingleThreadScheduledExecutor(work -> {
        var thread = new Thread(work, "The reader of the provider's keys");
        thread.setDaemon(true);
        return thread;
    });

    private @Nullable CompletableFuture<Published> next;
    private long nextAllowedNanos = System.nanoTime();
    private volatile @Nullable Reading last;
    private volatile @Nullable String trouble;

    private record Reading(Published published, Instant at) {}

    ProviderKeys(ProviderSettings provider, Clock clock) {
        this.provider = provider;
        this.clock = clock;
    }

    /** Fails with a 503 if the provider is down and no keys are left to go by. */
    CompletableFuture<Published> current() {
        Reading known = last;
        Duration age = known == null
                ? USABLE
                : Duration.between(known.at(), clock.instant()).abs();
        if (known == null || age.compareTo(USABLE) >= 0) {
            return anew();
        }
        if (age.compareTo(FRESH) < 0) {
            return CompletableFuture.completedFuture(known.published());
        }
        boolean wasDown = trouble != null;
        CompletableFuture<Published> reading = anew().exceptionally(down -> known.published());
        return wasDown ? CompletableFuture.completedFuture(known.published()) : reading;
    }

    /** A reading that begins after this call. Fails with a 503 if the provider is down. */
    @SuppressWarnings("FutureReturnValueIgnored") // the reading completes its own future
    synchronized CompletableFuture<Published> anew() {
        if (next == null) {
            var reading = new CompletableFuture<Published>();
            next = reading;
            reader.schedule(() -> read(reading), nextAllowedNanos - System.nanoTime(), TimeUnit.NANOSECONDS);
        }
        // A copy, since a caller that hangs up cancels its future.
        return next.copy();
    }

    private void read(CompletableFuture<Published> reading) {
        synchronized (this) {
            next = null;
            nextAllowedNanos = System.nanoTime() + BETWEEN_READINGS.toNanos();
        }
        try {
            Published published = Published.readFrom(provider);
            last = new Reading(published, clock.instant());
            if (trouble != null) {
                LOG.infof("The identity provider %s answers again", provider.issuer());
                trouble = null;
            }
            reading.complete(published);
        } catch (IOException | RuntimeException e) {
            String cause = String.valueOf(e.getMessage());
            if (!cause.equals(trouble)) {
                LOG.warnf("The keys of the identity provider are out of reach: %s", cause);
            }
            trouble = cause;
            reading.completeExceptionally(Problem.unavailable("The identity provider is not answering, so its token"
                    + " cannot be checked. Send the same request again shortly."));
        }
    }

    @Override
    public void close() {
        reader.shutdownNow();
    }
}
