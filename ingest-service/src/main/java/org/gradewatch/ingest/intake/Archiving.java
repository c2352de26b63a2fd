package org.gradewatch.ingest.intake;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.samples.SamplePhase;
import org.gradewatch.events.Event;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.ingest.archive.Replacements;
import org.gradewatch.ingest.archive.SpecimenArchive;
import org.gradewatch.ingest.rejections.Rejections;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.ingest.samples.Samples;
import org.gradewatch.ingest.spellings.NamesInUse;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.outbox.Outbox;

/** Writes consignments and their events in the caller's transaction, with a few statements however many there are. */
@Singleton
class Archiving {
    private final SpecimenArchive archive;
    private final Samples samples;
    private final Rejections rejections;
    private final NamesInUse names;
    private final Replacements replacements;
    private final Outbox outbox;
    private final AuditTrail trail;

    record Closing(SamplePhase state, int count, String digest, int unresolvedRejections) {}

    Archiving(
            SpecimenArchive archive,
            Samples samples,
            Rejections rejections,
            NamesInUse names,
            Replacements replacements,
            Outbox outbox,
            AuditTrail trail) {
        this.trail = trail;
        this.replacements = replacements;
        this.names = names;
        this.archive = archive;
        this.samples = samples;
        this.rejections = rejections;
        this.outbox = outbox;
    }

    /** The sources are locked, and every consignment goes to one of them. A closed sample comes alone. */
    void store(List<SpecimenSource> sources, List<Consignment> consignments) {
        Map<SpecimenSource.SourceName, Filling> fillings =
                sources.stream().collect(Collectors.toMap(SpecimenSource::name, Filling::new));
        List<SpecimenArchive.SpecimenKey> named = new ArrayList<>();
        consignments.forEach(consignment -> addKeys(consignment, fillingOf(consignment, fillings), named));
        var sorting = new Sorting(archive.find(named), new Succession(replacements.following(named)));
        consignments.forEach(consignment -> sorting.sort(consignment, fillingOf(consignment, fillings)));

        int newRejections = rejections.keep(sorting.rejected);
        for (SpecimenSource source : sources) {
            if (source.sample().closed() && (newRejections > 0 || !sorting.arrivals.isEmpty())) {
                throw Problem.conflict("Sample " + source.sample().name() + " is closed, and some of these rows are"
                        + " not in it. Nothing was stored: send them to another sample.");
            }
        }
        if (!sorting.arrivals.isEmpty()) {
            write(fillings.values(), sorting);
        }
    }

    private void write(Collection<Filling> fillings, Sorting sorting) {
        fillings.forEach(Filling::endBatch);
        List<Sample> filled =
                fillings.stream().flatMap(one -> one.filled.stream()).toList();
        List<Event> events = new ArrayList<>();
        fillings.forEach(one -> events.addAll(one.batches));

        archive.add(fillings.stream().flatMap(one -> one.entries.stream()).toList());
        replacements.add(sorting.links);
        names.remember(sorting.names);
        rejections.correctBy(sorting.arrivals);
        samples.save(Stream.concat(filled.stream(), fillings.stream().map(Filling::open))
                .toList());
        for (Sorting.Replacement replacement : sorting.replacements) {
            archive.markVoid(replacement.mistaken(), "Replaced by " + replacement.bySpecimen(), replacement.sender())
                    .ifPresent(events::add);
        }
        for (SampleClosed closed :
                samples.close(filled.stream().map(Sample::name).toList())) {
            events.add(closed);
            events.add(trail.event(
                    AuditTrail.SYSTEM,
                    Change.of("sample.closed", "samples", closed.sample())
                            .because("It reached its planned number of pieces.")
                            .from(Map.of("state", SamplePhase.OPEN))
                            .to(new Closing(
                                    SamplePhase.CLOSED,
                                    closed.count(),
                                    closed.digest(),
                                    closed.unresolvedRejections()))));
        }
        outbox.addAll(events);
    }

    private static void addKeys(Consignment consignment, Filling filling, List<SpecimenArchive.SpecimenKey> keys) {
        for (SentRow row : consignment.rows()) {
            if (row instanceof SentRow.Good good) {
                keys.add(filling.keyOf(good.specimen().specimenId()));
                String mistaken = good.specimen().replaces();
                if (mistaken != null) {
                    keys.add(filling.keyOf(mistaken));
                }
            }
        }
    }

    private static Filling fillingOf(Consignment consignment, Map<SpecimenSource.SourceName, Filling> fillings) {
        return Objects.requireNonNull(fillings.get(consignment.to()));
    }
}
