package org.gradewatch.monitoring.programs.actions;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import org.gradewatch.api.programs.Retirement;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.SampleQueue;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.history.History;
import org.gradewatch.monitoring.programs.results.ResultJournal;

/** Ends a program's watch for good. Its record stays. */
@Singleton
class Retiring {
    static final String SUMMARY = "The program was retired. It keeps its record, and judges and alerts no more.";

    private final Programs programs;
    private final SampleQueue queue;
    private final ResultJournal results;
    private final History history;
    private final Clock clock;

    Retiring(Programs programs, SampleQueue queue, ResultJournal results, History history, Clock clock) {
        this.programs = programs;
        this.queue = queue;
        this.results = results;
        this.history = history;
        this.clock = clock;
    }

    /** Retiring it again does nothing. */
    @Transactional
    void retire(String name, String by, String reason) {
        Program program = programs.lock(name);
        if (program.retired()) {
            return;
        }
        var retirement = new Retirement(by, clock.instant(), reason);
        var signature = new Signature(by, reason);
        results.setAside(program, signature, retirement.at());
        queue.of(program).forEach(queue::delete);
        programs.retire(program, retirement);
        history.append(program, "program_retired", SUMMARY, retirement, signature, retirement.at());
    }
}
