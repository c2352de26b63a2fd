package org.gradewatch.reporting.home;

import java.time.LocalDate;
import org.gradewatch.api.composite.LineView;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.summaries.ProgramSummary;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/**
 * A program or a production line, as the home page lists it.
 *
 * @param stage absent for a production line
 * @param untested present if its cycle began with no test on record
 */
public record WatchedLumber(
        String page,
        String name,
        String subject,
        Gravity gravity,
        @Nullable Stage stage,
        Message status,
        Message nextStep,
        @Nullable LocalDate dueOn,
        @Nullable Message untested,
        boolean hasResults) {
    /** Gravest first. */
    public enum Gravity {
        /** In Stage 2 or 3: the design values are in doubt. */
        TROUBLE,
        /** Someone must act, though no loss is confirmed. */
        ATTENTION,
        NONE
    }

    static WatchedLumber of(ProgramSummary program) {
        Gravity gravity = switch (program.stage()) {
            case MONITORING -> program.needsAttention() ? Gravity.ATTENTION : Gravity.NONE;
            case CONFIRMING -> Gravity.ATTENTION;
            case EVALUATION, REASSESSMENT -> Gravity.TROUBLE;
        };
        ProgramView.Cycle clock = program.clock();

        return new WatchedLumber(
                Urls.of("/programs/{}", program.name()),
                program.name(),
                program.subject(),
                gravity,
                program.stage(),
                program.statusSaid(),
                Message.plain(program.nextStep()),
                clock == null ? null : clock.dueOn(),
                clock == null ? null : clock.noteWording(),
                program.verdictCount() > 0 && program.untested() != UntestedCell.ADVICE_ONLY);
    }

    static WatchedLumber of(LineView line) {
        return new WatchedLumber(
                Urls.of("/composite/lines/{}", line.name()),
                line.name(),
                line.product(),
                line.needsAttention() ? Gravity.ATTENTION : Gravity.NONE,
                null,
                line.statusSaid(),
                line.nextStepSaid(),
                line.clock().dueOn(),
                null,
                line.lotCount() > 0);
    }

    public boolean confirming() {
        return stage == Stage.CONFIRMING;
    }
}
