package org.gradewatch.reporting.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.samples.ArchivedSpecimen;
import org.gradewatch.api.samples.SampleView;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reports.charts.Chart;
import org.gradewatch.reports.charts.Point;
import org.gradewatch.reports.charts.Tone;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.CellStatistics;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.SpecimenAdjuster;
import org.gradewatch.standards.d1990.Summary;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.RivalRecords;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/**
 * A first look at a sample, unadjusted and without its void pieces.
 *
 * @param plots as SVG
 * @param statistics empty unless the whole sample was read
 * @param from the position of the first piece that was read
 * @param rivals the ids of pieces that replace the same one and all count, which release 0.1.0 allowed
 */
public record SampleFigures(
        List<String> plots, List<CellFigures> statistics, int from, boolean anySurvived, List<String> rivals) {
    /** A page that refreshes itself reads no more than the latest of a large sample's pieces. */
    private static final int MOST_PIECES = 5000;

    private static final int SHORTEST_AXIS = 10;
    private static final int WIDTH = 520;
    private static final int HEIGHT = 270;

    /** A figure that too few pieces or survivors leave unknown is null. */
    public record CellFigures(
            String lumber,
            Property property,
            int pieces,
            @Nullable Integer survivors,
            @Nullable Double meanPsi,
            @Nullable Double standardDeviationPsi,
            @Nullable Double percentilePsi,
            @Nullable Double minimumPsi,
            @Nullable Double maximumPsi) {
        static CellFigures of(CellStatistics cell) {
            return new CellFigures(
                    SampleFormats.lumber(cell.species(), cell.grade(), cell.size(), cell.product(), cell.orientation()),
                    cell.property(),
                    cell.n(),
                    cell.survivors(),
                    CellStatistics.known(cell.meanPsi()),
                    cell.standardDeviationPsi(),
                    cell.pointEstimatePsi(),
                    CellStatistics.known(cell.minimumPsi()),
                    CellStatistics.known(cell.maximumPsi()));
        }
    }

    static SampleFigures of(SamplesClient samples, SampleView sample, StressUnit unit) {
        int skipped = Math.max(0, sample.count() - MOST_PIECES);
        List<ArchivedSpecimen> latest = ListQuery.all(query -> samples.specimens(
                sample.name(),
                query.after() != null ? query : new ListQuery(null, null, String.valueOf(skipped), query.limit()),
                null));
        return of(latest, skipped, Objects.requireNonNullElse(sample.plannedPieces(), 0), unit);
    }

    static SampleFigures of(List<ArchivedSpecimen> archived, int skipped, int plannedPieces, StressUnit unit) {
        List<ArchivedSpecimen> pieces =
                archived.stream().filter(piece -> piece.voided() == null).toList();
        List<Specimen> specimens =
                pieces.stream().map(ArchivedSpecimen::specimen).toList();
        // The axis runs to the planned size, so that the plot fills as the sample does.
        int last = Math.max(
                pieces.isEmpty() ? 0 : pieces.get(pieces.size() - 1).position(),
                Math.max(SHORTEST_AXIS, plannedPieces));
        return new SampleFigures(
                Stream.of(Property.values())
                        .filter(property -> property != Property.SPECIFIC_GRAVITY)
                        .flatMap(property -> plot(pieces, property, unit))
                        .map(chart -> chart.xRange(skipped, last).svg())
                        .toList(),
                skipped > 0 || pieces.isEmpty()
                        ? List.of()
                        : Summary.of(specimens, DerivationSettings.DEFAULTS).statistics().stream()
                                .map(CellFigures::of)
                                .toList(),
                skipped + 1,
                specimens.stream().anyMatch(Specimen::survived),
                rivals(archived, specimens));
    }

    private static List<String> rivals(List<ArchivedSpecimen> archived, List<Specimen> counting) {
        Map<String, String> mistakenBy = archived.stream()
                .map(ArchivedSpecimen::specimen)
                .filter(piece -> piece.replaces() != null)
                .collect(Collectors.toMap(Specimen::specimenId, Specimen::replaces));
        return RivalRecords.among(counting.stream().map(Specimen::specimenId).toList(), mistakenBy).stream()
                .map(ids -> String.join(" and ", ids))
                .toList();
    }

    private static Stream<Chart> plot(List<ArchivedSpecimen> pieces, Property property, StressUnit unit) {
        boolean millions = property == Property.MOE && unit == StressUnit.PSI;
        List<Point> points = new ArrayList<>();
        List<Point> survivors = new ArrayList<>();
        for (ArchivedSpecimen piece : pieces) {
            Double psi = SpecimenAdjuster.unadjusted(piece.specimen(), property);
            if (psi != null) {
                boolean lowerBound = piece.specimen().survived() && property != Property.MOE;
                (lowerBound ? survivors : points)
                        .add(new Point(piece.position(), millions ? psi / 1e6 : unit.fromPsi(psi)));
            }
        }
        String title = property.label() + ", " + (millions ? "million " : "") + unit.label();
        if (points.isEmpty() && survivors.isEmpty()) {
            return Stream.of();
        }
        Chart chart = new Chart(property.label() + " of each piece", "Piece, in the order received", title)
                .size(WIDTH, HEIGHT);
        return Stream.of(
                survivors.isEmpty()
                        ? chart.points("", Tone.MAIN, points)
                        : chart.points("Broke", Tone.MAIN, points)
                                .rings("Survived: at least this strong", Tone.MAIN, survivors));
    }
}
