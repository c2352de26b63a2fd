package org.gradewatch.ingest.intake;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.gradewatch.platform.Worker;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.database.Failures;
import org.gradewatch.platform.http.Problem;
import org.jboss.logging.Logger;

/** Stores the small uploads that wait at one moment in one transaction, so that many rigs share one disk flush. */
@Singleton
class SharedCommit {
    private static final Logger LOG = Logger.getLogger(SharedCommit.class);
    private static final int MOST_TOGETHER = 200;
    private static final int LONGEST_WAIT_SECONDS = 30;

    /** With several senders at work, a pause lets more gather, and spares the processor many small transactions. */
    private static final int GATHERING_MS = 15;

    private final Sources sources;
    private final Archiving archiving;
    private final AuditTrail trail;
    private final BlockingQueue<WaitingUpload> queue = new LinkedBlockingQueue<>();
    private final Worker writer = new Worker("The archive's writer", Duration.ofSeconds(1), this::round);

    private record WaitingUpload(Consignment consignment, CompletableFuture<Boolean> stored) {}

    SharedCommit(Sources sources, Archiving archiving, AuditTrail trail) {
        this.trail = trail;
        this.sources = sources;
        this.archiving = archiving;
    }

    void start(@Observes StartupEvent startup) {
        writer.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        writer.stop();
    }

    /** Waits for the commit. Empty means that nothing was stored, and the rows need a transaction of their own. */
    Optional<UploadTally> store(SpecimenSource.SourceName to, Sender sender, List<SentRow> rows) {
        var waiting = new WaitingUpload(
                new Consignment(to, sender, rows, new UploadTally(), null), new CompletableFuture<>());
        queue.add(waiting);
        writer.wake();
        try {
            boolean stored = waiting.stored()
                    .orTimeout(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)
                    .join();
            return stored ? Optional.of(waiting.consignment().tally()) : Optional.empty();
        } catch (CompletionException e) {
            queue.remove(waiting);
            throw Problem.unavailable("The database is not answering. Send the same specimens again shortly.");
        }
    }

    private boolean round() throws InterruptedException {
        List<WaitingUpload> group = new ArrayList<>();
        if (queue.drainTo(group, MOST_TOGETHER) == 0) {
            return false;
        }
        try {
            Set<SpecimenSource.SourceName> stored =
                    QuarkusTransaction.requiringNew().call(() -> storeReady(group));
            group.forEach(one ->
                    one.stored().complete(stored.contains(one.consignment().to())));
        } catch (RuntimeException e) {
            LOG.warnf("A shared commit failed: %s", e);
            if (Failures.isPassing(e)) {
                group.forEach(one -> one.stored().completeExceptionally(e));
            } else {
                // Each now tries alone, so that one sender's fault fails no other.
                group.forEach(one -> one.stored().complete(false));
            }
        }
        if (group.size() > 2) {
            Thread.sleep(GATHERING_MS);
        }
        return true;
    }

    private Set<SpecimenSource.SourceName> storeReady(List<WaitingUpload> group) {
        List<Consignment> consignments =
                group.stream().map(WaitingUpload::consignment).toList();
        List<SpecimenSource> ready =
                sources.lockReady(consignments.stream().map(Consignment::to).toList());
        Set<SpecimenSource.SourceName> names =
                ready.stream().map(SpecimenSource::name).collect(Collectors.toSet());
        if (!ready.isEmpty()) {
            archiving.store(
                    ready,
                    consignments.stream()
                            .filter(one -> names.contains(one.to()))
                            .toList());
        }
        for (WaitingUpload upload : group) {
            Consignment one = upload.consignment();
            if (one.sender().isPerson() && names.contains(one.to())) {
                one.tally()
                        .change(one.to())
                        .ifPresent(change -> trail.record(one.sender().name(), change));
            }
        }
        return names;
    }
}
