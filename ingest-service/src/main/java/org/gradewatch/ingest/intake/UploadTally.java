package org.gradewatch.ingest.intake;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.gradewatch.api.samples.CorrectionRequest;
import org.gradewatch.api.samples.Receipt;
import org.gradewatch.api.samples.RequestState;
import org.gradewatch.events.Json;
import org.gradewatch.files.ReadReport;
import org.gradewatch.files.RejectedRow;
import org.gradewatch.ingest.mills.KnownMills;
import org.gradewatch.ingest.rejections.KeptRow;
import org.gradewatch.platform.Omissions;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** What became of one upload's rows. */
final class UploadTally {
    /** The rest are kept as well, and can be listed. */
    private static final int MOST_LISTED = 1000;

    private static final int MOST_SHOWN = 10;

    private final List<Receipt.Refusal> listed = new ArrayList<>();
    private final List<Specimen> firstPieces = new ArrayList<>();
    private final List<KeptRow> firstRejected = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, String> replacingNothing = new LinkedHashMap<>();
    private final List<String> voidAtOnce = new ArrayList<>();
    private final Set<String> fieldsPassedOver = new TreeSet<>();
    private final List<String> storedWithout = new ArrayList<>();
    private final Set<String> mills = new TreeSet<>();
    private final List<Receipt.KeptRequest> requests = new ArrayList<>();
    private final List<String> late = new ArrayList<>();
    private boolean anyStrength;
    private int accepted;
    private int duplicates;
    private int rejected;

    void accepted(Specimen piece) {
        accepted++;
        note(piece);
    }

    void duplicate(Specimen piece) {
        duplicates++;
        note(piece);
    }

    private void note(Specimen piece) {
        if (piece.mill() != null && mills.size() < MOST_LISTED) {
            mills.add(piece.mill());
        }
        if (firstPieces.size() < MOST_SHOWN) {
            firstPieces.add(piece);
        }
        anyStrength = anyStrength
                || RejectedRow.namesStrength(
                        Json.tree(piece).propertyStream().map(Map.Entry::getKey).toList());
    }

    void rejected(KeptRow row) {
        if (++rejected <= MOST_LISTED) {
            row.problems()
                    .forEach(cause -> listed.add(
                            new Receipt.Refusal(row.row(), cause.field(), cause.message(), cause.wording())));
        }
        if (rejected <= MOST_SHOWN) {
            firstRejected.add(row);
        }
    }

    void replacesNothing(String specimenId, String mistaken) {
        replacingNothing.put(mistaken, specimenId + " for " + mistaken);
    }

    void cameAfterItsReplacement(String specimenId) {
        if (replacingNothing.remove(specimenId) == null) {
            voidAtOnce.add(specimenId);
        }
    }

    void storedWithout(Set<String> fields, String specimenId) {
        fieldsPassedOver.addAll(fields);
        storedWithout.add(specimenId);
    }

    /** Call it once, when every row has been stored. */
    UploadTally checkingMills(KnownMills known) {
        known.warningOf(mills).ifPresent(warnings::add);
        return this;
    }

    void requested(int row, CorrectionRequest request) {
        requests.add(new Receipt.KeptRequest(row, request.id(), request.state()));
    }

    void correctsClosed(String specimenId, String sample) {
        late.add(specimenId + " in " + sample);
    }

    private void warnOfRequests(RequestState state, String outcome, List<String> all) {
        List<String> rows = requests.stream()
                .filter(one -> one.state() == state)
                .map(one -> "row " + one.row() + " (request " + one.id() + ")")
                .toList();
        if (!rows.isEmpty()) {
            all.add(outcome + ": " + Omissions.named(rows) + ".");
        }
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    boolean storedAny() {
        return accepted > 0;
    }

    List<Receipt.KeptRequest> requests() {
        return requests;
    }

    List<Specimen> firstPieces() {
        return firstPieces;
    }

    List<KeptRow> firstRejected() {
        return firstRejected;
    }

    /** For the audit trail. Empty if every row was there already. */
    Optional<Change> change(SpecimenSource.SourceName to) {
        record Imported(
                int accepted,
                int duplicates,
                int rejectedRows,
                @Nullable String firstPiece) {}
        String first = firstPieces.isEmpty() ? null : firstPieces.get(0).specimenId();
        return accepted + rejected == 0
                ? Optional.empty()
                : Optional.of(Change.of("pieces.imported", to.isSeries() ? "series" : "samples", to.text())
                        .to(new Imported(accepted, duplicates, rejected, first)));
    }

    Receipt receipt(ReadReport reading) {
        boolean plainJson = reading.headerRow() == null
                && reading.notes().isEmpty()
                && reading.columns().stream().allMatch(column -> column.column().equals(column.field()));
        return new Receipt(
                accepted,
                duplicates,
                rejected,
                List.copyOf(listed),
                plainJson ? null : reading,
                warnings(reading),
                List.copyOf(requests));
    }

    private List<String> warnings(ReadReport reading) {
        List<String> all = new ArrayList<>(reading.warnings());
        if (!anyStrength && !firstPieces.isEmpty()) {
            all.add("None of these pieces has a strength. They will count for their other properties only.");
        }
        all.addAll(warnings);
        warnOfRequests(
                RequestState.WAITING, "Kept as requests, which change nothing until an engineer accepts them", all);
        warnOfRequests(RequestState.DISMISSED, "Sent before, and dismissed by an engineer", all);
        warnOfRequests(RequestState.ACCEPTED, "Sent before, and accepted by an engineer", all);
        if (!late.isEmpty()) {
            all.add("Corrections of closed samples, which count there in later drafts and verdicts: "
                    + Omissions.named(late) + ". What was published or judged is unchanged, and marked as affected.");
        }
        if (!replacingNothing.isEmpty()) {
            all.add("Replacements for pieces that are not here: "
                    + Omissions.named(List.copyOf(replacingNothing.values()))
                    + ". An export leaves replaced pieces out, so this is in order unless an id is mistyped.");
        }
        if (!voidAtOnce.isEmpty()) {
            all.add("Void, because their replacements are here already: " + Omissions.named(voidAtOnce) + ".");
        }
        if (!storedWithout.isEmpty()) {
            all.add("Release 0.1.0 stored these pieces without their " + String.join(", ", fieldsPassedOver)
                    + ", and they stay as they are: " + Omissions.named(storedWithout)
                    + ". Import the file into a new sample to have it read in full.");
        }
        return all;
    }
}
