package org.gradewatch.ingest.intake;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gradewatch.api.samples.RejectionCause;
import org.gradewatch.events.Json;
import org.gradewatch.ingest.archive.Replacements;
import org.gradewatch.ingest.archive.SpecimenArchive;
import org.gradewatch.ingest.rejections.KeptRow;
import org.gradewatch.ingest.rejections.Rejections;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Sorts rows into new specimens, duplicates, rejections and requests. It writes nothing. */
final class Sorting {
    /** An index entry holds about 2,700 bytes. */
    private static final int LONGEST_ID = 500;

    final List<Rejections.RowToKeep> rejected = new ArrayList<>();
    final List<Rejections.Arrival> arrivals = new ArrayList<>();
    final List<Replacement> replacements = new ArrayList<>();
    final List<Replacements.ReplacementLink> links = new ArrayList<>();
    final List<Asked> asked = new ArrayList<>();
    final Set<String> names = new HashSet<>();

    private final Map<SpecimenArchive.SpecimenKey, SpecimenArchive.Stored> known;
    private final Succession succession;

    /**
     * @param place that of the mistaken specimen's sample
     * @param late the row, if it corrects a closed sample and so joins no batch
     */
    record Replacement(
            long sourceId, int place, Specimen mistaken, Specimen by, Sender sender, SentRow.@Nullable Good late) {}

    record Asked(long sourceId, int place, SentRow.Good row, String replaces, String cause, Consignment consignment) {}

    /** Takes the archived specimens that the rows name, and adds each new one to them. */
    Sorting(Map<SpecimenArchive.SpecimenKey, SpecimenArchive.Stored> known, Succession succession) {
        this.succession = succession;
        this.known = known;
    }

    void sort(Consignment consignment, Filling filling) {
        for (SentRow row : consignment.rows()) {
            if (row instanceof SentRow.Good good) {
                sort(good, consignment, filling);
            } else if (row instanceof SentRow.Bad bad) {
                reject(bad.kept(), bad.specimenId(), consignment, filling);
            }
        }
    }

    private void sort(SentRow.Good row, Consignment consignment, Filling filling) {
        Specimen piece = row.specimen();
        Optional<InvalidInputException> misfit = filling.misfit(piece);
        if (misfit.isPresent()) {
            reject(
                    rejection(row, misfit.get().field(), misfit.get().getMessage()),
                    piece.specimenId(),
                    consignment,
                    filling);
            return;
        }
        SpecimenArchive.SpecimenKey key = filling.keyOf(piece.specimenId());
        SpecimenArchive.Stored earlier = known.get(key);
        if (earlier != null) {
            sortRepeat(row, earlier, consignment, filling);
        } else {
            whyNotAReplacement(row, consignment.sender(), filling)
                    .ifPresentOrElse(
                            cause ->
                                    reject(rejection(row, "replaces", cause), piece.specimenId(), consignment, filling),
                            () -> acceptOrAsk(row, consignment, filling));
        }
    }

    private void sortRepeat(
            SentRow.Good row, SpecimenArchive.Stored earlier, Consignment consignment, Filling filling) {
        Specimen piece = row.specimen();
        if (piece.equals(earlier.specimen()) || isItsCorrection(piece, filling)) {
            consignment.tally().duplicate(piece);
            return;
        }
        JsonNode archived = Json.tree(earlier.specimen());
        Set<String> fields = differences(archived, Json.tree(piece));
        if (sameCells(earlier.cellsAtFirstRelease(), row) && fields.stream().noneMatch(archived::has)) {
            consignment.tally().duplicate(earlier.specimen());
            consignment.tally().storedWithout(fields, piece.specimenId());
        } else if (consignment.sender().review()) {
            String current = standingFor(filling.keyOf(piece.specimenId())).orElse(piece.specimenId());
            ask(row, current, "The sender asked for a review of an edited row.", consignment, filling);
        } else {
            // It may be another piece under a reused id, so no resend corrects it unasked.
            reject(rejection(row, "specimen_id", conflict(piece, fields)), null, consignment, filling);
        }
    }

    /** As in a file that was mended after the piece had been replaced by the same values. */
    private boolean isItsCorrection(Specimen piece, Filling filling) {
        return standingFor(filling.keyOf(piece.specimenId()))
                .filter(id -> !id.equals(piece.specimenId()))
                .map(id ->
                        TypedRows.renamed(stored(filling.keyOf(id)).specimen(), piece.specimenId(), piece.replaces()))
                .filter(piece::equals)
                .isPresent();
    }

    private static boolean sameCells(@Nullable String stored, SentRow.Good row) {
        return stored != null
                && List.copyOf(SpecimenArchive.cellsIn(stored).values())
                        .equals(List.copyOf(row.cells().values()));
    }

    private Optional<String> standingFor(SpecimenArchive.SpecimenKey key) {
        return succession.standingFor(
                key, one -> known.containsKey(one) && !stored(one).voided());
    }

    private SpecimenArchive.Stored stored(SpecimenArchive.SpecimenKey key) {
        return Objects.requireNonNull(known.get(key));
    }

