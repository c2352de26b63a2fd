package org.gradewatch.monitoring.programs.together;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.api.programs.Watching;
import org.gradewatch.monitoring.programs.Decision;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.history.Grounds;
import org.gradewatch.monitoring.programs.history.History;
import org.gradewatch.monitoring.programs.history.Journal;
import org.gradewatch.monitoring.programs.standing.WatchedValues;
import org.gradewatch.standards.d1990.stages.Command;
import org.gradewatch.standards.working.Message;

/** When the approved values that a program watches against change, tells its history and sets its five-year clock. */
@Singleton
class ApprovalEffects {
    private final Programs programs;
    private final HeldVersions versions;
    private final WatchedValues watched;
    private final History history;
    private final Journal journal;
    private final ProgramJobs jobs;
    private final Clock clock;

    private record Before(Program program, List<Watching.WatchedValue> values, Optional<LocalDate> approvedOn) {}

    ApprovalEffects(
            Programs programs,
            HeldVersions versions,
            WatchedValues watched,
            History history,
            Journal journal,
            ProgramJobs jobs,
            Clock clock) {
        this.programs = programs;
        this.versions = versions;
        this.watched = watched;
        this.history = history;
        this.journal = journal;
        this.jobs = jobs;
        this.clock = clock;
    }

    /** Makes a change that may bear on the programs of these studies, while it holds their locks. */
    void around(List<String> studies, Signature signature, Runnable change) {
        List<Before> all = programs.active().stream()
                .filter(program -> studies.contains(program.study()))
                .flatMap(program -> programs.lockIfPresent(program.name()).stream())
                .map(program -> new Before(program, watched.valuesOf(program), approvedOn(program)))
                .toList();
        change.run();
        all.forEach(before -> follow(before, signature));
    }

    private void follow(Before before, Signature signature) {
        Program program = before.program();
        jobs.advance(program.name());
        List<Watching.WatchedValue> values = watched.valuesOf(program);
        Optional<LocalDate> approvedOn = approvedOn(program);
        if (values.equals(before.values()) && approvedOn.equals(before.approvedOn())) {
            return;
        }
        Instant now = clock.instant();
        String which = approvedOn
                .map(day -> Message.of("the values approved on {day}", day).text())
                .orElse("the values of " + program.pinned());
        history.append(
                program,
                "watched_values_changed",
                "From now on the program watches against " + which + ".",
                Map.of("values", values),
                signature,
                now);
        approvedOn
                .filter(day -> startsCycle(before, day))
                .ifPresent(day -> journal.enter(
                        Decision.on(
                                program,
                                program.state().underWay()
                                        ? new Command.RecordApproval(day)
                                        : new Command.Begin(program.pinned(), day),
                                now),
                        signature,
                        Grounds.NONE));
    }

    /** An earlier day counts only in place of the day of publishing, which merely stood in for one, or of a day that it corrects. */
    private boolean startsCycle(Before before, LocalDate day) {
        Program program = before.program();
        LocalDate runsFrom = Objects.requireNonNull(program.state().clock()).runsFrom();
        boolean neverApproved = program.state().past().approvedOn() == null
                && program.definition().approvedOn() == null
                && versions.get(program.pinned()).published().approvedOn() == null;
        return day.isAfter(runsFrom)
                || (day.isBefore(runsFrom)
                        && (neverApproved || before.approvedOn().equals(Optional.of(runsFrom))));
    }

    private Optional<LocalDate> approvedOn(Program program) {
        return Optional.ofNullable(program.state().pinned())
                .flatMap(versions::find)
                .flatMap(version -> version.approvedOn(program.definition().cell()));
    }
}
