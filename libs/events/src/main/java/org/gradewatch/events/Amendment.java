package org.gradewatch.events;

import java.time.Instant;
import java.util.Objects;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/**
 * One change to which pieces of a sample count, as it is kept and shown. Its keys are those of {@link SpecimenVoided},
 * whatever the change, so that what was stored or written for voids reads it.
 *
 * @param sequence its number among the sample's amendments, from 1; absent for a void of release 0.1.0
 * @param correction the record that counts from now on, if the change is {@code CORRECTED}
 */
public record Amendment(
        String sample,
        @Nullable String series,
        String specimenId,
        String reason,
        String voidedBy,
        Instant voidedAt,
        AmendmentKind change,
        @Nullable Integer sequence,
        @Nullable Specimen correction) {
    /** The specimen id of a change to the whole sample. */
    public static final String EVERY_PIECE = "*";

    public enum AmendmentKind {
        VOIDED,
        RESTORED,
        CORRECTED,
        /** From a production line. */
        WITHDRAWN
    }

    public Amendment {
        change = Objects.requireNonNullElse(change, AmendmentKind.VOIDED);
    }

    public int turn() {
        return sequence == null ? 0 : sequence;
    }

    public boolean voids() {
        return change == AmendmentKind.VOIDED;
    }

    /** What tells its alert from those of the piece's other amendments. */
    public String cause() {
        return sequence == null ? specimenId : specimenId + " " + sequence;
    }

    /** Such as "Specimen A1 of sample fir was voided by ann (Wrong span)." */
    public String told() {
        String piece = "Specimen " + specimenId + " of sample " + sample;
        String what = switch (change) {
            case VOIDED -> piece + " was voided";
            case RESTORED -> piece + " counts again: its void was undone";
            case CORRECTED ->
                piece + " was added as the correction of "
                        + Objects.requireNonNull(correction).replaces();
            case WITHDRAWN -> "Sample " + sample + " was withdrawn from the line";
        };
        return what + " by " + voidedBy + " (" + reason + ").";
    }
}
