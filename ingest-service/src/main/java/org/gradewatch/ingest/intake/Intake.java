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
import org.gradewatch.files.FilePreview;
import org.gradewatch.files.ReadOptions;
import org.gradewatch.files.ReadReport;
import org.gradewatch.ingest.mills.KnownMills;
import org.gradewatch.ingest.rejections.Rejections;
import org.gradewatch.ingest.rejections.StoredRejection;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.tokens.Roles;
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
    private final Caller caller;

    /** @param corrects the rejected row that the upload's one row replaces */
    record Request(
            SpecimenSource.SourceName to,
            String sender,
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
            Caller caller) {
        this.caller = caller;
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
                        .store(request.to(), request.sender(), isByPerson(), rows)
                        .map(tally -> tally.checkingMills(mills).receipt(reading));
    }

    private Receipt alone(Request request, Upload upload) {
        return turns.commit(request.to(), () -> {
            Long id = request.corrects();
            StoredRejection corrected = id == null
                    ? null
                    : rejections.require(sources.lock(request.to()).sample(), id);
            var steps = new Steps(request, upload);
            ReadReport reading = upload.read(request.options(), steps);
            Receipt receipt = steps.tally.checkingMills(mills).receipt(reading);
            if (corrected != null) {
                correct(corrected, request, receipt, steps.last);
            }
            if (isByPerson()) {
                steps.tally.change(request.to()).ifPresent(trail::record);
            }
            return receipt;
        });
    }

    /** A rig's upload gets no entry on the audit trail, which would slow it. */
    private boolean isByPerson() {
        return caller.has(Roles.TECHNICIAN);
    }

    private void correct(StoredRejection row, Request request, Receipt receipt, @Nullable SentRow sent) {
        if (receipt.accepted() + receipt.duplicates() + receipt.rejectedCount() != 1) {
            throw Problem.invalid("corrects", "Send exactly one row to correct a rejected one.");
        }
        if (receipt.rejectedCount() == 1 || !(sent instanceof SentRow.Good good)) {
            Receipt.Refusal refusal = receipt.rejected().get(0);
            throw Problem.invalid(new InvalidInputException(refusal.field(), refusal.message(), refusal.wording()));
        }
        if (row.losesStrengthTo(good.specimen())) {
            throw Problem.invalid(
                    "corrects",
                    "The rejected row had a strength, and this one has none. Give the strength, or dismiss the row with a reason.");
        }
        String specimenId = good.specimen().specimenId();
        boolean unresolved = row.state() == RejectionState.UNRESOLVED;
        if (unresolved && receipt.duplicates() == 1) {
            throw Problem.conflict(specimenId + " is already archived with these values, so it corrects nothing."
                    + " Give the row its own id, or dismiss it with a reason.");
        }
        if (!unresolved && receipt.accepted() == 1) {
            throw Problem.conflict("Rejected row " + request.corrects() + " has already been resolved.");
        }
        rejections.resolve(row, RejectionState.CORRECTED, Rejections.RESENT_AS + specimenId, request.sender());
    }

    /** Stores one upload step by step. */
    private final class Steps implements Consumer<List<SentRow>> {
        private final Request request;
        private final Upload upload;
        private final UploadTally tally = new UploadTally();
        private @Nullable UnaryOperator<SentRow> renaming;
        private @Nullable SentRow last;

        Steps(Request request, Upload upload) {
            this.upload = upload;
            this.request = request;
        }

        @Override
        public void accept(List<SentRow> rows) {
            SpecimenSource source = sources.lock(request.to());
            if (renaming == null) {
                renaming = request.corrects() != null
                        ? UnaryOperator.identity()
                        : copies.renaming(
                                source.sample().sourceId(), rows, step -> upload.read(request.options(), step), tally);
            }
            List<SentRow> named = rows.stream().map(renaming).toList();
            archiving.store(List.of(source), List.of(new Consignment(request.to(), request.sender(), named, tally)));
            last = named.get(named.size() - 1);
        }
    }
}
