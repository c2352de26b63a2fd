package org.gradewatch.standards.d1990.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.standards.d1990.stages.Stage.CONFIRMING;
import static org.gradewatch.standards.d1990.stages.Stage.EVALUATION;
import static org.gradewatch.standards.d1990.stages.Stage.MONITORING;
import static org.gradewatch.standards.d1990.stages.Stage.REASSESSMENT;
import static org.gradewatch.standards.d1990.stages.Story.RESPOND;
import static org.gradewatch.standards.d1990.stages.Story.SAMPLES;
import static org.gradewatch.standards.d1990.stages.Story.SHORT;
import static org.gradewatch.standards.d1990.stages.Story.SOUND;
import static org.gradewatch.standards.d1990.stages.Story.START;
import static org.gradewatch.standards.d1990.stages.Story.SUBMIT;
import static org.gradewatch.standards.d1990.stages.Story.V1;
import static org.gradewatch.standards.d1990.stages.Story.V2;
import static org.gradewatch.standards.d1990.stages.Story.evaluated;
import static org.gradewatch.standards.d1990.stages.Story.evaluation;
import static org.gradewatch.standards.d1990.stages.Story.low;
import static org.gradewatch.standards.d1990.stages.Story.reassessment;
import static org.gradewatch.standards.d1990.stages.Story.unsound;
import static org.gradewatch.standards.specimens.Property.MOE;
import static org.gradewatch.standards.specimens.Property.MOR;

import java.time.LocalDate;
import java.util.List;
import org.gradewatch.standards.specimens.Property;
import org.junit.jupiter.api.Test;

/** D1990 Sections 15 and 16, and X11.3. */
class LaterStagesTest {
    private static final List<String> COUNT = List.of("enough_pieces");

    @Test
    void samplesCannotBeSubmittedBeforeTheResponseIsRecorded() {
        ActionRefusedException refusal = evaluation().refusal(SUBMIT);
        assertThat(refusal.stage()).isEqualTo(EVALUATION);
        assertThat(refusal.allowed())
                .containsExactly(Action.RECORD_RESPONSE, Action.START_REASSESSMENT, Action.RECORD_APPROVAL);
    }

    @Test
    void soundSamplesThatSupportThePublishedValuesPass() {
        evaluated(SOUND)
                .then(MONITORING, new StageEvent.EvaluationPassed(SOUND))
                .suspecting();
    }

    @Test
    void unsoundSamplesPassOnlyAfterAWaiver() {
        evaluated(unsound("enough_pieces"))
                .then(EVALUATION, new StageEvent.FoundInconclusive(unsound("enough_pieces")))
                .when(new Command.Waive(COUNT))
                .then(MONITORING, new StageEvent.ChecksWaived(SAMPLES, COUNT), new StageEvent.EvaluationPassed(SOUND));
    }

    @Test
    void aShortfallPassesOnlyWhenTheEngineerAcceptsIt() {
        evaluated(SHORT)
                .then(EVALUATION, new StageEvent.FoundInconclusive(SHORT))
                .when(new Command.AcceptShortfall())
                .then(MONITORING, new StageEvent.ShortfallAccepted(SAMPLES), new StageEvent.EvaluationPassed(SHORT));
    }

    @Test
    void neitherAWaiverNorAnAcceptanceDoesTheWorkOfTheOther() {
        Story story = evaluated(new Finding(SAMPLES, List.of(), COUNT, true));
        assertThat(story.refusal(new Command.AcceptShortfall()))
                .hasMessageContaining("only on samples that pass the required checks");
        story.when(new Command.Waive(COUNT)).then(EVALUATION, new StageEvent.ChecksWaived(SAMPLES, COUNT));
        assertThat(story.when(new Command.AcceptShortfall()).state().stage()).isEqualTo(MONITORING);
    }

    @Test
    void aNewResponseNeedsNewEvidence() {
        assertThat(evaluated(SHORT).when(RESPOND).refusal(new Command.AcceptShortfall()))
                .hasMessageContaining("No evaluation");
        assertThat(evaluation().when(RESPOND).when(SUBMIT).when(RESPOND).refusal(new Command.JudgeEvaluation(SOUND)))
                .hasMessageContaining("not the ones submitted");
    }

    @Test
    void anyLowPropertyInAnEvaluationRequiresReassessment() {
        evaluated(low(MOE))
                .then(REASSESSMENT, new StageEvent.ReassessmentRequired(low(MOE)))
                .suspecting(MOR, MOE);
    }

