package org.gradewatch.ingest.intake;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.net.HttpURLConnection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.gradewatch.api.samples.Receipt;
import org.gradewatch.api.samples.RejectionState;
import org.gradewatch.api.samples.RequestedRow;
import org.gradewatch.files.FilePreview;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.files.ReadReport;
import org.gradewatch.ingest.mills.KnownMills;
import org.gradewatch.ingest.rejections.Rejections;
import org.gradewatch.ingest.rejections.StoredRejection;
import org.gradewatch.ingest.requests.CorrectionRequests;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/** Takes an upload into the archive: all of its rows, good and bad, or none. */
@Singleton
class Intake {
    private final ImportTurns turns;
    private final SharedCommit sharedCommit;
    private final Sources sources;
    private final Archiving archiving;
    private final EditedCopies copies;
    private final Rejections rejections;
    private final KnownMills mills;
    private final Counter accepted;
    private final Counter duplicates;
    private final Counter rejected;
    private final AuditTrail trail;
    private final CorrectionRequests requests;

    /** @param corrects the rejected row that the upload's one row replaces */
    record Request(
            SpecimenSource.SourceName to,
            Sender sender,
            ReadOptions options,
            @Nullable Long corrects) {}

    Intake(
            ImportTurns turns,
            SharedCommit sharedCommit,
            Sources sources,
            Archiving archiving,
            EditedCopies copies,
            Rejections rejections,
            KnownMills mills,
            MeterRegistry meters,
            AuditTrail trail,
            CorrectionRequests requests) {
        this.requests = requests;
        this.trail = trail;
        this.turns = turns;
        this.sharedCommit = sharedCommit;
        this.sources = sources;
        this.archiving = archiving;
        this.copies = copies;
        this.rejections = rejections;
        this.mills = mills;
        accepted = meters.counter("gradewatch.specimens", "outcome", "accepted");
        duplicates = meters.counter("gradewatch.specimens", "outcome", "duplicate");
        rejected = meters.counter("gradewatch.specimens", "outcome", "rejected");
    }

    Receipt take(Request request, Upload upload) {
        Receipt receipt = together(request, upload).orElseGet(() -> alone(request, upload));
        accepted.increment(receipt.accepted());
        duplicates.increment(receipt.duplicates());
        rejected.increment(receipt.rejectedCount());
        return receipt;
    }

    /** Imports the upload and takes it all back, so that a preview cannot differ from the import. */
    FilePreview rehearse(Request request, Upload upload) {
        FilePreview read = upload.preview(request.options());
        if (read.problem() != null) {
            return read;
        }
        try {
            return turns.rollBack(request.to(), () -> {
                var steps = new Steps(request, upload);
                ReadReport reading = upload.read(request.options(), steps);
                return Previews.of(read, reading, steps.tally.checkingMills(mills));
            });
        } catch (Problem refusal) {
            if (refusal.status() != HttpURLConnection.HTTP_CONFLICT) {
                throw refusal;
            }
            return Previews.refused(read, String.valueOf(refusal.getMessage()));
        }
    }

    private Optional<Receipt> together(Request request, Upload upload) {
        if (!upload.isFewRows() || request.corrects() != null) {
            return Optional.empty();
        }
        List<SentRow> rows = new ArrayList<>();
        ReadReport reading = upload.read(request.options(), rows::addAll);
        // A rig's lone piece is no file that could be edited.
        boolean file = rows.size() > 1 || reading.headerRow() != null;
        return file && EditedCopies.generatedPrefix(rows) != null
                ? Optional.empty()
                : sharedCommit
                        .store(request.to(), request.sender(), rows)
                        .map(tally -> tally.checkingMills(mills).receipt(reading));
    }

    private Receipt alone(Request request, Upload upload) {
        return turns.commit(request.to(), () -> underLock(request, upload));
    }

