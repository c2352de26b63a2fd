package org.gradewatch.ingest.intake;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.samples.RequestedRow;
import org.gradewatch.api.samples.SamplePhase;
import org.gradewatch.events.Event;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.ingest.archive.Amendments;
import org.gradewatch.ingest.archive.Replacements;
import org.gradewatch.ingest.archive.SpecimenArchive;
import org.gradewatch.ingest.rejections.Rejections;
import org.gradewatch.ingest.requests.CorrectionRequests;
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
    private final Amendments amendments;
    private final CorrectionRequests requests;

    record Closing(SamplePhase state, int count, String digest, int unresolvedRejections) {}

    Archiving(
            SpecimenArchive archive,
            Samples samples,
            Rejections rejections,
            NamesInUse names,
            Replacements replacements,
            Outbox outbox,
            AuditTrail trail,
            Amendments amendments,
            CorrectionRequests requests) {
        this.amendments = amendments;
        this.requests = requests;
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
        store(sources, consignments, rejected -> {});
    }

    /** Refuses a row that would be rejected, with its cause. */
    void storeOne(SpecimenSource source, Consignment consignment) {
        store(List.of(source), List.of(consignment), rejected -> new SentRow.Bad(rejected.row()).orRefusal());
    }

    private void store(
            List<SpecimenSource> sources, List<Consignment> consignments, Consumer<Rejections.RowToKeep> onRejected) {
        Map<SpecimenSource.SourceName, Filling> fillings =
                sources.stream().collect(Collectors.toMap(SpecimenSource::name, Filling::new));
        List<SpecimenArchive.SpecimenKey> named = new ArrayList<>();
        List<SpecimenArchive.SpecimenKey> mistaken = new ArrayList<>();
        consignments.forEach(consignment -> addKeys(consignment, fillingOf(consignment, fillings), named, mistaken));
        var sorting = sortingFor(named, mistaken);
        consignments.forEach(consignment -> sorting.sort(consignment, fillingOf(consignment, fillings)));

        sorting.rejected.forEach(onRejected);
        int newRejections = rejections.keep(sorting.rejected);
        for (SpecimenSource source : sources) {
            if (source.sample().closed()
                    && (newRejections > 0 || fillings.values().stream().anyMatch(one -> !one.entries.isEmpty()))) {
                throw Problem.conflict("Sample " + source.sample().name() + " is closed, and some of these rows are"
                        + " not in it. Nothing was stored: send them to another sample.");
            }
        }
        if (!sorting.arrivals.isEmpty()) {
            write(fillings.values(), sorting);
        }
        sorting.asked.forEach(this::keep);
    }

    /** Has every record of the pieces that the rows replace, or that have been replaced. */
    private Sorting sortingFor(List<SpecimenArchive.SpecimenKey> named, List<SpecimenArchive.SpecimenKey> mistaken) {
        List<Replacements.ReplacementLink> links = replacements.around(Stream.concat(
                        mistaken.stream(),
                        replacements.naming(named).stream().map(Replacements.ReplacementLink::mistaken))
                .toList());
        List<SpecimenArchive.SpecimenKey> wanted = new ArrayList<>(named);
        wanted.addAll(mistaken);
        links.forEach(link -> wanted.addAll(List.of(link.mistaken(), link.later())));
        return new Sorting(archive.find(wanted), new Succession(links));
    }

    private void keep(Sorting.Asked asked) {
        Consignment from = asked.consignment();
        var row = new RequestedRow(
                asked.row().specimen(),
                asked.row().cells(),
                asked.replaces(),
                from.corrects(),
                asked.cause(),
                from.sender().reason());
        from.tally()
                .requested(
                        asked.row().row(),
                        requests.keep(
                                asked.sourceId(),
                                asked.place(),
                                row,
                                from.sender().name()));
    }

    private void replace(Sorting.Replacement replacement) {
        Sample sample = samples.at(replacement.sourceId(), replacement.place());
        String mistaken = replacement.mistaken().specimenId();
        Sender sender = replacement.sender();
        String replaced = "Replaced by " + replacement.by().specimenId();
        amendments.markVoid(
                sample,
                mistaken,
                sender.reason() == null ? replaced : replaced + ": " + sender.reason(),
                sender.name());
        SentRow.Good late = replacement.late();
        if (late != null) {
            amendments.correct(
                    sample,
                    late.specimen(),
                    late.cells(),
                    Objects.requireNonNullElse(sender.reason(), "Sent to replace " + mistaken),
                    sender.name());
        }
        trail.record(
                sender.name(),
                Amendments.change("piece.replaced", sample, mistaken)
                        .because(sender.reason())
                        .from(replacement.mistaken())
                        .to(replacement.by()));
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
        if (!sorting.replacements.isEmpty()) {
            // The batches go first, so that a void does not come before its piece.
            outbox.addAll(List.copyOf(events));
            events.clear();
            sorting.replacements.forEach(this::replace);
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

    private static void addKeys(
            Consignment consignment,
            Filling filling,
            List<SpecimenArchive.SpecimenKey> keys,
            List<SpecimenArchive.SpecimenKey> replaced) {
        for (SentRow row : consignment.rows()) {
            if (row instanceof SentRow.Good good) {
                keys.add(filling.keyOf(good.specimen().specimenId()));
                String mistaken = good.specimen().replaces();
                if (mistaken != null) {
                    replaced.add(filling.keyOf(mistaken));
                }
            }
        }
    }

    private static Filling fillingOf(Consignment consignment, Map<SpecimenSource.SourceName, Filling> fillings) {
        return Objects.requireNonNull(fillings.get(consignment.to()));
    }
}
