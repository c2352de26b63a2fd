package org.gradewatch.monitoring.signoffs;

import jakarta.inject.Singleton;
import org.gradewatch.events.EventType;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.events.SignedOff;
import org.gradewatch.monitoring.lines.Lines;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.platform.inbox.EventHandler;
import org.gradewatch.platform.jobs.JobHandler;
import org.gradewatch.platform.jobs.Jobs;
import org.gradewatch.platform.signoffs.SignOffs;

/** Keeps the sign-offs of versions, which may come before the versions do, and wakes what waits for them. */
@Singleton
class SignOffArrivals implements EventHandler<SignedOff>, JobHandler {
    private static final String EVERY_STUDY = "*";

    private final Sql sql;
    private final SignOffs signOffs;
    private final Jobs jobs;

    SignOffArrivals(Sql sql, SignOffs signOffs, Jobs jobs) {
        this.sql = sql;
        this.signOffs = signOffs;
        this.jobs = jobs;
    }

    @Override
    public EventType<SignedOff> type() {
        return SignedOff.TYPE;
    }

    @Override
    public void handle(SignedOff event) {
        SignOffSubject subject = event.subject();
        if (subject.kind().isVersion()) {
            signOffs.keep(event);
            jobs.request(subject.kind() == SignOffSubject.Kind.STUDY ? kind() : Lines.JOB, subject.name());
        }
    }

    void wakeAll() {
        jobs.request(kind(), EVERY_STUDY);
        sql.list("select product from production_line", row -> row.text("product"))
                .forEach(product -> jobs.request(Lines.JOB, product));
    }

    @Override
    public String kind() {
        return "program-sign-off";
    }

    /** A job, so that the sign-off has committed and a program being set up at that moment is not missed. */
    @Override
    public void run(String study) {
        sql.list(
                        "select name from program where ? or study = ? or stage = 'reassessment'",
                        row -> row.text("name"),
                        study.equals(EVERY_STUDY),
                        study)
                .forEach(program -> jobs.request(ProgramJobs.ADVANCE, program));
    }
}
