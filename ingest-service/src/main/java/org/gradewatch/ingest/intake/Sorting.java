package org.gradewatch.ingest.intake;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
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

/** Sorts rows into new specimens, duplicates and rejections. It writes nothing. */
final class Sorting {
    /** An index entry holds about 2,700 bytes. */
    private static final int LONGEST_ID = 500;

    final List<Rejections.RowToKeep> rejected = new ArrayList<>();
    final List<Rejections.Arrival> arrivals = new ArrayList<>();
    final List<Replacement> replacements = new ArrayList<>();
    final List<Replacements.ReplacementLink> links = new ArrayList<>();
    final Set<String> names = new HashSet<>();

    private final Map<SpecimenArchive.SpecimenKey, SpecimenArchive.Stored> known;
    private final Succession succession;

    record Replacement(SpecimenArchive.SpecimenKey mistaken, String bySpecimen, String sender) {}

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
            whyNotAReplacement(row, filling)
                    .ifPresentOrElse(
                            cause ->
                                    reject(rejection(row, "replaces", cause), piece.specimenId(), consignment, filling),
                            () -> accept(row, consignment, filling));
        }
    }

    private void sortRepeat(
            SentRow.Good row, SpecimenArchive.Stored earlier, Consignment consignment, Filling filling) {
        Specimen piece = row.specimen();
        if (piece.equals(earlier.specimen())) {
            consignment.tally().duplicate(piece);
            return;
        }
        JsonNode archived = Json.tree(earlier.specimen());
        Set<String> fields = differences(archived, Json.tree(piece));
        if (sameCells(earlier.cellsAtFirstRelease(), row) && fields.stream().noneMatch(archived::has)) {
            consignment.tally().duplicate(earlier.specimen());
            consignment.tally().storedWithout(fields, piece.specimenId());
        } else {
            // It may be another piece under a reused id, so no resend corrects it unasked.
            reject(rejection(row, "specimen_id", conflict(piece, fields)), null, consignment, filling);
        }
    }

    private static boolean sameCells(@Nullable String stored, SentRow.Good row) {
        return stored != null
                && List.copyOf(SpecimenArchive.cellsIn(stored).values())
                        .equals(List.copyOf(row.cells().values()));
    }

    private Optional<String> whyNotAReplacement(SentRow.Good row, Filling filling) {
        String mistaken = row.specimen().replaces();
        if (mistaken == null) {
            return Optional.empty();
        }
        SpecimenArchive.SpecimenKey key = filling.keyOf(mistaken);
        Optional<String> standing = succession.standingFor(key);
        if (standing.isPresent()) {
            return standing.map(id -> mistaken + " has already been replaced, and " + id + " counts in its place."
                    + " To correct the piece again, put " + id + " in \"replaces\"");
        }
        if (succession.standingFor(filling.keyOf(row.specimenId())).equals(Optional.of(mistaken))) {
            return Optional.of(mistaken + " replaces this specimen, so neither of them would count");
        }
        return known.containsKey(key) || row.exported()
                ? Optional.empty()
                : Optional.of("there is no specimen " + mistaken + " here to replace");
    }

    private void accept(SentRow.Good row, Consignment consignment, Filling filling) {
        Specimen piece = row.specimen();
        SpecimenArchive.SpecimenKey key = filling.keyOf(piece.specimenId());
        known.put(key, new SpecimenArchive.Stored(piece, null));
        filling.add(piece, Json.text(row.cells()));
        Stream.of(piece.species(), piece.grade(), piece.product())
                .filter(Objects::nonNull)
                .forEach(name -> names.add(name.toString()));
        arrivals.add(new Rejections.Arrival(key.sourceId(), piece, consignment.sender()));
        consignment.tally().accepted(piece);
        // Its replacement came first, from an export.
        succession.next(key).ifPresent(later -> {
            replacements.add(new Replacement(key, later, consignment.sender()));
            consignment.tally().cameAfterItsReplacement(piece.specimenId());
        });
        String mistaken = piece.replaces();
        if (mistaken != null) {
            var link = new Replacements.ReplacementLink(filling.keyOf(mistaken), piece.specimenId(), true);
            succession.add(link);
            links.add(link);
            replacements.add(new Replacement(link.mistaken(), piece.specimenId(), consignment.sender()));
            if (!known.containsKey(link.mistaken())) {
                consignment.tally().replacesNothing(piece.specimenId(), mistaken);
            }
        }
    }

    private void reject(KeptRow row, @Nullable String awaitedId, Consignment consignment, Filling filling) {
        boolean storable = awaitedId != null && awaitedId.length() <= LONGEST_ID && awaitedId.indexOf('\0') < 0;
        rejected.add(new Rejections.RowToKeep(filling.open(), row, storable ? awaitedId : null));
        consignment.tally().rejected(row);
    }

    private static KeptRow rejection(SentRow.Good row, String field, String message) {
        Map<String, String> fields = new LinkedHashMap<>();
        Json.tree(row.specimen())
                .properties()
                .forEach(one -> fields.put(one.getKey(), one.getValue().asText()));
        return new KeptRow(
                row.row(),
                row.specimen().specimenId(),
                row.cells(),
                fields,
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
