package org.gradewatch.standards.d1990.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gradewatch.standards.d1990.stages.Stage.MONITORING;
import static org.gradewatch.standards.d1990.stages.Story.APPROVED;
import static org.gradewatch.standards.d1990.stages.Story.SOUND;
import static org.gradewatch.standards.d1990.stages.Story.V2;
import static org.gradewatch.standards.d1990.stages.Story.monitoring;

import java.time.LocalDate;
import java.util.List;
import org.gradewatch.standards.working.InvalidInputException;
import org.junit.jupiter.api.Test;

/** D1990 14.2.1 and Note 20, from an approval on 29 February 2024. */
class FiveYearClockTest {
    private static final Command CHECK = new Command.CheckClock();
    private static final Command APPROVE = new Command.RecordApproval(LocalDate.parse("2024-12-01"));
    private static final LocalDate DUE = LocalDate.parse("2029-02-28");

    @Test
    void dueComesAYearAheadAndOverdueTheDayAfterOnceEach() {
        monitoring()
                .at("2028-02-27T23:59:59Z")
                .when(CHECK)
                .then(MONITORING)
                .at("2028-02-28T00:00:00Z")
                .when(CHECK)
                .then(MONITORING, new StageEvent.MonitoringDue(DUE))
                .at("2029-02-28T23:59:59Z")
                .when(CHECK)
                .then(MONITORING)
                .at("2029-03-01T00:00:00Z")
                .when(CHECK)
                .then(MONITORING, new StageEvent.MonitoringOverdue(DUE))
                .at("2035-01-01T00:00:00Z")
                .when(CHECK)
                .then(MONITORING);
    }

    @Test
    void aProgramThatIsAlreadyOverdueSkipsTheNotice() {
        monitoring()
                .at("2030-01-01T00:00:00Z")
                .when(CHECK)
                .then(MONITORING, new StageEvent.MonitoringOverdue(DUE))
                .when(CHECK)
                .then(MONITORING);
    }

    @Test
    void onlyAnApprovalStartsTheNextCycle() {
        monitoring()
                .at("2028-06-01T00:00:00Z")
                .whenJudging(SOUND)
                .when(CHECK)
                .then(MONITORING, new StageEvent.MonitoringDue(DUE))
                .when(new Command.RecordApproval(APPROVED))
                .when(CHECK)
                .then(MONITORING)
                .when(new Command.RecordApproval(LocalDate.parse("2028-05-30")))
                .at("2030-01-01T00:00:00Z")
                .when(CHECK)
                .then(MONITORING)
                .at("2032-05-30T00:00:00Z")
                .when(CHECK)
                .then(MONITORING, new StageEvent.MonitoringDue(LocalDate.parse("2033-05-30")));
    }

    @Test
    void aNewVersionRestartsTheClockOnlyIfItWasApprovedLater() {
        LocalDate later = APPROVED.plusDays(30);
        assertThat(monitoring().when(new Command.PinVersion(V2, later)).state().clock())
                .isEqualTo(FiveYearClock.from(later));
        assertThat(monitoring().when(new Command.PinVersion(V2, null)).state().clock())
                .isEqualTo(FiveYearClock.from(APPROVED));
        assertThat(monitoring()
                        .when(new Command.PinVersion(V2, APPROVED.minusDays(1)))
                        .state()
                        .clock())
                .isEqualTo(FiveYearClock.from(APPROVED));
    }

    @Test
    void theNextAnnouncementFallsOnTheDayThePhaseChanges() {
        assertThat(FiveYearClock.from(APPROVED).nextAnnouncement()).contains(LocalDate.parse("2028-02-28"));
        assertThat(new FiveYearClock(APPROVED, FiveYearClock.Phase.DUE).nextAnnouncement())
                .contains(LocalDate.parse("2029-03-01"));
        assertThat(new FiveYearClock(APPROVED, FiveYearClock.Phase.OVERDUE).nextAnnouncement())
                .isEmpty();
    }

    @Test
    void anApprovalCannotLieInTheFuture() {
        assertThatThrownBy(() -> monitoring().when(new Command.RecordApproval(LocalDate.parse("2025-01-02"))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("in the future");
    }

    @Test
    void anApprovalCannotLieInTheYear26() {
        assertThatThrownBy(() -> monitoring().when(new Command.RecordApproval(LocalDate.parse("0026-03-01"))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("0026-03-01 is before 1970");
    }

    @Test
    void anApprovalIsMarkedUnlessASoundVerdictCameSinceTheLast() {
        assertThat(untestedAfter(monitoring())).isTrue();
        assertThat(untestedAfter(monitoring().whenJudging(Story.unsound("enough_pieces"))))
                .isTrue();
        assertThat(untestedAfter(
                        monitoring().whenJudging(SOUND).when(new Command.RecordApproval(APPROVED.plusDays(1)))))
                .isTrue();

        assertThat(untestedAfter(monitoring().whenJudging(SOUND))).isFalse();
        assertThat(untestedAfter(Story.confirming()))
                .as("a sound sample that was low")
                .isFalse();
        assertThat(untestedAfter(monitoring()
                        .whenJudging(Story.unsound("enough_pieces"))
                        .when(new Command.Waive(List.of("enough_pieces")))))
                .isFalse();
        assertThat(untestedAfter(monitoring()
                        .when(new Command.StartReassessment())
                        .when(new Command.Reassess(V2, null, List.of()))))
                .isFalse();
    }

    @Test
    void recordingAnApprovalTwiceNeitherSetsNorLiftsItsMark() {
        assertThat(untestedAfter(monitoring().whenJudging(SOUND).when(APPROVE))).isFalse();
        assertThat(untestedAfter(monitoring().when(APPROVE).whenJudging(SOUND))).isTrue();
    }

    @Test
    void theDaysLeftTurnNegativeOnceOverdue() {
        FiveYearClock clock = FiveYearClock.from(LocalDate.parse("2024-02-29"));

        assertThat(clock.daysUntilDue(LocalDate.parse("2029-02-01"))).isEqualTo(27);
        assertThat(clock.daysUntilDue(LocalDate.parse("2029-03-01"))).isEqualTo(-1);
    }

    @Test
    void movingToAVersionThatWasApprovedLaterIsMarkedLikeAnApproval() {
        var pin = new Command.PinVersion(V2, APPROVED.plusDays(30));

        assertThat(monitoring().when(pin).state().past().approvedUntested()).isTrue();
        assertThat(monitoring().whenJudging(SOUND).when(pin).state().past().approvedUntested())
                .isFalse();
    }

    private static boolean untestedAfter(Story story) {
        return story.when(APPROVE).state().past().approvedUntested();
    }
}
