package org.gradewatch.monitoring.production;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.events.ProductVersionPublished;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.platform.samples.HeldSample;
import org.gradewatch.platform.samples.HeldSamples;
import org.gradewatch.standards.d5456.ControlPlan;
import org.gradewatch.standards.specimens.Specimen;

/** The plants that a version rests on. Release 0.1.0 did not publish them, so its pieces are asked. */
@Singleton
class QualifiedPlants {
    private final HeldSamples held;

    /** Only this answer is final: a void that has not arrived yet may take a plant away. */
    private final Set<ProductVersionPublished> namingNone = ConcurrentHashMap.newKeySet();

    QualifiedPlants(HeldSamples held) {
        this.held = held;
    }

    List<String> of(ProductVersionPublished version) {
        String plant = version.plant();
        if (plant != null) {
            return List.of(plant);
        }
        if (namingNone.contains(version)) {
            return List.of();
        }
        List<HeldSample> samples = version.samples().stream()
                .flatMap(name -> held.find(name).filter(HeldSample::complete).stream())
                .toList();
        List<String> plants = new ControlPlan(version.specimenProduct(), version.values(), ControlPlan.USUAL_SIGMAS)
                .plantsNamedBy(samples.stream()
                        .flatMap(sample -> used(sample, version))
                        .toList());
        if (plants.isEmpty() && samples.size() == version.samples().size()) {
            namingNone.add(version);
        }
        return plants;
    }

    private Stream<Specimen> used(HeldSample sample, ProductVersionPublished version) {
        Set<String> voided = sample.voids().stream()
                .filter(one -> one.voidedAt().isBefore(version.publishedAt()))
                .map(SpecimenVoided::specimenId)
                .collect(Collectors.toSet());
        return held.specimens(sample).stream().filter(piece -> !voided.contains(piece.specimenId()));
    }
}
