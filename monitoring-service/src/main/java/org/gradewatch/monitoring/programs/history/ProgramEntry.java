package org.gradewatch.monitoring.programs.history;

import java.util.Objects;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/** A program as the audit trail shows it, before or after a step of its history. */
record ProgramEntry(
        @Nullable String summary,
        @Nullable Message wording,
        Stage stage,
        @Nullable String baseline,
        @Nullable Object details) {
    static ProgramEntry of(Program program) {
        return new ProgramEntry(
                null,
                null,
                program.state().stage(),
                Objects.toString(program.state().pinned(), null),
                null);
    }

    ProgramEntry with(Object more) {
        return new ProgramEntry(summary, wording, stage, baseline, more);
    }

    ProgramEntry saying(Message said) {
        return new ProgramEntry(said.text(), said.unlessPlain(), stage, baseline, details);
    }
}
