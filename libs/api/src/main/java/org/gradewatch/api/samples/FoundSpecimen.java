package org.gradewatch.api.samples;

import org.jspecify.annotations.Nullable;

/**
 * A specimen with the sample that holds it.
 *
 * @param afterClosing a correction, which counts in calculations but is no part of the sample's count or digest
 * @param sentBy absent for one that release 0.1.0 stored
 */
public record FoundSpecimen(
        String sample,
        boolean sampleClosed,
        boolean afterClosing,
        @Nullable String sentBy,
        ArchivedSpecimen piece) {
    public String specimenId() {
        return piece.specimen().specimenId();
    }

    public boolean counts() {
        return piece.voided() == null;
    }
}
