package org.gradewatch.monitoring.programs.baselines;

import jakarta.inject.Singleton;
import org.gradewatch.events.EventType;
import org.gradewatch.events.VersionPublished;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.platform.inbox.EventHandler;
import org.gradewatch.platform.jobs.JobHandler;
import org.gradewatch.platform.jobs.Jobs;

/** Keeps each published version, and once that has committed wakes the programs that may be waiting for it. */
@Singleton
class VersionArrivals implements EventHandler<VersionPublished>, JobHandler {
    private final HeldVersions versions;
    private final Programs programs;
    private final ProgramJobs programJobs;
    private final Jobs jobs;

    VersionArrivals(HeldVersions versions, Programs programs, ProgramJobs programJobs, Jobs jobs) {
        this.versions = versions;
        this.programs = programs;
        this.programJobs = programJobs;
        this.jobs = jobs;
    }

    @Override
    public EventType<VersionPublished> type() {
        return VersionPublished.TYPE;
    }

    @Override
    public void handle(VersionPublished version) {
        versions.hold(version);
        jobs.request(kind(), version.study());
    }

    @Override
    public String kind() {
        return "program-version";
    }

    @Override
    public void run(String study) {
        programs.awaitingVersionOf(study).forEach(programJobs::advance);
    }
}
