package org.gradewatch.api.programs;

import java.util.List;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/**
 * What an action would do if it were taken now.
 *
 * @param steps what it would enter in the history at once, each with its alert
 * @param branches what follows once samples that it names are judged, which no preview does
 * @param cautions what an engineer may not have meant
 * @param values old beside new, if the program would move to another version
 */
public record ActionPreview(
        Stage stageBefore,
        Stage stageAfter,
        List<Step> steps,
        List<Branch> branches,
        List<String> cautions,
        List<ValueChange> values) {
    /** @param alert its headline; absent if nobody is told */
    public record Step(
            String summary,
            @Nullable Message wording,
            @Nullable String alert) {
        public Message said() {
            return wording == null ? Message.plain(summary) : wording;
        }
    }

    public record Branch(String condition, Stage stageAfter, boolean alerts) {}

    public boolean movesStage() {
        return stageBefore != stageAfter;
    }

    /** Whether it should be read before the action is taken. */
    public boolean weighty() {
        return movesStage() || !cautions.isEmpty() || steps.stream().anyMatch(step -> step.alert() != null);
    }
}
