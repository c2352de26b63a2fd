package org.gradewatch.monitoring;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.jobs.Jobs;

/** What a program's or a line's job had to leave undone, for its page to tell. */
@Singleton
public class StalledWork {
    public static final String NEXT_STEP =
            "Take back a sample that was given by mistake, or have the service given more memory. It then goes on by itself.";

    /** So that the work goes on after a restart with more memory. */
    private static final Duration RETRY_PERIOD = Duration.ofMinutes(1);

    private final Sql sql;
    private final Jobs jobs;

    StalledWork(Sql sql, Jobs jobs) {
        this.sql = sql;
        this.jobs = jobs;
    }

    /** At the start of each run of the job. */
    public void forget(String kind, String key) {
        sql.update("delete from stalled_work where kind = ? and key = ?", kind, key);
    }

    public void note(String kind, String key, String reason) {
        sql.update("insert into stalled_work values (?, ?, ?) on conflict do nothing", kind, key, reason);
        jobs.requestWithin(kind, key, RETRY_PERIOD);
    }

    /** In whole sentences. */
    public Optional<String> reasons(String kind, String key) {
        List<String> reasons = sql.list(
                "select reason from stalled_work where kind = ? and key = ? order by reason",
                row -> row.text("reason"),
                kind,
                key);
        return reasons.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", reasons));
    }

    /** The keys of all such work of one kind. */
    public Set<String> subjects(String kind) {
        return Set.copyOf(sql.list("select key from stalled_work where kind = ?", row -> row.text("key"), kind));
    }
}
