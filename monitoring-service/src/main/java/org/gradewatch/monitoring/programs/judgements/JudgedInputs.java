package org.gradewatch.monitoring.programs.judgements;

import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.held.HeldSample;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.SpecimenRef;
import org.gradewatch.platform.Omissions;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.working.Diagnostic;

/**
 * The specimens that a judgement rests on, so that it can be marked if one is voided later.
 *
 * @param newLeftOut the specimens of the new samples that did not count
 */
public record JudgedInputs(
        HeldVersion baseline, List<HeldSample> newSamples, List<SpecimenRef> newLeftOut, List<GradeSize> cells) {

    static final String VOIDED_SPECIMENS = "voided_specimens";

    public static JudgedInputs of(HeldVersion baseline, List<HeldSample> newSamples, List<GradeSize> cells) {
        return new JudgedInputs(baseline, newSamples, SpecimenRef.voidedIn(newSamples), cells);
    }

    /** Fails if anything was left out that the pinned version had not left out itself. */
    public Diagnostic voidedSpecimens() {
        List<String> voided = Stream.concat(newLeftOut.stream(), baseline.voidedSince().stream())
                .distinct()
                .map(specimen -> specimen.specimenId() + " of " + specimen.sample())
                .toList();
        return voided.isEmpty()
                ? Diagnostic.passed(VOIDED_SPECIMENS, "14.2", "No specimen was voided.")
                : Diagnostic.failed(VOIDED_SPECIMENS, "14.2", "Voided and left out: " + Omissions.named(voided) + ".");
    }

    String[] sampleNames() {
        return Stream.concat(baseline.samples().stream(), newSamples.stream())
                .map(HeldSample::name)
                .toArray(String[]::new);
    }

    String[] cellNames() {
        return cells.stream().map(GradeSize::toString).toArray(String[]::new);
    }

    String[] leftOutKeys() {
        Stream<String> corrections = Stream.of(baseline.samples(), newSamples)
                .flatMap(samples -> SpecimenRef.correctionsIn(samples).stream())
                .map(SpecimenRef::keyAsCorrection);
        return Stream.concat(
                        Stream.concat(baseline.leftOut().stream(), newLeftOut.stream())
                                .map(SpecimenRef::key),
                        corrections)
                .toArray(String[]::new);
    }
}