    private Optional<String> whyNotAReplacement(SentRow.Good row, Sender sender, Filling filling) {
        String mistaken = row.specimen().replaces();
        if (mistaken == null) {
            return Optional.empty();
        }
        SpecimenArchive.SpecimenKey key = filling.keyOf(mistaken);
        Optional<String> standing = standingFor(key).filter(id -> !id.equals(mistaken));
        if (standing.isPresent()) {
            return standing.map(id -> mistaken + " has already been replaced, and " + id + " counts in its place."
                    + " To correct the piece again, put " + id + " in \"replaces\"");
        }
        if (standingFor(filling.keyOf(row.specimenId())).equals(Optional.of(mistaken))) {
            return Optional.of(mistaken + " replaces this specimen, so neither of them would count");
        }
        // A rig's export could otherwise void a piece that another has yet to send.
        return known.containsKey(key) || (row.exported() && sender.isPerson())
                ? Optional.empty()
                : Optional.of("there is no specimen " + mistaken + " here to replace");
    }

    private void acceptOrAsk(SentRow.Good row, Consignment consignment, Filling filling) {
        String mistaken = row.specimen().replaces();
        SpecimenArchive.Stored old = mistaken == null ? null : known.get(filling.keyOf(mistaken));
        if (old == null) {
            accept(row, null, consignment, filling);
            return;
        }
        consignment
                .sender()
                .needsEngineerFor(old, filling.isClosed(old.place()))
                .ifPresentOrElse(
                        cause -> ask(row, old.specimen().specimenId(), cause, consignment, filling),
                        () -> accept(row, old, consignment, filling));
    }

    private void ask(SentRow.Good row, String replaces, String cause, Consignment consignment, Filling filling) {
        SpecimenArchive.SpecimenKey key = filling.keyOf(replaces);
        asked.add(new Asked(key.sourceId(), stored(key).place(), row, replaces, cause, consignment));
    }

    private void accept(
            SentRow.Good row, SpecimenArchive.@Nullable Stored old, Consignment consignment, Filling filling) {
        Specimen piece = row.specimen();
        Sender sender = consignment.sender();
        SpecimenArchive.SpecimenKey key = filling.keyOf(piece.specimenId());
        boolean late = old != null && filling.isClosed(old.place());
        int place = old == null ? filling.open().place() : old.place();
        known.put(key, new SpecimenArchive.Stored(piece, null, place, sender.name(), false));
        if (late) {
            consignment.tally().correctsClosed(piece.specimenId(), filling.nameOf(place));
        } else {
            filling.add(piece, Json.text(row.cells()), sender.name());
        }
        Stream.of(piece.species(), piece.grade(), piece.product())
                .filter(Objects::nonNull)
                .forEach(name -> names.add(name.toString()));
        arrivals.add(new Rejections.Arrival(key.sourceId(), piece, sender.name(), sender.isPerson()));
        consignment.tally().accepted(piece);
        if (old != null) {
            replace(filling.keyOf(old.specimen().specimenId()), piece, sender, late ? row : null);
        }
        // Its replacement came first, from an export.
        succession.next(key).ifPresent(later -> {
            replace(key, stored(filling.keyOf(later)).specimen(), sender, null);
            consignment.tally().cameAfterItsReplacement(piece.specimenId());
        });
        String mistaken = piece.replaces();
        if (mistaken != null) {
            var link = new Replacements.ReplacementLink(filling.keyOf(mistaken), piece.specimenId());
            succession.add(link);
            links.add(link);
            if (old == null) {
                consignment.tally().replacesNothing(piece.specimenId(), mistaken);
            }
        }
    }

    private void replace(SpecimenArchive.SpecimenKey key, Specimen by, Sender sender, SentRow.@Nullable Good late) {
        SpecimenArchive.Stored old = stored(key);
        replacements.add(new Replacement(key.sourceId(), old.place(), old.specimen(), by, sender, late));
        known.put(key, old.asVoid());
    }

    private void reject(KeptRow row, @Nullable String awaitedId, Consignment consignment, Filling filling) {
        boolean storable = awaitedId != null && awaitedId.length() <= LONGEST_ID && awaitedId.indexOf('\0') < 0;
        rejected.add(new Rejections.RowToKeep(
                filling.open(),
                row,
                storable ? awaitedId : null,
                consignment.sender().name()));
        consignment.tally().rejected(row);
    }

    private static KeptRow rejection(SentRow.Good row, String field, String message) {
        return new KeptRow(
                row.row(),
                row.specimen().specimenId(),
                row.cells(),
                TypedRows.fieldsOf(row.specimen()),
                List.of(new RejectionCause(field, message, null)));
    }

    private static Set<String> differences(JsonNode archived, JsonNode sent) {
        var fields = new TreeSet<String>();
        archived.fieldNames().forEachRemaining(fields::add);
        sent.fieldNames().forEachRemaining(fields::add);
        fields.removeIf(field -> archived.path(field).equals(sent.path(field)));
        return fields;
    }

    private static String conflict(Specimen piece, Set<String> fields) {
        return "conflict: " + piece.specimenId() + " is already archived with another " + String.join(", ", fields)
                + ". Give another piece its own id; correct a mistake under a new id, with the old one in \"replaces\"";
    }
}
