package org.gradewatch.derivation.versions;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.gradewatch.api.studies.PublishRequest;
import org.gradewatch.derivation.studies.Archive;
import org.gradewatch.derivation.studies.Draft;
import org.gradewatch.derivation.studies.Drafts;
import org.gradewatch.derivation.studies.Drafts.Derived;
import org.gradewatch.derivation.studies.Snapshot;
import org.gradewatch.derivation.studies.Studies;
import org.gradewatch.events.Json;
import org.gradewatch.events.VersionPublished;
import org.gradewatch.platform.Omissions;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.platform.http.Waivers;
import org.gradewatch.platform.jobs.Jobs;
import org.gradewatch.platform.outbox.Outbox;
import org.gradewatch.platform.signoffs.SignOffQueue;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.UnrunCheck;
import org.gradewatch.standards.d1990.stages.FiveYearClock;
import org.gradewatch.standards.working.Waiver;
import org.jspecify.annotations.Nullable;

/** Turns the very draft that an engineer has seen into a version. */
@Singleton
class VersionPublisher {
    private static final Duration CLOSING_GRACE = Duration.ofSeconds(2);
    private static final long LOOK_EVERY_MS = 100;

    private final Studies studies;
    private final Drafts drafts;
    private final Versions versions;
    private final Archive archive;
    private final Outbox outbox;
    private final Jobs jobs;
    private final Clock clock;
    private final Counter published;
    private final AuditTrail trail;
    private final SignOffQueue approvers;

    VersionPublisher(
            Studies studies,
            Drafts drafts,
            Versions versions,
            Archive archive,
            Outbox outbox,
            Jobs jobs,
            Clock clock,
            MeterRegistry meters,
            AuditTrail trail,
            SignOffQueue approvers) {
        this.approvers = approvers;
        this.trail = trail;
        this.studies = studies;
        this.drafts = drafts;
        this.versions = versions;
        this.archive = archive;
        this.outbox = outbox;
        this.jobs = jobs;
        this.clock = clock;
        this.published = meters.counter("gradewatch.versions.published");
    }

    Version publish(String study, PublishRequest request, String engineer) throws InterruptedException {
        // A sample that was closed a moment ago is still open here until its event arrives.
        long deadline = System.nanoTime() + CLOSING_GRACE.toNanos();
        while (!studies.snapshot(study).unclosed().isEmpty() && System.nanoTime() - deadline < 0) {
            Thread.sleep(LOOK_EVERY_MS);
        }
        Version version = store(study, request, engineer);
        published.increment();
        return version;
    }

    @Transactional
    Version store(String study, PublishRequest request, String engineer) {
        studies.lock(study);
        int number = versions.nextNumber(study);
        requireNumber(request.version(), number);
        Snapshot now = studies.snapshot(study);
        requireClosed(now);
        Derived derived = drafts.findWithResult(study)
                .filter(found -> drafts.isCurrent(found.draft(), now)
                        && found.draft().digest().equals(request.digest()))
                .orElseThrow(() -> {
                    archive.requireRoomFor(now.held()); // then waiting for the draft would be in vain
                    return Problem.conflict(PublishRequest.CHANGED);
                });
        List<Waiver> waivers = Waivers.signed(request.waivers(), engineer);
        DerivationResult result = waived(derived.result(), waivers);
        if (request.approvedOn() != null) {
            FiveYearClock.requirePast(request.approvedOn(), clock.instant());
        }
        Draft draft = derived.draft();
        var version = new Version(
                study,
                number,
                draft.digest(),
                draft.inputs(),
                draft.specimenCount(),
                draft.softwareVersion(),
                waivers,
                Reasons.forUnrun(request.reasons(), UnrunCheck.among(result.diagnostics(), List.of()), engineer),
                Reasons.optional("note", request.note()),
                request.approvedOn(),
                engineer,
                clock.instant().truncatedTo(ChronoUnit.MICROS));
        if (!versions.add(version, result)) {
            throw Problem.conflict(PublishRequest.CHANGED);
        }
        outbox.add(event(version, result));
        approvers.ask(version.signOffSubject(), List.of(engineer));
        trail.record(
                engineer,
                Change.of("version.published", "studies", study, "versions", number)
                        .because(version.note())
                        .to(version));
        jobs.request(VoidAlerts.KIND, study); // for a specimen voided during this transaction
        return version;
    }

    private static void requireNumber(@Nullable Integer expected, int next) {
        if (expected != null && expected != next) {
            throw Problem.conflict(
                    expected > 0 && expected < next
                            ? PublishRequest.taken(expected)
                            : "The next version is " + next + ", not " + expected + ".");
        }
    }

    private static void requireClosed(Snapshot now) {
        if (!now.unclosed().isEmpty()) {
            List<String> unclosed = now.unclosed().stream()
                    .map(status ->
                            status.sample() + " is " + status.state().name().toLowerCase(Locale.ROOT))
                    .toList();
            throw Problem.conflict("Every sample must be closed before publishing: " + Omissions.named(unclosed) + ".")
                    .with("samples", now.unclosed());
        }
    }

    private static DerivationResult waived(DerivationResult draft, List<Waiver> waivers) {
        if (draft.designValues().isEmpty()) {
            throw Problem.conflict("The draft has no design values to publish. Its diagnostics say why.");
        }
        return draft.withDiagnostics(Waivers.requireNoneFailed(waivers, draft.diagnostics()));
    }

    private static VersionPublished event(Version version, DerivationResult result) {
        var event = new VersionPublished(
                version.study(),
                version.number(),
                version.digest(),
                version.inputs().settings(),
                version.inputs().samples(),
                result.species(),
                result.characteristicValues(),
                result.designValues(),
                version.publishedBy(),
                version.publishedAt(),
                version.approvedOn());
        if (Json.bytes(event).length > Outbox.LARGEST_EVENT_BYTES) {
            throw Problem.conflict("The version is too large to announce: it has "
                    + result.designValues().size()
                    + " rows of values. Use fewer grades or sizes, or samples with fewer voided specimens.");
        }
        return event;
    }
}
