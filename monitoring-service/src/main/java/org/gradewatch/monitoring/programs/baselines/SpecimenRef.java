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

    /** The records added to these samples after their closing. */
    public static List<SpecimenRef> correctionsIn(List<HeldSample> samples) {
        return samples.stream()
                .flatMap(sample ->
                        sample.corrections().stream().map(piece -> new SpecimenRef(sample.name(), piece.specimenId())))
                .toList();
    }

    /** Stands among the keys of what a judgement left out, for a correction that it had. No name begins with a slash. */
    public String keyAsCorrection() {
        return "/" + key();
    }

    /** Unique, as a sample's name has no slash. */
    public String key() {
        return sample + "/" + specimenId;
    }
}
