package org.gradewatch.monitoring.programs.history;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.programs.ActionPreview;
import org.gradewatch.api.programs.HistoryEntry;
import org.gradewatch.monitoring.programs.Decision;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.standing.Caveats;
import org.gradewatch.monitoring.programs.standing.ProgramCaveats;
import org.gradewatch.standards.d1990.stages.ProgramState;
import org.gradewatch.standards.d1990.stages.StageEvent;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/** The one way a decision takes effect: history, state and alerts are written together, under the program's lock. */
@Singleton
public class Journal {
    private final Programs programs;
    private final HeldVersions versions;
    private final History history;
    private final ProgramAlerts alerts;
    private final ProgramJobs jobs;
    private final ProgramCaveats programCaveats;

    Journal(
            Programs programs,
            HeldVersions versions,
            History history,
            ProgramAlerts alerts,
            ProgramJobs jobs,
            ProgramCaveats programCaveats) {
        this.programs = programs;
        this.versions = versions;
        this.history = history;
        this.alerts = alerts;
        this.jobs = jobs;
        this.programCaveats = programCaveats;
    }

    /** Answers the program as it is afterwards. */
    public Program enter(Decision decision, Signature signature, Grounds evidence) {
        Program program = decision.program();
        if (!decision.events().isEmpty()) {
            program.requireActive();
        }
        List<Message> leadUp = new ArrayList<>();
        for (StageEvent event : decision.events()) {
            ProgramEntry before = ProgramEntry.of(program);
            ProgramState state = program.state().after(event, decision.at());
            program = program.with(subject(program, state.pinned()), state);
            Caveats caveats = programCaveats.of(program);
            Message summary = summary(event, state, caveats);
            HistoryEntry entry = history.append(
                    program, before, Decision.typeOf(event.getClass()), summary, event, signature, decision.at());
            StageAlerts.of(program, caveats, event, entry, leadUp, evidence).ifPresent(alerts::raise);
            leadUp.add(summary);
        }
        if (!decision.events().isEmpty()) {
            programs.saveState(program);
            jobs.advance(program.name());
        }
        if (!Objects.equals(program.state().clock(), decision.program().state().clock())) {
            jobs.checkClock(program.name());
        }
        return program;
    }

    /** What {@link #enter} would write in the history, and the alerts that it would raise. It stores nothing. */
    public List<ActionPreview.Step> forecast(Decision decision) {
        Program program = decision.program();
        List<ActionPreview.Step> steps = new ArrayList<>();
        for (StageEvent event : decision.events()) {
            program = program.with(program.subject(), program.state().after(event, decision.at()));
            Message summary = summary(event, program.state(), programCaveats.of(program));
            Account.Notice alert = Account.of(event).alert();
            steps.add(new ActionPreview.Step(
                    summary.text(), summary.unlessPlain(), alert == null ? null : alert.headline()));
        }
        return steps;
    }

    public static boolean alerts(Decision decision) {
        return decision.events().stream().anyMatch(event -> Account.of(event).alert() != null);
    }

    /** What tells of the clock carries its mark. */
    private static Message summary(StageEvent event, ProgramState after, Caveats caveats) {
        boolean ofClock = event instanceof StageEvent.ApprovalRecorded
                || event instanceof StageEvent.BaselinePinned
                || event instanceof StageEvent.MonitoringDue
                || event instanceof StageEvent.MonitoringOverdue
                || (event instanceof StageEvent.DesignValuesRevised revised
                        && Objects.requireNonNull(after.clock()).runsFrom().equals(revised.approvedOn()));
        Message summary = Account.of(event).summary();
        return ofClock && caveats.untestedApproval() != null
                ? Message.of("{} {}", summary, caveats.untestedApproval())
                : summary;
    }

    private String subject(Program program, @Nullable VersionId pinned) {
        if (pinned == null || pinned.equals(program.state().pinned())) {
            return program.subject();
        }
        List<String> species = Objects.requireNonNullElse(
                program.definition().species(), versions.get(pinned).published().species());
        return String.join(", ", species) + " " + program.definition().cell();
    }
}
