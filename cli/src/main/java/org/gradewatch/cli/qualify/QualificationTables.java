package org.gradewatch.cli.qualify;

import java.util.ArrayList;
import java.util.List;
import org.gradewatch.cli.output.Output;
import org.gradewatch.cli.output.Table;
import org.gradewatch.standards.d5456.FitComparison;
import org.gradewatch.standards.d5456.Qualification;
import org.gradewatch.standards.d5456.QualifiedProperty;
import org.gradewatch.standards.d5456.SizedValue;
import org.gradewatch.standards.d5456.VolumeEffect;

/** A qualification as tables, with the design values last. */
final class QualificationTables {
    private QualificationTables() {}

    static List<Table> of(Qualification result, boolean withWorking) {
        List<Table> tables = new ArrayList<>();
        if (withWorking) {
            result.properties()
                    .forEach(row ->
                            tables.add(Output.working("Working for " + row.key().label(), row.working())));
            result.durability()
                    .forEach(test -> tables.add(Output.working("Working for " + test.name(), test.working())));
        }
        tables.addAll(List.of(fits(result), limits(result), bySize(result), designValues(result)));
        return tables;
    }

    private static Table fits(Qualification result) {
        var table = new Table(
                "Tolerance limits, and each fit's standard error of estimate (psi)",
                "property",
                "normal",
                "lognormal",
                "nonparametric",
                "normal_error",
                "lognormal_error",
                "closer_fit");
        for (QualifiedProperty row : result.properties()) {
            FitComparison fit = row.fit();
            if (fit != null) {
                table.row(
                        row.key(),
                        fit.normal().limitPsi(),
                        fit.lognormal().limitPsi(),
                        fit.nonparametricLimitPsi(),
                        fit.normal().estimateErrorPsi(),
                        fit.lognormal().estimateErrorPsi(),
                        fit.best());
            }
        }
        return table;
    }

    private static Table limits(Qualification result) {
        var table = new Table(
                "Volume effect, and how far the tests reach",
                "property",
                "base_size_in",
                "exponent",
                "m",
                "greatest_size_in",
                "greatest_thickness_in",
                "greatest_area_in2");
        for (QualifiedProperty row : result.properties()) {
            VolumeEffect effect = row.volumeEffect();
            if (effect != null) {
                table.row(
                        row.key(),
                        effect.baseSizeIn(),
                        effect.exponent(),
                        effect.weibullShapeM(),
                        effect.greatestSizeIn(),
                        effect.greatestThicknessIn(),
                        effect.greatestAreaIn2());
            }
        }
        return table;
    }

    private static Table bySize(Qualification result) {
        var table = new Table(
                "By depth in bending and length in tension",
                "property",
                "size_in",
                "factor",
                "allowable_psi",
                "longest_span_in");
        for (QualifiedProperty row : result.properties()) {
            for (SizedValue size : row.bySize()) {
                table.row(row.key(), size.sizeIn(), size.factor(), size.allowablePsi(), size.longestSpanIn());
            }
        }
        return table;
    }

    private static Table designValues(Qualification result) {
        var table = new Table(
                "Design values at the base size" + (result.product() == null ? "" : ": " + result.product())
                        + (result.plant() == null ? "" : ", from " + result.plant()),
                "property",
                "n",
                "mean_psi",
                "cov_pct",
                "basis",
                "characteristic_value_psi",
                "adjustment_factor",
                "design_value_psi");
        for (QualifiedProperty row : result.properties()) {
            table.row(
                    row.key(),
                    row.n(),
                    row.meanPsi(),
                    row.covPct(),
                    row.distribution() == null ? "mean" : row.distribution(),
                    row.characteristicValuePsi(),
                    row.adjustmentFactor(),
                    row.designValuePsi());
        }
        return table;
    }
}
