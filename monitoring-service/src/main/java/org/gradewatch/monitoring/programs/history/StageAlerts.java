package org.gradewatch.monitoring.programs.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.alerts.AlertFigures;
import org.gradewatch.api.programs.HistoryEntry;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.events.Json;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.standing.Caveats;
import org.gradewatch.monitoring.programs.standing.ProgramStanding;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.d1990.stages.StageEvent;
import org.gradewatch.standards.d1990.stages.Stages;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/** Words the alert for a stage event. */
final class StageAlerts {

    private record Details(
            int version,
            Stage stage,
            List<String> samples,
            List<AlertFigures.Tested> results,
            List<AlertFigures.Revised> values,
            @Nullable LocalDate dueOn) {}

    private StageAlerts() {}

    /**
     * @param program as it is after the event
     * @param leadUp the summaries of earlier events of the same decision, such as a waiver
     */
    static Optional<AlertRaised> of(
            Program program,
            Caveats caveats,
            StageEvent event,
            HistoryEntry entry,
            List<Message> leadUp,
            Grounds evidence) {
        Account account = Account.of(event);
        Account.Notice notice = account.alert();
        if (notice == null) {
            return Optional.empty();
        }
        LocalDate dueOn = dueOn(event);
        List<String> samples = account.samples();
        return Optional.of(new AlertRaised(
                AlertRaised.idFor(notice.type(), program.name(), cause(samples, dueOn, entry)),
                notice.type(),
                program.name(),
                program.study(),
                samples.size() == 1 ? samples.get(0) : null,
                program.subject(),
                notice.headline(),
                message(program, event, entry, leadUp, evidence)
                        .then(
                                caveats.newerVersion() == null || event instanceof StageEvent.VersionDeclined
                                        ? ""
                                        : " " + caveats.newerVersion().message()),
                ProgramAlerts.clause(notice.clause()),
                nextStep(program, caveats, event, entry),
                Json.tree(new Details(
                        program.pinned().version(),
                        program.state().stage(),
                        samples,
                        evidence.tests(),
                        evidence.revisions(),
                        dueOn)),
                entry.at()));
    }

    private static String nextStep(Program program, Caveats caveats, StageEvent event, HistoryEntry entry) {
        if (dueOn(event) != null) {
            return ProgramStanding.RENEW;
        }
        return ProgramStanding.of(program, caveats, Stages.dayOf(entry.at())).nextStep();
    }

    /** Samples and deadlines give the same id however often they are met; an action is a cause of its own. */
    private static String cause(List<String> samples, @Nullable LocalDate dueOn, HistoryEntry entry) {
        if (dueOn != null) {
            return "due " + dueOn;
        }
        return samples.isEmpty() ? "entry " + entry.number() : "samples " + String.join(" ", samples);
    }

    private static Message message(
            Program program, StageEvent event, HistoryEntry entry, List<Message> leadUp, Grounds evidence) {
        List<Object> sentences = new ArrayList<>(leadUp);
        sentences.add(entry.said());
        if (event instanceof StageEvent.DesignValuesRevised) {
            evidence.valuesInWords(program.definition().cell()).forEach(sentences::add);
        } else {
            evidence.flawsInWords().forEach(sentences::add);
            if (!(event instanceof StageEvent.VersionDeclined)) {
                evidence.resultsInWords().forEach(sentences::add);
                if (program.definition().untested() == UntestedCell.SIZE_MODEL
                        && !evidence.cells().isEmpty()) {
                    sentences.add("The baseline's other sizes were compared, through the size model.");
                }
            }
        }
        if (event instanceof StageEvent.FoundInconclusive open && open.finding().shortfall()) {
            evidence.shortfallsInWords().forEach(sentences::add);
        }
        if (entry.reason() != null) {
            sentences.add("Reason given by " + entry.by() + ": " + entry.reason());
        }
        return Message.joined(" ", sentences);
    }

    private static @Nullable LocalDate dueOn(StageEvent event) {
        if (event instanceof StageEvent.MonitoringDue due) {
            return due.dueOn();
        }
        return event instanceof StageEvent.MonitoringOverdue overdue ? overdue.dueOn() : null;
    }
}
