package org.gradewatch.standards.d1990.comparison;

import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Worded;
import org.jspecify.annotations.Nullable;

/**
 * Provisional advice on an open sample. It is no verdict and moves no stage.
 *
 * @param pieces those looked at so far, which stop at the planned number
 * @param z of the rank sum after the latest piece; null while every value ties
 * @param boundary what z must fall to at that piece
 * @param warns whether z has reached the boundary at any piece so far
 * @param medianChangePct under a proof load, the change that the pieces below the level imply for every piece
 * @param censoredAtPsi the proof level so far; null if every piece broke
 */
public record EarlyWarning(
        Property property,
        int pieces,
        int plannedPieces,
        @Nullable Double z,
        double boundary,
        boolean warns,
        @Nullable Integer firstWarnedAtPiece,
        double medianChangePct,
        String message,
        @Nullable Double censoredAtPsi,
        @Nullable Message wording)
        implements Worded {

    /** For pieces that all broke. */
    public EarlyWarning(
            Property property,
            int pieces,
            int plannedPieces,
            @Nullable Double z,
            double boundary,
            boolean warns,
            @Nullable Integer firstWarnedAtPiece,
            double medianChangePct,
            String message) {
        this(
                property,
                pieces,
                plannedPieces,
                z,
                boundary,
                warns,
                firstWarnedAtPiece,
                medianChangePct,
                message,
                null,
                null);
    }
}
