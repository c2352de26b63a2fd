package org.gradewatch.monitoring.programs.baselines;

import java.util.List;
import org.gradewatch.held.HeldSample;

/** One specimen of one sample. */
public record SpecimenRef(String sample, String specimenId) {

    public static List<SpecimenRef> voidedIn(List<HeldSample> samples) {
        return samples.stream()
                .flatMap(sample -> sample.voids().stream())
                .map(voided -> new SpecimenRef(voided.sample(), voided.specimenId()))
                .toList();
    }

    /** Unique, as a sample's name has no slash. */
    public String key() {
        return sample + "/" + specimenId;
    }
}
