package org.gradewatch.monitoring.lines.lots;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.gradewatch.held.SampleChanged;
import org.gradewatch.monitoring.lines.Lines;
import org.gradewatch.platform.jobs.JobHandler;
import org.gradewatch.platform.jobs.Jobs;

/**
 * Wakes the lines that a closed sample belongs to. They are looked up in a job, after the change has committed, so
 * that a line set up at the same moment cannot be missed.
 */
@Singleton
class SampleRouting implements JobHandler {
    private final LineSamples samples;
    private final Jobs jobs;

    SampleRouting(LineSamples samples, Jobs jobs) {
        this.samples = samples;
        this.jobs = jobs;
    }

    void on(@Observes SampleChanged changed) {
        jobs.request(kind(), changed.sample());
    }

    @Override
    public String kind() {
        return "production-sample";
    }

    @Override
    public void run(String sample) {
        samples.productsWatching(sample).forEach(product -> jobs.request(Lines.JOB, product));
    }
}
