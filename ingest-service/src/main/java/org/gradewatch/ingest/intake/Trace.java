package org.gradewatch.ingest.intake;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gradewatch.events.Digest;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/**
 * As much of a row without an id as tells it again in a copy of its file.
 *
 * @param whole a hash of all its values, or of its cells if it was rejected
 * @param strength a hash of that result alone; the whole hash where there is none, as for the stiffness
 */
record Trace(long whole, long strength, long stiffness, boolean isPiece) {
    private static final int HASH_DIGITS = 16;

    static Trace of(SentRow row) {
        return row instanceof SentRow.Good good ? of(good.specimen()) : ofRejected(row.cells());
    }

    static Trace of(Specimen piece) {
        long whole = hash(piece.toBuilder().specimenId("any").build());
        long strength = firstOf(
                whole,
                piece.morPsi(),
                piece.utsPsi(),
                piece.ucsPsi(),
                piece.shearPsi(),
                piece.compressionPerpPsi(),
                piece.peakLoadLbf());
        return new Trace(whole, strength, firstOf(whole, piece.moePsi(), piece.loadSlopeLbfPerIn()), true);
    }

    static Trace ofRejected(Map<String, String> cells) {
        long whole = hash(cells.values());
        return new Trace(whole, whole, whole, false);
    }

    boolean sharesAResultWith(Trace other) {
        return strength == other.strength || stiffness == other.stiffness;
    }

    private static long firstOf(long otherwise, @Nullable Double... results) {
        return Stream.of(results)
                .filter(Objects::nonNull)
                .findFirst()
                .map(Double::doubleToLongBits)
                .orElse(otherwise);
    }

    private static long hash(Object value) {
        return Long.parseUnsignedLong(Digest.of(value), 0, HASH_DIGITS, 16);
    }
}
