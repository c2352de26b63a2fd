package org.gradewatch.monitoring.programs.verdicts;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.held.OpenSamplesGrew;
import org.gradewatch.held.SampleChanged;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.years.PastSamples;
import org.gradewatch.platform.jobs.JobHandler;
import org.gradewatch.platform.jobs.Jobs;

/**
 * Wakes the programs that a sample concerns. For a closed sample they are looked up in a job, after the arrival has
 * committed, or a program that was being set up at that moment could be missed.
 */
@Singleton
class SampleArrivals implements JobHandler {
    private final HeldSamples samples;
    private final PastSamples past;
    private final Programs programs;
    private final ProgramJobs programJobs;
    private final Jobs jobs;

    SampleArrivals(HeldSamples samples, PastSamples past, Programs programs, ProgramJobs programJobs, Jobs jobs) {
        this.past = past;
        this.samples = samples;
        this.programs = programs;
        this.programJobs = programJobs;
        this.jobs = jobs;
    }

    void on(@Observes SampleChanged change) {
        jobs.request(kind(), change.sample());
    }

    void on(@Observes OpenSamplesGrew grew) {
        programs.expecting(grew.samples(), grew.series()).forEach(programJobs::advanceSoon);
    }

    @Override
    public String kind() {
        return "program-sample";
    }

    @Override
    public void run(String sample) {
        List<String> series =
                samples.find(sample).map(HeldSample::series).stream().toList();
        Stream.concat(programs.expecting(List.of(sample), series).stream(), programs.buildingOn(sample).stream())
                .distinct()
                .forEach(programJobs::advance);
        past.programsOn(sample).forEach(programJobs::judgePast);
    }
}
