package org.gradewatch.monitoring.programs.setup;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.history.History;
import org.gradewatch.monitoring.programs.progress.Pinning;
import org.gradewatch.monitoring.programs.series.SeriesFit;
import org.gradewatch.platform.http.Problem;

/** Sets a program up, or corrects one that has judged nothing. */
@Singleton
public class ProgramSetup {
    private final Programs programs;
    private final Pinning pinning;
    private final History history;
    private final ProgramJobs jobs;
    private final Clock clock;
    private final SeriesFit seriesFit;

    ProgramSetup(
            Programs programs, Pinning pinning, History history, ProgramJobs jobs, Clock clock, SeriesFit seriesFit) {
        this.seriesFit = seriesFit;
        this.clock = clock;
        this.programs = programs;
        this.pinning = pinning;
        this.history = history;
        this.jobs = jobs;
    }

    @Transactional
    public void put(String name, ProgramDefinition definition, String by) {

        Instant now = clock.instant();
        DefinitionChecks.check(definition, now);
        Optional<Program> existing = programs.lockIfPresent(name);
        if (existing.filter(program -> program.definition().equals(definition) && program.fault() == null)
                .isPresent()) {
            return;
        }
        if (existing.filter(program -> !program.changeable()).isPresent()) {
            throw Problem.conflict("The program " + name + " is under way, so what it watches can no longer change."
                    + " Retire it and set up another, or move it to another version.");
        }
        Program program = programs.setUp(name, definition, now);
        history.appendSetUp(
                program,
                existing.orElse(null),
                "The program was set up to watch " + definition.cell() + " of the study " + definition.study() + ".",
                new Signature(by, null),
                now);
        seriesFit.require(pinning.pin(program, now).orElse(program));
        jobs.advance(name);
        jobs.advanceSoon(name);
    }
}
