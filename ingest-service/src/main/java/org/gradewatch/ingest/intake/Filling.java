package org.gradewatch.ingest.intake;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gradewatch.events.Json;
import org.gradewatch.events.SpecimensArchived;
import org.gradewatch.events.WrittenSpecimens;
import org.gradewatch.ingest.archive.SpecimenArchive;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.ingest.series.Series;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;

/** Puts new specimens into one source: numbers them, bounds their events, and cuts a series at its planned size. */
final class Filling {
    /** Half of what an event may hold. */
    private static final int BATCH_BYTES = 500_000;

    final List<SpecimenArchive.NewSpecimen> entries = new ArrayList<>();
    final List<SpecimensArchived> batches = new ArrayList<>();
    final List<Sample> filled = new ArrayList<>();

    private final Optional<Series> series;
    private final List<Specimen> batch = new ArrayList<>();
    private final List<String> batchJson = new ArrayList<>();
    private int batchBytes;
    private Sample open;

    Filling(SpecimenSource source) {
        series = source.series();
        open = source.sample();
    }

    /** The sample that the next specimen joins. Its count and digest are whole after {@link #endBatch}. */
    Sample open() {
        return open;
    }

    /** Whether the source's sample at that place is closed, or will be by these rows. */
    boolean isClosed(int place) {
        return open.closed() || place != open.place();
    }

    String nameOf(int place) {
        return series.map(one -> Sample.ofSeries(one.name(), open.sourceId(), place, 0))
                .orElse(open)
                .name();
    }

    SpecimenArchive.SpecimenKey keyOf(String specimenId) {
        return new SpecimenArchive.SpecimenKey(open.sourceId(), specimenId);
    }

    Optional<InvalidInputException> misfit(Specimen piece) {
        return series.flatMap(planned -> planned.plan().misfit(piece));
    }

    void add(Specimen piece, String cells, String sender) {
        byte[] json = Json.bytes(piece);
        String text = new String(json, StandardCharsets.UTF_8);
        batch.add(piece);
        batchJson.add(text);
        batchBytes += json.length;
        int position = open.count() + batch.size();
        entries.add(new SpecimenArchive.NewSpecimen(open, position, piece.specimenId(), text, cells, sender));
        Integer planned = open.plannedPieces();
        if (planned != null && position == planned) {
            endBatch();
            filled.add(open);
            open = series.orElseThrow().sampleAfter(open);
        } else if (batchBytes >= BATCH_BYTES) {
            endBatch();
        }
    }

    void endBatch() {
        if (!batch.isEmpty()) {
            var written = new WrittenSpecimens(batch, batchJson);
            batches.add(new SpecimensArchived(
                    open.name(), open.series(), open.placeInSeries(), open.plannedPieces(), open.count(), written));
            open = open.plus(written);
            batchJson.clear();
            batch.clear();
            batchBytes = 0;
        }
    }
}
