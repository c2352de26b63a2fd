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
 */
public record TrackRecord(
        List<String> raisedBy,
        List<VersionId> formerVersions,
        @Nullable LocalDate approvedOn,
        boolean approvedUntested,
        boolean testedSince) {
    public static final TrackRecord EMPTY = new TrackRecord(List.of(), List.of(), null, false, false);

    public TrackRecord {
        raisedBy = List.copyOf(raisedBy);
        formerVersions = formerVersions.stream().distinct().toList();
    }

    TrackRecord suspecting(List<String> samples) {
        return new TrackRecord(
                Stream.concat(raisedBy.stream(), samples.stream()).toList(),
                formerVersions,
                approvedOn,
                approvedUntested,
                testedSince);
    }

    TrackRecord cleared() {
        return new TrackRecord(List.of(), formerVersions, approvedOn, approvedUntested, testedSince);
    }

    TrackRecord leaving(VersionId version) {
        return new TrackRecord(
                raisedBy,
                Stream.concat(formerVersions.stream(), Stream.of(version)).toList(),
                approvedOn,
                approvedUntested,
                testedSince);
    }

    TrackRecord tested() {
        return new TrackRecord(raisedBy, formerVersions, approvedOn, approvedUntested, true);
    }

    /** The same date again is the same approval. */
    TrackRecord approved(LocalDate day) {
        return day.equals(approvedOn) ? this : new TrackRecord(raisedBy, formerVersions, day, !testedSince, false);
    }
}
