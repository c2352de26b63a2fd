package org.gradewatch.ingest.mills;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.mills.MillMatcher;
import org.gradewatch.api.mills.UnknownMill;
import org.gradewatch.platform.Omissions;
import org.gradewatch.platform.Worker;
import org.gradewatch.platform.database.AfterCommit;

/** The register in memory, so that an upload is warned without a query. Another replica's change takes seconds. */
@Singleton
public class KnownMills {
    private final Mills mills;
    private final AfterCommit afterCommit;
    private final Worker reader = new Worker("The reader of mills", Duration.ofSeconds(5), this::read);
    private volatile MillMatcher matcher = new MillMatcher(List.of());

    KnownMills(Mills mills, AfterCommit afterCommit) {
        this.mills = mills;
        this.afterCommit = afterCommit;
    }

    void start(@Observes StartupEvent startup) {
        read();
        reader.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        reader.stop();
    }

    /** It suggests no name from the register, since the sender may be a mill's own rig. */
    public Optional<String> warningOf(Collection<String> written) {
        MillMatcher now = matcher;
        List<String> unknown = written.stream()
                .filter(mill -> !now.isEmpty() && now.codeOf(mill).isEmpty())
                .toList();
        return unknown.isEmpty()
                ? Optional.empty()
                : Optional.of(UnknownMill.WARNING + Omissions.named(unknown)
                        + ". The pieces count all the same, and join their mill once it is registered.");
    }

    void follow(MillMatcher changed) {
        afterCommit.run(() -> set(changed));
    }

    private synchronized void set(MillMatcher changed) {
        matcher = changed;
    }

    private synchronized boolean read() {
        matcher = mills.matcher();
        return false;
    }
}
