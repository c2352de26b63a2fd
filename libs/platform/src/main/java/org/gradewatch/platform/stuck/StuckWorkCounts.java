package org.gradewatch.platform.stuck;

import jakarta.inject.Singleton;
import org.gradewatch.api.summaries.StuckWork;
import org.gradewatch.platform.inbox.ParkedEvents;
import org.gradewatch.platform.jobs.Jobs;

/** Counts what this service cannot get on with. */
@Singleton
public class StuckWorkCounts {
    private final ParkedEvents parked;
    private final Jobs jobs;

    StuckWorkCounts(ParkedEvents parked, Jobs jobs) {
        this.parked = parked;
        this.jobs = jobs;
    }

    public StuckWork now() {
        return new StuckWork(parked.waiting(), jobs.failingCount());
    }
}
