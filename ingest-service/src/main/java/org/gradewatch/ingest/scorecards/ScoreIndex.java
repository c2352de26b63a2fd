package org.gradewatch.ingest.scorecards;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.api.mills.MillMatcher;
import org.gradewatch.platform.Worker;
import org.gradewatch.platform.database.Row;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.standards.d1990.AdjustedSpecimen;
import org.gradewatch.standards.d1990.Concern;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.SpecimenAdjuster;
import org.gradewatch.standards.d1990.comparison.PieceValues;
import org.gradewatch.standards.specimens.Cell;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;

/**
 * Keeps each piece's adjusted values by mill, cell and year, so that a scorecard reads no specimen. Uploads do none of
 * this work: a reader first catches up with what has arrived, and a background round keeps that little.
 */
@Singleton
class ScoreIndex {
    static final int NO_YEAR = 0;

    private static final int PIECES_AT_ONCE = 5000;
    private static final List<Property> PROPERTIES = List.of(Property.MOR, Property.MOE, Property.UTS, Property.UCS);
    private static final SpecimenAdjuster ADJUSTER =
            SpecimenAdjuster.withoutGradeQuality(DerivationSettings.DEFAULTS, List.of());

    private final Sql sql;
    private final SampleYears years;
    private final Worker worker = new Worker("The index of scorecards", Duration.ofMinutes(1), this::round);

    private record Place(long sourceId, int place) {}

    private record Reached(int position, int amendments) {}

    private record Read(int position, Specimen piece, boolean voided) {}

    private record Run(String key, Cell cell, int year, Property property) {}

    ScoreIndex(Sql sql, SampleYears years) {
        this.years = years;
        this.sql = sql;
    }

    void start(@Observes StartupEvent startup) {
        worker.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        worker.stop();
    }

    private boolean round() {
        if (sql.number("select count(*) from mill") > 0) {
            catchUp();
        }
        return false;
    }

    void catchUp() {
        List<Place> behind = sql.list("""
                select source_id, place from sample left join scored_progress done using (source_id, place)
                left join (select source_id, place, count(*) as amendments from amendment group by 1, 2) made
                    using (source_id, place)
                where sample.count > coalesce(done.position, 0) or not done.whole
                    or coalesce(made.amendments, 0) <> coalesce(done.amendments, 0)
                order by source_id, place""", row -> new Place(row.bigint("source_id"), row.integer("place")));
        for (Place sample : behind) {
            boolean whole = false;
            while (!whole) {
                whole = QuarkusTransaction.joiningExisting().call(() -> scoreMore(sample));
            }
        }
    }

    /** A void or a correction starts the sample over. Answers whether its end is reached. */
    private boolean scoreMore(Place sample) {
        long source = sample.sourceId();
        int place = sample.place();
        // The update that changes nothing locks the row, so that no piece is scored twice.
        Reached reached = sql.first(
                        """
                insert into scored_progress values (?, ?, 0, 0, false) on conflict (source_id, place)
                do update set whole = scored_progress.whole returning position, amendments""", row -> new Reached(row.integer("position"), row.integer("amendments")), source, place)
                .orElseThrow();
        long amendments = sql.number("select count(*) from amendment where source_id = ? and place = ?", source, place);
        int from = amendments == reached.amendments() ? reached.position() : 0;
        if (from == 0) {
            sql.update("delete from scored_run where source_id = ? and place = ?", source, place);
        }
        List<Read> pieces = sql.list(
                """
                select position, data, exists (select from void v
                    where (v.source_id, v.place, v.specimen_id) = (s.source_id, s.place, s.specimen_id)) as voided
                from specimen s where source_id = ? and place = ? and position > ? order by position limit ?""",
                row -> new Read(row.integer("position"), row.json("data", Specimen.class), row.bool("voided")),
                source,
                place,
                from,
                PIECES_AT_ONCE);
        store(sample, runsOf(pieces, years.of(source, place)));
        boolean whole = pieces.size() < PIECES_AT_ONCE;
        sql.update(
                "update scored_progress set position = ?, amendments = ?, whole = ? where source_id = ? and place = ?",
                pieces.isEmpty() ? from : pieces.get(pieces.size() - 1).position(),
                amendments,
                whole,
                source,
                place);
        return whole;
    }

    private static Map<Run, List<AdjustedSpecimen>> runsOf(List<Read> pieces, int samplesYear) {
        Map<Run, List<AdjustedSpecimen>> runs = new LinkedHashMap<>();
        for (Read read : pieces) {
            Specimen piece = read.piece();
            Cell cell = piece.cell().orElse(null);
            if (cell == null || read.voided() || piece.orientation() == Orientation.FLAT) {
                continue;
            }
            AdjustedSpecimen adjusted = ADJUSTER.adjust(piece);
            String key = piece.mill() == null ? "" : MillMatcher.keyOf(piece.mill());
            int year = piece.testedAt() == null
                    ? samplesYear
                    : piece.testedAt().atZone(ZoneOffset.UTC).getYear();
            for (Property property : PROPERTIES) {
                if (adjusted.value(property) != null) {
                    runs.computeIfAbsent(new Run(key, cell, year, property), run -> new ArrayList<>())
                            .add(adjusted);
                }
            }
        }
        return runs;
    }

    private void store(Place sample, Map<Run, List<AdjustedSpecimen>> runs) {
        sql.update(
                """
                insert into scored_run select ?, ?, * from unnest(
                    ?::text[], ?::text[], ?::text[], ?::text[], ?::int[], ?::text[], ?::bytea[], ?::bytea[], ?::int[])""",
                sample.sourceId(),
                sample.place(),
                runs.keySet().stream().map(Run::key).toArray(String[]::new),
                runs.keySet().stream().map(run -> run.cell().species()).toArray(String[]::new),
                runs.keySet().stream().map(run -> run.cell().grade().name()).toArray(String[]::new),
                runs.keySet().stream().map(run -> run.cell().size().toString()).toArray(String[]::new),
                runs.keySet().stream().mapToInt(Run::year).toArray(),
                runs.keySet().stream().map(run -> run.property().key()).toArray(String[]::new),
                runs.entrySet().stream()
                        .map(run -> packed(run.getValue(), run.getKey().property(), false))
                        .toArray(byte[][]::new),
                runs.entrySet().stream()
                        .map(run -> packed(run.getValue(), run.getKey().property(), true))
                        .toArray(byte[][]::new),
                runs.values().stream().mapToInt(ScoreIndex::withoutMoisture).toArray());
    }

    private static int withoutMoisture(List<AdjustedSpecimen> pieces) {
        return (int) pieces.stream()
                .filter(piece -> piece.concerns().contains(Concern.MOISTURE_MISSING))
                .count();
    }

    /** A survivor's MOE counts as usual. */
    private static byte[] packed(List<AdjustedSpecimen> pieces, Property property, boolean lowerBounds) {
        double[] values = pieces.stream()
                .filter(piece -> lowerBounds
                        == (property != Property.MOE && piece.specimen().survived()))
                .mapToDouble(piece -> Objects.requireNonNull(piece.value(property)))
                .toArray();
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
        bytes.asDoubleBuffer().put(values);
        return bytes.array();
    }

    /** Of a row of scored_run. */
    static PieceValues valuesIn(Row row) {
        return PieceValues.of(unpacked(row.bytes("measured")), unpacked(row.bytes("survived")));
    }

    private static double[] unpacked(byte[] bytes) {
        double[] values = new double[bytes.length / Double.BYTES];
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
        return values;
    }
}
