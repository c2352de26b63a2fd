package org.gradewatch.derivation.composite;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gradewatch.api.composite.ProductVersion;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.events.AlertType;
import org.gradewatch.events.Amendment;
import org.gradewatch.events.Json;
import org.gradewatch.held.HeldSample;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.held.SampleChanged;
import org.gradewatch.held.Selection;
import org.gradewatch.platform.jobs.JobHandler;
import org.gradewatch.platform.jobs.Jobs;
import org.gradewatch.platform.outbox.Outbox;

/** Marks the versions whose specimens have been amended since, and alerts once for each. */
@Singleton
class ProductVoids implements JobHandler {
    /** Keyed by sample. Publishing asks for it too, since a void may commit while a version is being made. */
    static final String KIND = "product-voids";

    private final ProductVersions versions;
    private final HeldSamples held;
    private final Outbox outbox;
    private final Jobs jobs;
    private final Clock clock;

    ProductVoids(ProductVersions versions, HeldSamples held, Outbox outbox, Jobs jobs, Clock clock) {
        this.versions = versions;
        this.held = held;
        this.outbox = outbox;
        this.jobs = jobs;
        this.clock = clock;
    }

    void on(@Observes SampleChanged changed) {
        if (changed.change() == SampleChanged.Change.AMENDED) {
            jobs.request(KIND, changed.sample());
        }
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(String sample) {
        HeldSample now = held.find(sample).orElseThrow();
        for (ProductVersion.Publication version : versions.using(sample)) {
            List<Amendment> since = version.samples().stream()
                    .filter(input -> input.sample().equals(sample))
                    .flatMap(input -> new Selection(now, input.voidedSpecimenIds(), input.correctionIds())
                            .amendedSince().stream())
                    .toList();
            versions.keepMarks(version, sample, since);
            for (Amendment amendment : since) {
                if (versions.noteVoid(version, amendment)) {
                    outbox.add(alert(version, amendment));
                }
            }
        }
    }

    private AlertRaised alert(ProductVersion.Publication version, Amendment voided) {
        String named = "version " + version.version() + " of the product " + version.product();
        return new AlertRaised(
                AlertRaised.idFor(AlertType.INPUTS_VOIDED, named, voided.sample(), voided.cause()),
                AlertType.INPUTS_VOIDED,
                null,
                null,
                voided.sample(),
                version.product(),
                "A piece behind " + named + (voided.voids() ? " was voided" : " now counts"),
                voided.told() + " The version is unchanged, and marked as affected.",
                "D5456 6.1",
                "Compare the product's draft, which has the pieces as they count now, and publish it if the values differ.",
                Json.tree(new TreeMap<>(Map.of("product", version.product(), "version", version.version()))),
                clock.instant());
    }
}
