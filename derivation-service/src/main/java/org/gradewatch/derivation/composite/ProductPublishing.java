package org.gradewatch.derivation.composite;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.gradewatch.api.composite.ProductDefinition;
import org.gradewatch.api.composite.ProductInput;
import org.gradewatch.api.composite.ProductPublishRequest;
import org.gradewatch.api.composite.ProductVersion;
import org.gradewatch.api.studies.SampleStatus.SampleState;
import org.gradewatch.events.ProductVersionPublished;
import org.gradewatch.held.HeldPieces;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Waivers;
import org.gradewatch.platform.jobs.Jobs;
import org.gradewatch.platform.outbox.Outbox;
import org.gradewatch.platform.signoffs.SignOffQueue;
import org.gradewatch.standards.d5456.Qualification;
import org.gradewatch.standards.working.Waiver;
import org.jspecify.annotations.Nullable;

/** Turns the draft that an engineer reviewed into a version. */
@Singleton
class ProductPublishing {
    private final Products products;
    private final ProductVersions versions;
    private final HeldSamples held;
    private final Outbox outbox;
    private final Jobs jobs;
    private final HeldPieces pieces;
    private final Clock clock;
    private final AuditTrail trail;
    private final SignOffQueue approvers;

    ProductPublishing(
            Products products,
            ProductVersions versions,
            HeldSamples held,
            Outbox outbox,
            Jobs jobs,
            HeldPieces pieces,
            Clock clock,
            AuditTrail trail,
            SignOffQueue approvers) {
        this.approvers = approvers;
        this.trail = trail;
        this.products = products;
        this.versions = versions;
        this.held = held;
        this.outbox = outbox;
        this.jobs = jobs;
        this.pieces = pieces;
        this.clock = clock;
    }

    /** Answers the number of the new version. */
    int publish(String name, ProductPublishRequest request, String by) {
        products.lock(name);
        ProductDefinition definition = products.require(name);
        ProductDraft draft = ProductDraft.of(definition, held, pieces, versions.reduced(name));
        Qualification result = publishable(draft, request.digest());
        Optional<ProductVersion.Publication> latest = versions.latest(name).map(ProductVersion::publication);
        if (latest.isPresent() && latest.get().digest().equals(draft.digest())) {
            throw Problem.conflict("This draft is published already, as version "
                    + latest.get().version() + ".");
        }
        requireSamePlant(name, result.plant());
        List<Waiver> waivers = Waivers.signed(request.waivers(), by);
        result = result.withDiagnostics(Waivers.requireNoneFailed(waivers, result.diagnostics()));
        var publication = new ProductVersion.Publication(
                name,
                latest.map(ProductVersion.Publication::version).orElse(0) + 1,
                draft.digest(),
                draft.inputs(),
                definition.settingsOrDefaults(),
                waivers,
                by,
                clock.instant());
        versions.add(publication, result);
        approvers.ask(publication.signOffSubject(), List.of(by));
        trail.record(
                by,
                Change.of("version.published", "products", name, "versions", publication.version())
                        .to(publication));
        outbox.add(new ProductVersionPublished(
                name,
                publication.version(),
                publication.digest(),
                result.product(),
                publication.settings().distribution(),
                definition.samples(),
                result.valuesInForce(),
                by,
                publication.publishedAt(),
                result.plant()));
        definition.samples().forEach(sample -> jobs.request(ProductVoids.KIND, sample));
        return publication.version();
    }

    /** A line's lots carry over from one version to the next, so every version must be of one plant (D5456 1.5). */
    private void requireSamePlant(String name, @Nullable String plant) {
        versions.plant(name)
                .filter(former -> plant != null && !former.equalsIgnoreCase(plant))
                .ifPresent(former -> {
                    throw Problem.conflict(
                            "The product " + name + " was qualified for " + former + ", and this draft is for " + plant
                                    + ". Qualify another plant as a product of its own (D5456 1.5).");
                });
    }

    private static Qualification publishable(ProductDraft draft, String digest) {
        if (!draft.digest().equals(digest)) {
            throw Problem.conflict("The specimens or the settings have changed since that draft. Review the new one.");
        }
        for (ProductInput input : draft.inputs()) {
            if (input.state() != SampleState.CLOSED) {
                throw Problem.conflict("Sample " + input.sample()
                        + (input.state() == SampleState.OPEN
                                ? " is still open. Close it first."
                                : " does not exist, or has not arrived in full yet."));
            }
        }
        Qualification result = draft.result();
        if (result == null || result.properties().isEmpty()) {
            throw Problem.conflict(
                    "There are no design values to publish" + (result == null ? "; " + draft.problemText() : "."));
        }
        return result;
    }
}
