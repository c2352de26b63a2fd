package org.gradewatch.platform.jobs;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.gradewatch.platform.Worker;
import org.gradewatch.platform.database.AfterCommit;
import org.gradewatch.platform.database.Failures;
import org.gradewatch.platform.database.Sql;

/** Stored requests for work. A request is a new row in the caller's transaction, so it never waits for a running job. */
@Singleton
public class Jobs {
    private final Sql sql;
    private final AfterCommit afterCommit;
    private final Clock clock;
    private final List<Worker> workers = new CopyOnWriteArrayList<>();
    private final Runnable wakeWorkers = this::wakeAll;

    record Job(String kind, String key) {}

    Jobs(Sql sql, AfterCommit afterCommit, Clock clock) {
        this.clock = clock;
        this.sql = sql;
        this.afterCommit = afterCommit;
    }

    public void request(String kind, String key) {
        afterCommit.run(wakeWorkers);
        sql.update("insert into job (kind, key, due_at) values (?, ?, ?)", kind, key, clock.instant());
    }

    /** For work that is asked for very often: all requests within one such period share a run at its end. */
    public void requestWithin(String kind, String key, Duration period) {
        sql.update("""
                insert into job (kind, key, due_at)
                select ?, ?, date_bin(period, ?::timestamptz, 'epoch') + period
                from (select ? * interval '1 millisecond' as period) given""", kind, key, clock.instant(), period.toMillis());
    }

    /** Adds a run at that time, and cancels no other. */
    public void requestAt(String kind, String key, Instant when) {
        afterCommit.run(wakeWorkers);
        // A twin that is nearly due could run before this transaction commits, so only a distant one counts.
        sql.update("""
                insert into job (kind, key, due_at)
                select * from (values (?, ?, ?::timestamptz)) as given (kind, key, due_at)
                where not exists (
                  select from job where (kind, key, due_at) = (given.kind, given.key, given.due_at)
                    and due_at > ?)""", kind, key, when, clock.instant().plus(Duration.ofHours(1)));
    }

    /** Whether a run is under way, has failed, or is due within a minute. */
    public boolean isPending(String kind, String key) {
        return sql.number("""
                        select exists (select from job where kind = ? and key = ?
                          and (due_at < ? or failures > 0))::int""", kind, key, clock.instant().plusSeconds(60)) == 1;
    }

    public long dueCount() {
        return sql.number("select count(distinct (kind, key)) from job where due_at <= ?", clock.instant());
    }

    public long failingCount() {
        return sql.number("select count(distinct (kind, key)) from job where failures > 0");
    }

    private void wakeAll() {
        workers.forEach(Worker::wake);
    }

    void wakeOnRequest(Worker worker) {
        workers.add(worker);
    }

    List<Job> longestDue(int most) {
        return sql.list(
                "select kind, key from job where due_at <= ? group by 1, 2 order by min(due_at) limit ?",
                row -> new Job(row.text("kind"), row.text("key")),
                clock.instant(),
                most);
    }

    /** Takes the job's due requests. They come back if the transaction rolls back. */
    boolean claim(Job job) {
        return sql.tryLock("job " + job.kind() + " " + job.key())
                && sql.update(
                                "delete from job where kind = ? and key = ? and due_at <= ?",
                                job.kind(),
                                job.key(),
                                clock.instant())
                        > 0;
    }

    /** Waits 1, 2, 4 … seconds, and at most five minutes. */
    void postpone(Job job, Exception cause) {
        Instant now = clock.instant();
        sql.update("""
                update job set failures = failures + 1, last_failure = ?,
                  due_at = ?::timestamptz + least(power(2, least(failures, 9)), 300) * interval '1 second'
                where kind = ? and key = ? and due_at <= ?""", Failures.describe(cause), now, job.kind(), job.key(), now);
    }
}
