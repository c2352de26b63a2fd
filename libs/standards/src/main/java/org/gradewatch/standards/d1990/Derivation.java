package org.gradewatch.standards.d1990;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.gradewatch.standards.d1990.internal.GradeIndices;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.d1990.internal.adjusting.Adjustments;
import org.gradewatch.standards.d1990.internal.adjusting.GradeQuality;
import org.gradewatch.standards.d1990.internal.cells.Describer;
import org.gradewatch.standards.d1990.internal.cells.LabelCount;
import org.gradewatch.standards.d1990.internal.cells.TestData;
import org.gradewatch.standards.d1990.internal.cells.TestData.TestCell;
import org.gradewatch.standards.d1990.internal.characteristic.AddedSpecies;
import org.gradewatch.standards.d1990.internal.characteristic.GradeModel;
import org.gradewatch.standards.d1990.internal.characteristic.GradeValue;
import org.gradewatch.standards.d1990.internal.characteristic.GradeValues;
import org.gradewatch.standards.d1990.internal.characteristic.GroupValues;
import org.gradewatch.standards.d1990.internal.characteristic.ProofLevelCheck;
import org.gradewatch.standards.d1990.internal.characteristic.UntestedProperties;
import org.gradewatch.standards.d1990.internal.checks.ConditionChecks;
import org.gradewatch.standards.d1990.internal.checks.GradeModelChecks;
import org.gradewatch.standards.d1990.internal.checks.GradeQualityChecks;
import org.gradewatch.standards.d1990.internal.checks.MatrixChecks;
import org.gradewatch.standards.d1990.internal.checks.SamplingChecks;
import org.gradewatch.standards.d1990.internal.checks.SpeciesChecks;
import org.gradewatch.standards.d1990.internal.checks.ValueChecks;
import org.gradewatch.standards.d1990.internal.design.DesignRow;
import org.gradewatch.standards.d1990.internal.design.DesignTable;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;

/**
 * From tested pieces to design values, by Sections 7 to 12. Values, working and diagnostics come from one pass. Data
 * that cannot give a value gives a diagnostic instead, never an exception.
 */
public final class Derivation {
    private final DerivationSettings settings;
    private final Rules rules;
    private final SpecimenAdjuster adjuster;
    private final TestData data;
    private final GradeValues values = new GradeValues();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<DesignRow> rows;
    private final int specimenCount;

    private Derivation(
            Collection<Specimen> specimens,
            DerivationSettings settings,
            Collection<Specimen> normalizing,
            Rules rules) {
        this.settings = settings;
        this.rules = rules;
        specimenCount = specimens.size();
        LabelCount.excess(specimens).ifPresent(diagnostics::add);
        Collection<Specimen> used = diagnostics.isEmpty() ? specimens : List.of();
        adjuster = new SpecimenAdjuster(settings, normalizing, new GradeQuality(used, settings, rules));
        Adjustments adjustments = adjuster.adjustments();
        data = new TestData(used, adjustments, settings);
        List<NominalSize> sizes = settings.sizes().isEmpty() ? data.sizes() : settings.sizes();
        diagnostics.add(data.usableSpecimens());
        diagnostics.addAll(data.pieceDiagnostics());
        if (!data.cells().isEmpty()) {
            diagnostics.addAll(ConditionChecks.of(data, adjustments, rules));
            diagnostics.addAll(SamplingChecks.of(data, settings.leastCellPieces()));
            diagnostics.addAll(MatrixChecks.of(data, sizes, settings, new GradeIndices(settings.grades(), rules)));
            diagnostics.addAll(GradeQualityChecks.of(adjustments.gradeQuality(), data, settings));
            diagnostics.addAll(SpeciesChecks.of(data, settings));
            characteristicValues();
        }
        var table = new DesignTable(settings, data.sizes());
        rows = table.rows(values, sizes);
        diagnostics.addAll(table.diagnostics());
    }

