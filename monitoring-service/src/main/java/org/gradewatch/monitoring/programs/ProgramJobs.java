package org.gradewatch.monitoring.programs;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.gradewatch.platform.jobs.Jobs;

/** Asks for a program's stored work. */
@Singleton
public class ProgramJobs {
    public static final String ADVANCE = "program";
    public static final String CLOCK = "program-clock";
    public static final String YEARS = "program-years";

    /** An open sample is looked at this often, however fast its pieces come. Every piece is still looked at. */
    private static final Duration OPEN_SAMPLE_PERIOD = Duration.ofSeconds(2);

    private final Jobs jobs;

    ProgramJobs(Jobs jobs) {
        this.jobs = jobs;
    }

    public void advance(String program) {
        jobs.request(ADVANCE, program);
    }

    public void advanceSoon(String program) {
        jobs.requestWithin(ADVANCE, program, OPEN_SAMPLE_PERIOD);
    }

    public void advanceAt(String program, Instant when) {
        jobs.requestAt(ADVANCE, program, when);
    }

    public void judgePast(String program) {
        jobs.request(YEARS, program);
    }

    public void judgePastWithin(String program, Duration period) {
        jobs.requestWithin(YEARS, program, period);
    }

    public void checkClock(String program) {
        jobs.request(CLOCK, program);
    }

    public void checkClockAt(String program, Instant when) {
        jobs.requestAt(CLOCK, program, when);
    }
}
