package org.gradewatch.monitoring.programs.judgements;

import java.util.Set;
import org.gradewatch.held.HeldSample;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.SpecimenRef;

/** Samples as a stored judgement had them, by the keys that it {@linkplain Judgements#leftOutOf left out}. */
public final class AsJudged {

    private AsJudged() {}

    public static HeldVersion version(HeldVersion version, Set<String> leftOut) {
        return new HeldVersion(
                version.published(),
                version.samples().stream()
                        .map(sample -> sample(sample, leftOut))
                        .toList(),
                version.approved());
    }

    /** With the voids and corrections that the judgement had, whatever has been voided, restored or corrected since. */
    public static HeldSample sample(HeldSample sample, Set<String> leftOut) {
        return sample.amendedOnlyBy(one -> {
            var piece = new SpecimenRef(one.sample(), one.specimenId());
            return one.correction() != null
                    ? leftOut.contains(piece.keyAsCorrection())
                    : one.voids() == leftOut.contains(piece.key());
        });
    }
}
