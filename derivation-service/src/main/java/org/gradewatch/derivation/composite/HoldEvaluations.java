package org.gradewatch.derivation.composite;

import jakarta.inject.Singleton;
import org.gradewatch.events.EventType;
import org.gradewatch.events.ProductionEvaluated;
import org.gradewatch.platform.inbox.EventHandler;

/** Keeps monitoring's evaluations, so that a version is never shown without a reduction made since. */
@Singleton
class HoldEvaluations implements EventHandler<ProductionEvaluated> {
    private final ProductVersions versions;

    HoldEvaluations(ProductVersions versions) {
        this.versions = versions;
    }

    @Override
    public EventType<ProductionEvaluated> type() {
        return ProductionEvaluated.TYPE;
    }

    @Override
    public void handle(ProductionEvaluated event) {
        versions.noteEvaluation(event);
    }
}