    @Test
    void theEngineerMayGiveUpAnEvaluation() {
        evaluation()
                .when(new Command.StartReassessment())
                .then(REASSESSMENT, new StageEvent.ReassessmentRequired(null));
    }

    @Test
    void tryingAgainReturnsToEvaluationWithTheSuspectsButNoResponse() {
        Story story = reassessment()
                .when(new Command.TryAnotherResponse())
                .then(EVALUATION, new StageEvent.EvaluationResumed())
                .suspecting(MOR);
        assertThat(story.refusal(SUBMIT)).hasMessageContaining("Record the cause");
    }

    @Test
    void aVersionWithoutObjectionsEndsTheReassessment() {
        var objections = List.of("It has no pieces of SS 2x8.");
        Story story = reassessment()
                .when(new Command.Reassess(V2, null, objections))
                .then(REASSESSMENT, new StageEvent.VersionDeclined(V2, objections));
        assertThat(story.state().pinned()).isEqualTo(V1);
        story.when(new Command.Reassess(V2, null, List.of()))
                .then(MONITORING, new StageEvent.DesignValuesRevised(V1, V2, null))
                .suspecting();
        assertThat(story.state().pinned()).isEqualTo(V2);
    }

    @Test
    void samplesInStagesTwoAndThreeMoveNothing() {
        evaluation().whenJudging(SOUND).then(EVALUATION, new StageEvent.SampleRecorded(SOUND));
        reassessment()
                .whenJudging(low(MOE))
                .then(REASSESSMENT, new StageEvent.SampleRecorded(low(MOE)))
                .suspecting(MOR);
    }

    @Test
    void aSeriesSampleThatClosedDuringStageTwoMovesNothingHoweverLateItArrives() {
        evaluated(SOUND)
                .when(new Command.JudgeSample(low(MOR), START.minusSeconds(1)))
                .then(MONITORING, new StageEvent.SampleRecorded(low(MOR)))
                .when(new Command.JudgeSample(low(MOR), START.plusSeconds(1)))
                .then(CONFIRMING, new StageEvent.ActionLevelReached(low(MOR)));
    }

    @Test
    void aVersionFromUnsoundSamplesEndsStageThreeOnlyOnceEveryCheckIsWaived() {
        LocalDate approved = Story.APPROVED.plusDays(9);
        var finding =
                new Finding(Story.SAMPLES, List.of(Property.MOR), List.of("enough_pieces", "mills_represented"), false);

        Story.reassessment()
                .when(new Command.Reassess(Story.V2, approved, List.of(), finding))
                .then(
                        Stage.REASSESSMENT,
                        new StageEvent.VersionDeclined(
                                Story.V2, List.of("Its new samples fail a required check."), finding, approved))
                .when(new Command.Waive(List.of("enough_pieces")))
                .then(Stage.REASSESSMENT, new StageEvent.ChecksWaived(Story.SAMPLES, List.of("enough_pieces")))
                .when(new Command.Waive(List.of("mills_represented")))
                .then(
                        Stage.MONITORING,
                        new StageEvent.ChecksWaived(Story.SAMPLES, List.of("mills_represented")),
                        new StageEvent.DesignValuesRevised(Story.V1, Story.V2, approved));
    }

    @Test
    void noWaiverAdoptsAVersionThatAnObjectionOrANewPlanHasSetAside() {
        var unsound = new Command.Reassess(Story.V2, null, List.of(), Story.unsound("enough_pieces"));
        var waive = new Command.Waive(List.of("enough_pieces"));

        assertThat(Story.reassessment()
                        .when(unsound)
                        .when(new Command.Reassess(new VersionId("pine", 3), null, List.of("It lacks a cell.")))
                        .refusal(waive))
                .hasMessageContaining("no failed check");
        assertThat(Story.reassessment()
                        .when(unsound)
                        .when(new Command.PlanReassessment("fir", null, List.of()))
                        .refusal(waive))
                .hasMessageContaining("no failed check");
    }

    @Test
    void theSamplesThatRaisedASuspicionAreKeptUntilItIsCleared() {
        Story story = Story.reassessment();
        assertThat(story.state().past().raisedBy()).isEqualTo(Story.SAMPLES);

        TrackRecord after = story.when(new Command.Reassess(Story.V2, null, List.of()))
                .state()
                .past();

        assertThat(after.raisedBy()).isEmpty();
        assertThat(after.formerVersions()).containsExactly(Story.V1);
    }
}
