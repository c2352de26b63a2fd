package org.gradewatch.monitoring.programs.progress;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.monitoring.programs.Decision;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.baselines.ProgramBaselines;
import org.gradewatch.monitoring.programs.baselines.TestedCells;
import org.gradewatch.monitoring.programs.history.Grounds;
import org.gradewatch.monitoring.programs.history.Journal;
import org.gradewatch.monitoring.programs.judgements.ProgramRoom;
import org.gradewatch.monitoring.signoffs.SignOffGate;
import org.gradewatch.standards.d1990.stages.Command;
import org.gradewatch.standards.working.InvalidInputException;

/** Gives a program its first baseline. Until that has been used, a version that was still on its way replaces it. */
@Singleton
public class Pinning {
    private final HeldVersions versions;
    private final ProgramBaselines baselines;
    private final Journal journal;
    private final ProgramRoom room;
    private final SignOffGate gate;
    private final TestedCells tested;

    Pinning(
            HeldVersions versions,
            ProgramBaselines baselines,
            Journal journal,
            ProgramRoom room,
            SignOffGate gate,
            TestedCells tested) {
        this.tested = tested;
        this.gate = gate;
        this.versions = versions;
        this.baselines = baselines;
        this.journal = journal;
        this.room = room;
    }

    /**
     * Answers the program with its baseline, or nothing while it must wait.
     *
     * @throws InvalidInputException if the version lacks the program's cell, species or properties
     */
    public Optional<Program> pin(Program program, Instant now) {
        if (program.state().underWay()) {
            return Optional.of(program);
        }
        return baselines
                .wanted(program)
                .filter(id -> !gate.holdsBack(SignOffSubject.of(id)))
                .flatMap(versions::find)
                .filter(version -> room.admits(program, version, List.of(), now))
                .map(version -> version.id().equals(program.state().pinned()) ? program : begin(program, version, now));
    }

    private Program begin(Program program, HeldVersion version, Instant now) {
        tested.requireNeeded(version, program.definition());
        baselines.in(version, program);
        LocalDate approvedOn = Objects.requireNonNullElse(
                program.definition().approvedOn(),
                version.approvedOn(program.definition().cell())
                        .orElse(version.published().cycleStart()));
        return journal.enter(
                Decision.on(program, new Command.Begin(version.id(), approvedOn), now),
                Signature.AUTOMATIC,
                Grounds.NONE);
    }
}
