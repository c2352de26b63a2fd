package org.gradewatch.ingest.intake;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gradewatch.api.samples.CorrectionRequest;
import org.gradewatch.api.samples.FoundSpecimen;
import org.gradewatch.api.samples.Rejection;
import org.gradewatch.api.samples.Replaced;
import org.gradewatch.api.samples.RequestState;
import org.gradewatch.api.samples.RequestedRow;
import org.gradewatch.api.samples.RowsToResolve;
import org.gradewatch.api.samples.SpecimenChanges;
import org.gradewatch.events.Json;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.files.RejectedRow;
import org.gradewatch.ingest.archive.PieceFinder;
import org.gradewatch.ingest.archive.SpecimenArchive;
import org.gradewatch.ingest.rejections.KeptRow;
import org.gradewatch.ingest.rejections.Rejections;
import org.gradewatch.ingest.rejections.StoredRejection;
import org.gradewatch.ingest.requests.CorrectionRequests;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.ingest.samples.Samples;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/** What people do to put stored pieces and rejected rows right. Each goes the way of an upload, under the same rules. */
@Singleton
@Transactional
class Correcting {
    private static final Pattern NUMBERED = Pattern.compile("-c[0-9]+$");

    private final Samples samples;
    private final SpecimenArchive archive;
    private final PieceFinder finder;
    private final Rejections rejections;
    private final CorrectionRequests requests;
    private final UploadOptions options;
    private final Intake intake;

    Correcting(
            Samples samples,
            SpecimenArchive archive,
            PieceFinder finder,
            Rejections rejections,
            CorrectionRequests requests,
            UploadOptions options,
            Intake intake) {
        this.samples = samples;
        this.archive = archive;
        this.finder = finder;
        this.rejections = rejections;
        this.requests = requests;
        this.options = options;
        this.intake = intake;
    }

    Replaced replace(String name, String id, SpecimenChanges body, Sender sender) {
        Sample sample = locked(name);
        Specimen old = archive.require(sample, id).specimen();
        String newId = body.specimenId() == null || body.specimenId().isBlank()
                ? freeId(sample, id)
                : body.specimenId().strip();
        if (isTaken(sample, newId)) {
            throw Problem.invalid(
                    "specimen_id", "There is a specimen " + newId + " already. Give the new record another id.");
        }
        SentRow.Good row = corrected(sample, old, newId, body);
        UploadTally tally = intake.store(SpecimenSource.nameOf(sample), sender, row, null);
        return tally.storedAny()
                ? new Replaced(
                        finder.recordsOf(sample.sourceId(), id).records().stream()
                                .filter(one -> one.specimenId().equals(row.specimenId()))
                                .findFirst()
                                .orElseThrow(),
                        null)
                : new Replaced(null, requests.require(tally.requests().get(0).id()));
    }

    private SentRow.Good corrected(Sample sample, Specimen old, String newId, SpecimenChanges body) {
        SpecimenSource.SourceName to = SpecimenSource.nameOf(sample);

        Map<String, String> stored = TypedRows.fieldsOf(old);
        Map<String, String> fields = TypedRows.changed(stored, Objects.requireNonNullElse(body.changes(), Map.of()));
        fields.put("specimen_id", newId);
        fields.put("replaces", old.specimenId());
        SentRow.Good row = TypedRows.read(fields, options.forTyped(to, true));
        // A very low strength that was vouched for once, and is not touched, needs no second word.
        if (!Boolean.TRUE.equals(body.allowLowStrength())
                && Trace.of(row).strength() != Trace.of(old).strength()) {
            TypedRows.read(fields, options.forTyped(to, false));
        }
        if (KeptRow.losesStrength(stored.keySet(), row.specimen())) {
            throw Problem.invalid(
                    "changes",
                    "The piece has a strength, and its replacement has none. Give the strength, or void the piece.");
        }
        if (TypedRows.renamed(row.specimen(), old.specimenId(), old.replaces()).equals(old)) {
            throw Problem.invalid("changes", "No value is changed, so there is nothing to replace.");
        }
        return row;
    }

