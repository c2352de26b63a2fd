package org.gradewatch.standards.d1990.stages;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a program keeps of its past, to tell new evidence from old.
 *
 * @param raisedBy the samples that raised the present suspicion
 * @param formerVersions those that it has moved away from, oldest first
 * @param approvedOn the latest approval since the program began
 * @param approvedUntested whether no sound verdict was on record between that approval and the one before
 * @param testedSince whether one has been given since
 * @param unapprovedRevision true from a move to a version with no approval date until an approval; else absent
 */
public record TrackRecord(
        List<String> raisedBy,
        List<VersionId> formerVersions,
        @Nullable LocalDate approvedOn,
        boolean approvedUntested,
        boolean testedSince,
        @Nullable Boolean unapprovedRevision) {
    public static final TrackRecord EMPTY = new TrackRecord(List.of(), List.of(), null, false, false);

    public TrackRecord {
        raisedBy = List.copyOf(raisedBy);
        formerVersions = formerVersions.stream().distinct().toList();
    }

    public TrackRecord(
            List<String> raisedBy,
            List<VersionId> formerVersions,
            @Nullable LocalDate approvedOn,
            boolean approvedUntested,
            boolean testedSince) {
        this(raisedBy, formerVersions, approvedOn, approvedUntested, testedSince, null);
    }

    /** Whether revised values still wait for the lumber authority (16.1.2). */
    public boolean awaitsApproval() {
        return Boolean.TRUE.equals(unapprovedRevision);
    }

    TrackRecord awaitingApproval(boolean awaits) {
        return new TrackRecord(
                raisedBy, formerVersions, approvedOn, approvedUntested, testedSince, awaits ? Boolean.TRUE : null);
    }

    TrackRecord suspecting(List<String> samples) {
        return new TrackRecord(
                Stream.concat(raisedBy.stream(), samples.stream()).toList(),
                formerVersions,
                approvedOn,
                approvedUntested,
                testedSince,
                unapprovedRevision);
    }

    TrackRecord cleared() {
        return new TrackRecord(
                List.of(), formerVersions, approvedOn, approvedUntested, testedSince, unapprovedRevision);
    }

    TrackRecord leaving(VersionId version) {
        return new TrackRecord(
                raisedBy,
                Stream.concat(formerVersions.stream(), Stream.of(version)).toList(),
                approvedOn,
                approvedUntested,
                testedSince,
                unapprovedRevision);
    }

    TrackRecord tested() {
        return new TrackRecord(raisedBy, formerVersions, approvedOn, approvedUntested, true, unapprovedRevision);
    }

    /** The same date again is the same approval. */
    TrackRecord approved(LocalDate day) {
        return day.equals(approvedOn)
                ? this
                : new TrackRecord(raisedBy, formerVersions, day, !testedSince, false, unapprovedRevision);
    }
}
