package org.gradewatch.api.summaries;

import java.util.Objects;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.programs.ProgramView.Cycle;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/** How a program stands. The components that a {@link ProgramView} has too mean the same. */
public record ProgramSummary(
        String name,
        String subject,
        Stage stage,
        String status,
        @Nullable Message statusWording,
        String nextStep,
        boolean needsAttention,
        @Nullable Cycle clock,
        int verdictCount,
        @Nullable ShiftEvidence evidence,
        @Nullable UntestedCell untested) {
    public ProgramSummary {
        Objects.requireNonNull(stage, "stage");
    }

    public Message statusSaid() {
        return statusWording == null ? Message.plain(status) : statusWording;
    }
}