    CorrectionRequest accept(long id, @Nullable String seen, Sender engineer, String reason) {
        CorrectionRequest request = waiting(id);
        Sample sample = samples.require(request.sample());
        RequestedRow asked = request.row();
        Specimen piece = asked.specimen();
        if (asked.replaces() != null) {
            String current = current(sample, asked.replaces(), seen);
            piece = TypedRows.renamed(
                    piece, isTaken(sample, piece.specimenId()) ? freeId(sample, current) : piece.specimenId(), current);
        }
        Long rejection = asked.corrects();
        intake.store(
                SpecimenSource.nameOf(sample),
                engineer.because(reason + " (request " + id + " of " + request.sentBy() + ")"),
                new SentRow.Good(1, piece, asked.sent(), false),
                rejection == null ? null : rejections.require(sample, rejection));
        return requests.decide(request, piece.specimenId(), reason, engineer.name());
    }

    /** The record to replace. An engineer must have seen it, if it is not the one that the sender meant. */
    private String current(Sample sample, String meant, @Nullable String seen) {
        List<FoundSpecimen> records = finder.recordsOf(sample.sourceId(), meant).records();
        String current = records.stream()
                .filter(FoundSpecimen::counts)
                .map(FoundSpecimen::specimenId)
                .findFirst()
                .orElse(meant);
        if (!current.equals(Objects.requireNonNullElse(seen, meant))) {
            throw Problem.conflict("The piece has changed since: " + current
                    + " is now its record. Compare the request with that, and accept it for that record.");
        }
        return current;
    }

    CorrectionRequest dismiss(long id, String reason, String by) {
        return requests.decide(waiting(id), null, reason, by);
    }

    /** All of them or none. */
    int mend(String name, RowsToResolve choice, Sender sender) {
        Map<String, String> set = Objects.requireNonNullElse(choice.set(), Map.of());
        Sample sample = locked(name);
        List<StoredRejection> rows = rejections.chosen(sample, choice);
        if (set.isEmpty() && !Boolean.TRUE.equals(choice.allowLowStrength())) {
            throw Problem.invalid("set", "Give a field and the value that the rows should have.");
        }
        if (rows.size() > 1 && (RejectedRow.namesStrength(set.keySet()) || set.containsKey("specimen_id"))) {
            throw Problem.invalid(
                    "set",
                    "Each piece has its own id and strength. Correct those one row at a time, or send the mended file.");
        }
        SpecimenSource.SourceName to = SpecimenSource.nameOf(sample);
        ReadOptions reading = options.forTyped(to, Boolean.TRUE.equals(choice.allowLowStrength()));
        for (StoredRejection row : rows) {
            Rejection kept = row.view();
            Upload mended = Upload.of(Json.bytes(TypedRows.changed(kept.fields(), set)));
            try {
                if (!intake.underLock(new Intake.Request(to, sender, reading, row.id()), mended)
                        .requests()
                        .isEmpty()) {
                    throw Problem.conflict("It replaces a piece of a closed sample, so correct it by itself.");
                }
            } catch (Problem refusal) {
                throw notMended(kept, refusal.said());
            } catch (InvalidInputException bad) {
                throw notMended(kept, bad.said());
            }
        }
        return rows.size();
    }

    private static Problem notMended(Rejection row, Message cause) {
        return Problem.invalid(new InvalidInputException(
                "set",
                Message.of(
                        "Nothing was stored, because row {} would still be rejected: {}",
                        String.valueOf(row.row()),
                        cause)));
    }

    private CorrectionRequest waiting(long id) {
        samples.lock(requests.require(id).sample());
        CorrectionRequest request = requests.require(id);
        if (request.state() != RequestState.WAITING) {
            throw Problem.conflict(request.decidedBy() + " has already "
                    + (request.storedAs() == null ? "dismissed" : "accepted") + " this request: " + request.reason());
        }
        return request;
    }

    private Sample locked(String name) {
        samples.lock(name);
        return samples.require(name);
    }

    private String freeId(Sample sample, String old) {
        String stem = NUMBERED.matcher(old).replaceFirst("") + "-c";
        return Stream.iterate(1, number -> number + 1)
                .map(number -> stem + number)
                .filter(id -> !isTaken(sample, id))
                .findFirst()
                .orElseThrow();
    }

    private boolean isTaken(Sample sample, String id) {
        return id.indexOf('\0') < 0
                && !archive.find(List.of(new SpecimenArchive.SpecimenKey(sample.sourceId(), id)))
                        .isEmpty();
    }
}