    public static DerivationResult derive(Collection<Specimen> specimens, DerivationSettings settings) {
        return of(specimens, settings).result();
    }

    /** For a later sample, whose moisture normalizers (A1.3) are still those of the original study's pieces. */
    public static DerivationResult derive(
            Collection<Specimen> specimens, DerivationSettings settings, Collection<Specimen> normalizing) {
        return new Derivation(specimens, settings, normalizing, Rules.TODAY).result();
    }

    /** For callers that also want the working or the distributions. */
    public static Derivation of(Collection<Specimen> specimens, DerivationSettings settings) {
        return of(specimens, settings, Rules.TODAY);
    }

    /** Under the rules of an earlier release, to reproduce what it published. */
    public static Derivation of(Collection<Specimen> specimens, DerivationSettings settings, Rules rules) {
        return new Derivation(specimens, settings, specimens, rules);
    }

    private void characteristicValues() {
        var proofLevel = new ProofLevelCheck();
        data.cells().forEach(cell -> proofLevel.count(cell.survivors().count()));
        var groups = new GroupValues(adjuster.adjustments(), settings.pointEstimate(), proofLevel);
        var added = new AddedSpecies(settings, rules);
        GradeIndices indices = new GradeIndices(settings.grades(), rules);
        for (Grade grade : data.grades()) {
            for (Property property : Measure.PROPERTIES) {
                List<TestCell> cells = data.cells(grade, property);
                if (cells.isEmpty()) {
                    continue;
                }
                added.values(cells, List.of(Measure.limit(property)), some -> List.of(groups.toleranceLimit(some)))
                        .forEach(values::put);
                if (property == Property.MOE) {
                    added.values(cells, List.of(Measure.MEDIAN_MOE, Measure.MEAN_MOE), groups::medianAndMean)
                            .forEach(values::put);
                }
            }
        }
        diagnostics.addAll(ValueChecks.of(data, values, settings));
        proofLevel.diagnostic().ifPresent(diagnostics::add);
        added.groupIsKnown(data).ifPresent(diagnostics::add);
        added.cellsBearOut(values).ifPresent(diagnostics::add);
        data.grades().forEach(grade -> UntestedProperties.estimate(grade, values, indices));
        added.holdToExisting(values, data, data.grades()::contains);
        new GradeModel(indices).fill(values);
        added.holdToExisting(values, data, grade -> !data.grades().contains(grade));
        diagnostics.addAll(GradeModelChecks.of(data.grades(), values, indices));
    }

    public DerivationResult result() {
        var describer = new Describer(settings.pointEstimate());
        List<GradeValue> all = values.all();
        return new DerivationResult(
                settings,
                specimenCount,
                data.species(),
                List.copyOf(diagnostics),
                rows.stream().map(DesignRow::finished).toList(),
                all.stream()
                        .filter(GradeValue::isKnown)
                        .map(GradeValue::finished)
                        .toList(),
                all.stream().flatMap(value -> value.cellChecks().stream()).toList(),
                all.stream().map(GradeValue::group).flatMap(Optional::stream).toList(),
                adjuster.adjustments().gradeQuality().cells(),
                describer.unadjusted(data),
                describer.adjusted(data));
    }

    public Working working() {
        List<WorkedValue> worked = new ArrayList<>();
        values.all().forEach(value -> worked.addAll(value.working()));
        rows.forEach(row -> worked.addAll(row.working()));
        return new Working(worked);
    }

    /** The adjuster that was used, to list or explain single pieces. */
    public SpecimenAdjuster adjuster() {
        return adjuster;
    }

    public List<CellDistribution> distributions() {
        return data.cells().stream()
                .map(cell -> {
                    GradeValue limit = values.of(cell.grade(), Measure.limit(cell.property()));
                    return CellDistribution.of(cell, limit.isKnown() ? limit.psi() : null);
                })
                .toList();
    }
}
