package org.gradewatch.standards.d1990.stages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Property;
import org.junit.jupiter.api.Test;

class CorrectionsInStagesTest {
    private static final Finding LOW_AND_OLD =
            new Finding(Story.SAMPLES, List.of(Property.MOR), List.of("enough_pieces", "tested_since_response"), false);

    @Test
    void aCorrectedResponseKeepsItsTimeAndWhatWasSubmittedOrFound() {
        var mend = new Command.CorrectResponse("Young stands", "Sort them all out", List.of(Story.CELL));
        ProgramState waiting = submitted().at("2025-06-01T00:00:00Z").when(mend).state();

        assertThat(waiting.response())
                .isEqualTo(new Response("Young stands", "Sort them all out", List.of(Story.CELL), Story.START));
        assertThat(waiting.submitted()).isEqualTo(Story.SAMPLES);
        assertThat(Story.evaluated(Story.SHORT).when(mend).state().inconclusive())
                .isEqualTo(Story.SHORT);
        assertThat(Story.evaluation().refusal(mend)).hasMessageContaining("none to correct");
    }

    @Test
    void aShortfallCannotBeAcceptedForACellThatACorrectionAdded() {
        var wider = List.of(Story.CELL, new GradeSize(Grade.SS, Story.CELL.size()));

        assertThat(Story.evaluated(Story.SHORT)
                        .when(new Command.CorrectResponse("c", "r", wider))
                        .refusal(new Command.AcceptShortfall()))
                .hasMessageContaining("No evaluation has fallen short");
    }

    @Test
    void woodFromBeforeTheResponseLeadsToStageThreeOnlyOnceThatCheckIsWaived() {
        submitted()
                .when(new Command.JudgeEvaluation(LOW_AND_OLD, true))
                .then(Stage.EVALUATION, new StageEvent.FoundInconclusive(LOW_AND_OLD))
                .when(new Command.Waive(List.of("enough_pieces")))
                .then(Stage.EVALUATION, new StageEvent.ChecksWaived(Story.SAMPLES, List.of("enough_pieces")))
                .when(new Command.Waive(List.of("tested_since_response")))
                .then(
                        Stage.REASSESSMENT,
                        new StageEvent.ChecksWaived(Story.SAMPLES, List.of("tested_since_response")),
                        new StageEvent.ReassessmentRequired(Story.low(Property.MOR)));
        submitted()
                .when(new Command.JudgeEvaluation(LOW_AND_OLD, false))
                .then(Stage.REASSESSMENT, new StageEvent.ReassessmentRequired(LOW_AND_OLD));
    }

    @Test
    void revisedValuesAwaitApprovalUntilOneOfThisCycleOrLaterIsRecorded() {
        Story revised = Story.monitoring().when(new Command.PinVersion(Story.V2, null));
        assertThat(revised.whenJudging(Story.SOUND).state().past().awaitsApproval())
                .isTrue();
        assertThat(revised.when(new Command.RecordApproval(Story.APPROVED.minusDays(1)))
                        .state()
                        .past()
                        .awaitsApproval())
                .isTrue();
        assertThat(revised.when(new Command.RecordApproval(Story.APPROVED.plusMonths(9)))
                        .state()
                        .past()
                        .awaitsApproval())
                .isFalse();
        assertThat(Story.monitoring()
                        .when(new Command.PinVersion(Story.V2, Story.APPROVED))
                        .state()
                        .past()
                        .awaitsApproval())
                .isFalse();
    }

    private static Story submitted() {
        return Story.evaluation().when(Story.RESPOND).when(Story.SUBMIT);
    }
}
