package org.gradewatch.api.summaries;

import org.gradewatch.api.programs.ProgramView;
import org.jspecify.annotations.Nullable;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.d1990.stages.Stage;
import java.util.Objects;


/** How a program stands. The components that a {@link ProgramView} has too mean the same. */
public record ProgramSummary(String name, String subject, Stage stage, String status, @Nullable Message statusWording, String nextStep, boolean needsAttention, ProgramView.@Nullable Cycle clock, int verdictCount, @Nullable ShiftEvidence evidence) {
 public ProgramSummary { Objects.requireNonNull(stage, "stage"); }

 public Message statusSaid() { return statusWording == null ? Message.plain(status) : statusWording; }
}
