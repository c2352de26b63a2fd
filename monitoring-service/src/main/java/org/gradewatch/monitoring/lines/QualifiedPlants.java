package org.gradewatch.monitoring.lines;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gradewatch.events.ProductVersionPublished;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.held.Selection;
import org.gradewatch.standards.d5456.ControlPlan;

/** The plants that a version rests on. Release 0.1.0 did not publish them, so its pieces are asked. */
@Singleton
class QualifiedPlants {
    private final HeldSamples held;
    private final HeldPieces pieces;

    /** Only this answer is final: a void that has not arrived yet may take a plant away. */
    private final Set<ProductVersionPublished> namingNone = ConcurrentHashMap.newKeySet();

    QualifiedPlants(HeldSamples held, HeldPieces pieces) {
        this.held = held;
        this.pieces = pieces;
    }

    List<String> of(ProductVersionPublished version) {
        String plant = version.plant();
        if (plant != null) {
            return List.of(plant);
        }
        if (namingNone.contains(version)) {
            return List.of();
        }
        List<Selection> samples = version.samples().stream()
                .flatMap(name -> held.find(name).filter(HeldSample::complete).stream())
                .map(sample -> Selection.of(sample, version.publishedAt()::isAfter))
                .toList();
        var plan = new ControlPlan(version.specimenProduct(), version.values(), ControlPlan.USUAL_SIGMAS);
        List<String> plants = pieces.with(samples, counted -> plan.plantsNamedBy(counted.used()));
        if (plants.isEmpty() && samples.size() == version.samples().size()) {
            namingNone.add(version);
        }
        return plants;
    }
}