    /** In the caller's transaction. */
    Receipt underLock(Request request, Upload upload) {
        Long id = request.corrects();
        if (id != null) {
            return correct(rejections.require(sources.lock(request.to()).sample(), id), request, upload);
        }
        var steps = new Steps(request, upload);
        ReadReport reading = upload.read(request.options(), steps);
        Receipt receipt = steps.tally.checkingMills(mills).receipt(reading);
        // A rig's upload gets no entry on the audit trail, which would slow it.
        if (request.sender().isPerson()) {
            steps.tally.change(request.to()).ifPresent(trail::record);
        }
        return receipt;
    }

    private Receipt correct(StoredRejection row, Request request, Upload upload) {
        List<SentRow> rows = new ArrayList<>();
        ReadReport reading = upload.read(request.options(), step -> {
            rows.addAll(step);
            requireOne(rows);
        });
        requireOne(rows);
        SentRow.Good good = rows.get(0).orRefusal();
        if (row.losesStrengthTo(good.specimen())) {
            throw Problem.invalid(
                    "corrects",
                    "The rejected row had a strength, and this one has none. Give the strength, or dismiss the row with a reason.");
        }
        Sender sender = request.sender();
        if (sender.mayCorrectRowOf(row.sentBy())) {
            return store(request.to(), sender, good, row).checkingMills(mills).receipt(reading);
        }
        if (good.specimen().replaces() != null) {
            return store(request.to(), sender.askingForReview(true), good, row).receipt(reading);
        }
        var tally = new UploadTally();
        var asked = new RequestedRow(
                good.specimen(),
                good.cells(),
                null,
                request.corrects(),
                "The rejected row was not sent by this rig.",
                null);
        tally.requested(good.row(), requests.keep(row.sourceId(), row.place(), asked, sender.name()));
        return tally.receipt(reading);
    }

    private static void requireOne(List<SentRow> rows) {
        if (rows.size() != 1) {
            throw Problem.invalid("corrects", "Send exactly one row to correct a rejected one.");
        }
    }

    /**
     * Stores one row in the caller's transaction, or refuses it: a row that a person is mending is not kept as rejected.
     *
     * @param corrected the rejected row that it resolves
     */
    UploadTally store(
            SpecimenSource.SourceName to, Sender sender, SentRow.Good row, @Nullable StoredRejection corrected) {
        var tally = new UploadTally();
        archiving.storeOne(
                sources.lock(to),
                new Consignment(to, sender, List.of(row), tally, corrected == null ? null : corrected.id()));
        if (corrected == null || !tally.requests().isEmpty()) {
            return tally;
        }
        boolean unresolved = corrected.state() == RejectionState.UNRESOLVED;
        if (unresolved && !tally.storedAny()) {
            throw Problem.conflict(row.specimenId() + " is already archived with these values, so it corrects nothing."
                    + " Give the row its own id, or dismiss it with a reason.");
        }
        if (!unresolved && tally.storedAny()) {
            throw Problem.conflict("Rejected row " + corrected.id() + " has already been resolved.");
        }
        rejections.resolve(corrected, RejectionState.CORRECTED, Rejections.RESENT_AS + row.specimenId(), sender.name());
        return tally;
    }

    /** Stores one upload step by step. */
    private final class Steps implements Consumer<List<SentRow>> {
        private final Request request;
        private final Upload upload;
        private final UploadTally tally = new UploadTally();
        private @Nullable UnaryOperator<SentRow> renaming;

        Steps(Request request, Upload upload) {
            this.upload = upload;
            this.request = request;
        }

        @Override
        public void accept(List<SentRow> rows) {
            SpecimenSource source = sources.lock(request.to());
            if (renaming == null) {
                renaming = copies.renaming(
                        source.sample().sourceId(), rows, step -> upload.read(request.options(), step), tally);
            }
            List<SentRow> named = rows.stream().map(renaming).toList();
            archiving.store(
                    List.of(source), List.of(new Consignment(request.to(), request.sender(), named, tally, null)));
        }
    }
}
