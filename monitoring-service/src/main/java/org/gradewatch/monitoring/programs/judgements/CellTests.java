package org.gradewatch.monitoring.programs.judgements;

import java.util.List;
import java.util.Objects;
import org.gradewatch.api.programs.CellResult;
import org.gradewatch.held.HeldSample;
import org.gradewatch.monitoring.programs.baselines.VersionCell;
import org.gradewatch.standards.d1990.Concern;
import org.gradewatch.standards.d1990.comparison.Baseline;
import org.gradewatch.standards.d1990.comparison.DesignValueSupport;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.d1990.stages.Soundness;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;

/** Tests any cell of the matrix against the pinned version, which need not have tested every property in it. */
public final class CellTests {

    private CellTests() {}

    public static CellResult test(
            VersionCell cell, List<Property> properties, List<Specimen> old, List<Specimen> fresh) {
        List<Property> compared = properties.stream()
                .filter(property -> cell.hasBaseline(old, property))
                .toList();
        List<DesignValueSupport> uncompared = properties.stream()
                .filter(property ->
                        !compared.contains(property) && cell.publishedPsi().containsKey(property))
                .map(property -> DesignValueSupport.of(fresh, property, cell.settings(properties), old))
                .toList();
        return compared.isEmpty()
                ? CellResult.withoutBaseline(cell.cell(), uncompared)
                : CellResult.of(Baseline.of(old, cell.settings(compared)).compare(fresh), uncompared);
    }

    /** The checks of {@link Soundness#check}, for several cells together. */
    public static List<Diagnostic> soundness(
            List<Soundness.Count> counts, List<VersionCell> cells, List<HeldSample> samples, List<Specimen> fresh) {
        return Soundness.check(
                counts,
                cells.stream()
                        .mapToInt(cell -> cell.count(fresh, Concern.MOISTURE_MISSING))
                        .sum(),
                cells.stream()
                        .mapToInt(cell -> cell.count(fresh, Concern.TEMPERATURE_OUT_OF_RANGE))
                        .sum(),
                unresolvedRejections(samples));
    }

    public static int unresolvedRejections(List<HeldSample> samples) {
        return samples.stream()
                .mapToInt(sample -> Objects.requireNonNull(sample.closing()).unresolvedRejections())
                .sum();
    }

    public static List<Property> low(List<CellResult> cells) {
        return cells.stream()
                .flatMap(cell -> cell.results().stream())
                .filter(PropertyResult::actionLevelReached)
                .map(PropertyResult::property)
                .distinct()
                .sorted()
                .toList();
    }
}
