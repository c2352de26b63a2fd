package org.gradewatch.standards.d1990.internal.characteristic;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gradewatch.standards.d1990.Basis;
import org.gradewatch.standards.d1990.CellCheck;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.d1990.internal.adjusting.Adjustments;
import org.gradewatch.standards.d1990.internal.adjusting.Survivors;
import org.gradewatch.standards.d1990.internal.cells.Readings;
import org.gradewatch.standards.d1990.internal.cells.TestData;
import org.gradewatch.standards.d1990.internal.cells.TestData.TestCell;
import org.gradewatch.standards.d1990.internal.grouping.Grouping;
import org.gradewatch.standards.d1990.internal.grouping.LimitGrouping;
import org.gradewatch.standards.d1990.internal.grouping.MedianGrouping;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.OrderStatistics;
import org.gradewatch.standards.statistics.PointEstimateRule;
import org.gradewatch.standards.statistics.SortedSample;
import org.gradewatch.standards.working.Step;

/** The tested characteristic values of one species or a new group of them (Section 9, 10.2.1, 10.3.1). */
public record GroupValues(Adjustments adjustments, PointEstimateRule rule, ProofLevelCheck proofLevel) {

    /** The cells are those of one grade and property. */
    public GradeValue toleranceLimit(List<TestCell> cells) {
        Property property = cells.get(0).property();
        var value = new GradeValue(cells.get(0).grade(), Measure.limit(property));
        SortedMap<String, SortedSample> species = bySpecies(cells);
        List<String> controlling = List.copyOf(species.keySet());
        OptionalDouble ofAll =
                species.size() > 1 ? SortedSample.pooled(species.values()).toleranceLimit() : OptionalDouble.empty();
        if (ofAll.isPresent()) {
            value.note(Step.of("10.3.1.1", "Tolerance limit of all species together")
                    .gives(ofAll.getAsDouble(), "psi"));
            checkProofLevel("the tolerance limit", cells, ofAll.getAsDouble());
            Grouping grouping = LimitGrouping.of(
                    species,
                    ofAll.getAsDouble(),
                    name -> Readings.survivors(TestData.readings(of(List.of(name), cells))));
            value.groupedBy(grouping);
            controlling = grouping.controlling();
        }
        SortedSample pooled = pooled(species, controlling);
        Step step = Step.of(
                        property == Property.MOE ? "9.4" : "9.1, 9.2", "Tolerance limit: 95 % content, 75 % confidence")
                .with("species", String.join(", ", controlling))
                .with("n", pooled.size());
        if (pooled.size() < OrderStatistics.LEAST_FOR_TOLERANCE_LIMIT) {
            value.note(step.with("least_n", OrderStatistics.LEAST_FOR_TOLERANCE_LIMIT));
            return value;
        }
        int rank = OrderStatistics.toleranceLimitRank(pooled.size()).orElseThrow();
        List<TestCell> kept = of(controlling, cells);
        Specimen piece = Readings.pieceWith(pooled.atRank(rank), TestData.readings(kept));
        value.restOn(adjustments.worked(value.id() + "/specimen", piece, property));
        value.set(step.with("rank", rank).with("specimen_id", piece.specimenId()), pooled.atRank(rank), Basis.TESTED);
        value.controlledBy(controlling);
        checkProofLevel("the tolerance limit", kept, pooled.atRank(rank));
        CellLimits.apply(value, TestData.by(kept, TestCell::size), rule);
        for (CellCheck check : value.cellChecks()) {
            // The upper limit lies above the point estimate, which is all that a small cell has.
            Double highest = check.upperLimitPsi() != null ? check.upperLimitPsi() : check.pointEstimatePsi();
            if (highest != null) {
                checkProofLevel(
                        "the " + check.size() + " cell checks",
                        kept.stream()
                                .filter(cell -> cell.size().equals(check.size()))
                                .toList(),
                        highest);
            }
        }
        return value;
    }

    private void checkProofLevel(String figure, List<TestCell> cells, double psi) {
        List<Readings> readings = TestData.readings(cells);
        Survivors survivors = Readings.survivors(readings);
        if (survivors.count() > 0 && survivors.reach(Readings.pooled(readings), psi)) {
            TestCell first = cells.get(0);
            proofLevel.restsOnSurvivor(
                    figure + " of " + first.grade() + " " + first.property().label());
        }
    }

    /** The median MOE and then the mean, both from the species that the medians single out (10.1). */
    public List<GradeValue> medianAndMean(List<TestCell> cells) {
        Grade grade = cells.get(0).grade();
        var median = new GradeValue(grade, Measure.MEDIAN_MOE);
        var mean = new GradeValue(grade, Measure.MEAN_MOE);
        SortedMap<String, SortedSample> species = bySpecies(cells);
        List<String> controlling = List.copyOf(species.keySet());
        if (species.size() > 1) {
            Grouping grouping = MedianGrouping.of(species);
            median.groupedBy(grouping);
            grouping.steps().forEach(mean::note);
            controlling = grouping.controlling();
        }
        SortedSample pooled = pooled(species, controlling);
        String names = String.join(", ", controlling);
        median.set(central("Median", names, pooled), pooled.median(), Basis.TESTED);
        mean.set(central("Mean", names, pooled), pooled.mean(), Basis.TESTED);
        median.controlledBy(controlling);
        mean.controlledBy(controlling);
        return List.of(median, mean);
    }

    private static Step central(String statistic, String species, SortedSample pooled) {
        return Step.of("9.4", statistic + " of the adjusted pieces of all sizes")
                .with("species", species)
                .with("n", pooled.size());
    }

    static SortedMap<String, SortedSample> bySpecies(List<TestCell> cells) {
        SortedMap<String, SortedSample> species = new TreeMap<>();
        TestData.by(cells, TestCell::species).forEach((name, readings) -> species.put(name, Readings.pooled(readings)));
        return species;
    }

    static List<TestCell> of(List<String> species, List<TestCell> cells) {
        return cells.stream().filter(cell -> species.contains(cell.species())).toList();
    }

    private static SortedSample pooled(Map<String, SortedSample> species, List<String> names) {
        return SortedSample.pooled(names.stream().map(species::get).toList());
    }
}
