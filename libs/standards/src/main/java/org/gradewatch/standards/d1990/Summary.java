package org.gradewatch.standards.d1990;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gradewatch.standards.d1990.internal.Label;
import org.gradewatch.standards.d1990.internal.adjusting.Survivors;
import org.gradewatch.standards.d1990.internal.cells.Describer;
import org.gradewatch.standards.d1990.internal.cells.TestData;
import org.gradewatch.standards.d1990.internal.characteristic.ProofLevelCheck;
import org.gradewatch.standards.d1990.internal.checks.ConditionChecks;
import org.gradewatch.standards.d1990.internal.checks.GradeQualityChecks;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.OrderStatistics;
import org.gradewatch.standards.statistics.SortedSample;
import org.gradewatch.standards.working.Diagnostic;

/**
 * The statistics of 5.1.1, as {@code summary} prints them.
 *
 * @param statistics unadjusted, of every piece, whatever labels it has
 * @param adjustedStatistics at 15 % moisture and the characteristic size, of the pieces that have a cell
 * @param diagnostics of those adjustments
 */
public record Summary(
        int specimenCount,
        List<Diagnostic> diagnostics,
        List<CellStatistics> statistics,
        List<CellStatistics> adjustedStatistics) {
    private static final List<Property> IN_PSI =
            List.of(Property.MOR, Property.MOE, Property.UTS, Property.UCS, Property.SHEAR, Property.COMPRESSION_PERP);

    public static Summary of(Collection<Specimen> specimens, DerivationSettings settings) {
        var adjustments = SpecimenAdjuster.of(settings, specimens).adjustments();
        var data = new TestData(specimens, adjustments, settings);
        List<Diagnostic> diagnostics = new ArrayList<>(data.pieceDiagnostics());
        if (!data.cells().isEmpty()) {
            diagnostics.addAll(ConditionChecks.of(data, adjustments, Rules.TODAY));
            diagnostics.addAll(GradeQualityChecks.of(adjustments.gradeQuality(), data, settings));
        }
        var describer = new Describer(settings.pointEstimate());
        List<CellStatistics> unadjusted = unadjusted(specimens, describer);
        List<CellStatistics> adjusted = describer.adjusted(data);
        proofLevel(unadjusted, adjusted).ifPresent(diagnostics::add);
        return new Summary(specimens.size(), List.copyOf(diagnostics), unadjusted, adjusted);
    }

    private static Optional<Diagnostic> proofLevel(List<CellStatistics> unadjusted, List<CellStatistics> adjusted) {
        var check = new ProofLevelCheck();
        unadjusted.forEach(cell -> check.count(Objects.requireNonNullElse(cell.survivors(), 0)));
        Stream.concat(unadjusted.stream(), adjusted.stream())
                .filter(cell -> (cell.n() >= OrderStatistics.LEAST_FOR_POINT_ESTIMATE
                                && cell.pointEstimatePsi() == null)
                        || (cell.n() >= OrderStatistics.LEAST_FOR_TOLERANCE_LIMIT && cell.percentileInterval() == null))
                .map(cell -> Stream.of(
                                cell.species(),
                                cell.product(),
                                cell.grade(),
                                cell.size(),
                                cell.property().label())
                        .filter(Objects::nonNull)
                        .map(String::valueOf)
                        .collect(Collectors.joining(" ")))
                .forEach(cell -> check.restsOnSurvivor("the lower tail of " + cell));
        return check.diagnostic();
    }

    /** The values of one property under one label. */
    private record Filed(DoubleStream.Builder all, DoubleStream.Builder survived) {}

    private static List<CellStatistics> unadjusted(Collection<Specimen> specimens, Describer describer) {
        Map<Label, Map<Property, Filed>> filed = new HashMap<>();
        for (Specimen piece : specimens) {
            var cell = filed.computeIfAbsent(Label.of(piece), first -> new EnumMap<>(Property.class));
            for (Property property : IN_PSI) {
                Double value = SpecimenAdjuster.unadjusted(piece, property);
                if (value != null) {
                    Filed values = cell.computeIfAbsent(
                            property, first -> new Filed(DoubleStream.builder(), DoubleStream.builder()));
                    values.all().add(value);
                    if (Survivors.isLowerBound(piece, property)) {
                        values.survived().add(value);
                    }
                }
            }
        }
        return filed.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Label.ORDER))
                .flatMap(cell -> cell.getValue().entrySet().stream()
                        .map(values -> describer.of(
                                cell.getKey(),
                                values.getKey(),
                                SortedSample.of(values.getValue().all().build().toArray()),
                                Survivors.of(values.getValue().survived().build()))))
                .toList();
    }
}
