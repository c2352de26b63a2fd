package org.gradewatch.standards.d1990.stages;

import java.time.Instant;
import java.util.List;
import org.gradewatch.standards.d1990.stages.StageEvent.VersionDeclined;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/**
 * What a program remembers between commands. It does not grow with the number of samples judged.
 *
 * @param pinned absent until the baseline has arrived
 * @param underWay whether anything has been decided on the pinned version
 * @param inconclusive the latest finding, while a waiver or an acceptance could still settle it
 * @param submitted the samples of an evaluation that has not been judged yet
 * @param declined the last version that could not end this reassessment
 * @param reassessingSince when Stage 3 began
 * @param resumedAt when the program last came back from Stage 2 or 3
 * @param trackRecord absent before the first event, and in a state that release 0.1.0 made
 */
public record ProgramState(
        Stage stage,
        @Nullable VersionId pinned,
        boolean underWay,
        List<Property> suspects,
        @Nullable Finding inconclusive,
        @Nullable Response response,
        List<String> submitted,
        @Nullable ReassessmentPlan plan,
        @Nullable VersionDeclined declined,
        @Nullable Instant reassessingSince,
        @Nullable Instant resumedAt,
        @Nullable FiveYearClock clock,
        @Nullable TrackRecord trackRecord) {

    public static final ProgramState NEW = new ProgramState(
            Stage.MONITORING, null, false, List.of(), null, null, List.of(), null, null, null, null, null);

    public ProgramState {
        suspects = suspects.stream().distinct().sorted().toList();
        submitted = List.copyOf(submitted);
    }

    public ProgramState(
            Stage stage,
            @Nullable VersionId pinned,
            boolean underWay,
            List<Property> suspects,
            @Nullable Finding inconclusive,
            @Nullable Response response,
            List<String> submitted,
            @Nullable ReassessmentPlan plan,
            @Nullable VersionDeclined declined,
            @Nullable Instant reassessingSince,
            @Nullable Instant resumedAt,
            @Nullable FiveYearClock clock) {
        this(
                stage,
                pinned,
                underWay,
                suspects,
                inconclusive,
                response,
                submitted,
                plan,
                declined,
                reassessingSince,
                resumedAt,
                clock,
                null);
    }

    public ProgramState withTrackRecord(TrackRecord past) {
        return new ProgramState(
                stage,
                pinned,
                underWay,
                suspects,
                inconclusive,
                response,
                submitted,
                plan,
                declined,
                reassessingSince,
                resumedAt,
                clock,
                past);
    }

    /** The track record, or an empty one. */
    public TrackRecord past() {
        return trackRecord == null ? TrackRecord.EMPTY : trackRecord;
    }

    public ProgramState after(StageEvent event, Instant at) {
        return new Evolution(this).apply(event, at);
    }

    /** Whether a sample can move the program: not if its series closed it during Stage 2 or 3, however late it came. */
    public boolean isMovedBy(@Nullable Instant closedInSeriesAt) {
        return stage.isStageOne()
                && (closedInSeriesAt == null || resumedAt == null || !closedInSeriesAt.isBefore(resumedAt));
    }
}
