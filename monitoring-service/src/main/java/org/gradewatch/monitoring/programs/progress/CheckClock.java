package org.gradewatch.monitoring.programs.progress;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import org.gradewatch.monitoring.programs.Decision;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.history.Grounds;
import org.gradewatch.monitoring.programs.history.Journal;
import org.gradewatch.platform.jobs.JobHandler;
import org.gradewatch.standards.d1990.stages.Command;
import org.gradewatch.standards.d1990.stages.FiveYearClock;

/** Announces what the five-year clock has reached, and books its next run as a stored job, which outlives restarts. */
@Singleton
class CheckClock implements JobHandler {
    /** The database's clock, which starts jobs, may be ahead of ours. */
    private static final int LEAST_WAIT_SECONDS = 60;

    private final Programs programs;
    private final Journal journal;
    private final ProgramJobs jobs;
    private final Clock clock;

    CheckClock(Programs programs, Journal journal, ProgramJobs jobs, Clock clock) {
        this.clock = clock;
        this.programs = programs;
        this.journal = journal;
        this.jobs = jobs;
    }

    @Override
    public String kind() {
        return ProgramJobs.CLOCK;
    }

    @Override
    public void run(String name) {
        Program locked = programs.lock(name);
        if (locked.retired()) {
            return;
        }
        Instant now = clock.instant();
        Program program =
                journal.enter(Decision.on(locked, new Command.CheckClock(), now), Signature.AUTOMATIC, Grounds.NONE);
        Instant soonest = now.plusSeconds(LEAST_WAIT_SECONDS);
        Optional.ofNullable(program.state().clock())
                .flatMap(FiveYearClock::nextAnnouncement)
                .map(day -> day.atStartOfDay(ZoneOffset.UTC).toInstant())
                .ifPresent(next -> jobs.checkClockAt(name, next.isBefore(soonest) ? soonest : next));
    }
}
