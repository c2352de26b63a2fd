package org.gradewatch.cli.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gradewatch.cli.output.Table;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.DesignValue;
import org.gradewatch.standards.d1990.SpeciesGroup;
import org.jspecify.annotations.Nullable;

/** The tables of a derivation, in the order in which it makes them. */
enum DerivationTable {
    STATISTICS,
    GRADE_QUALITY,
    ADJUSTED_STATISTICS,
    SPECIES,
    SPECIES_TESTS,
    CELL_CHECKS,
    CHARACTERISTIC_VALUES,
    DESIGN_VALUES;

    Table of(DerivationResult result, boolean forPeople) {
        return switch (this) {
            case STATISTICS -> StatisticsTable.unadjusted(result.statistics(), forPeople);
            case GRADE_QUALITY -> gradeQuality(result);
            case ADJUSTED_STATISTICS -> StatisticsTable.adjusted(result.adjustedStatistics(), forPeople);
            case SPECIES -> species(result);
            case SPECIES_TESTS -> speciesTests(result);
            case CELL_CHECKS -> cellChecks(result);
            case CHARACTERISTIC_VALUES -> characteristicValues(result);
            case DESIGN_VALUES -> designValues(result, forPeople);
        };
    }

    private static Table gradeQuality(DerivationResult result) {
        var table = new Table(
                "Grade quality (8.2)",
                "species",
                "grade",
                "size",
                "test",
                "n",
                "observed_gqi",
                "grade_average_gqi",
                "assigned_gqi",
                "strength_factor",
                "moe_factor");
        result.gradeQuality()
                .forEach(cell -> table.row(
                        cell.species(),
                        cell.grade(),
                        cell.size(),
                        cell.test(),
                        cell.n(),
                        cell.observedGqi(),
                        cell.gradeAverageGqi(),
                        cell.assignedGqi(),
                        cell.strengthFactor(),
                        cell.moeFactor()));
        return table;
    }

    private static Table species(DerivationResult result) {
        var table = new Table(
                "Species (Section 10)",
                "grade",
                "property",
                "statistic",
                "species",
                "n",
                "value_psi",
                "mean_rank",
                "pieces_below",
                "controls");
        for (SpeciesGroup group : result.speciesGroups()) {
            group.members()
                    .forEach(member -> table.row(
                            group.grade(),
                            group.property(),
                            group.statistic(),
                            member.species(),
                            member.n(),
                            member.valuePsi(),
                            member.meanRank(),
                            member.piecesBelow(),
                            yesOrNo(group.controllingSpecies().contains(member.species()))));
        }
        return table;
    }

    private static Table speciesTests(DerivationResult result) {
        var table = new Table(
                "Tests between species, at 0.01",
                "grade",
                "property",
                "method",
                "species",
                "statistic",
                "critical_value",
                "significant");
        for (SpeciesGroup group : result.speciesGroups()) {
            group.tests()
                    .forEach(test -> table.row(
                            group.grade(),
                            group.property(),
                            test.method(),
                            String.join(", ", test.species()),
                            test.statistic(),
                            test.criticalValue(),
                            yesOrNo(test.significant())));
        }
        return table;
    }

    private static Table cellChecks(DerivationResult result) {
        var table = new Table(
                "Cell checks (9.3, 12.6), at 7.25 by 144 in.",
                "grade",
                "size",
                "property",
                "n",
                "pooled_limit_psi",
                "upper_limit_psi",
                "cap_psi",
                "controls",
                "added_species");
        result.cellChecks()
                .forEach(cell -> table.row(
                        cell.grade(),
                        cell.size(),
                        cell.property(),
                        cell.n(),
                        cell.pooledLimitPsi(),
                        cell.upperLimitPsi(),
                        cell.capPsi(),
                        yesOrNo(cell.controls()),
                        cell.addedSpecies()));
        return table;
    }

    private static Table characteristicValues(DerivationResult result) {
        var table = new Table(
                "Characteristic values, at 15 % moisture and 7.25 by 144 in.",
                "grade", "property", "statistic", "value_psi", "basis", "controlling_species");
        result.characteristicValues()
                .forEach(value -> table.row(
                        value.grade(),
                        value.property(),
                        value.statistic(),
                        value.valuePsi(),
                        value.basis(),
                        String.join(", ", value.controllingSpecies())));
        return table;
    }

    /** People see only the columns that have values; programs always get the same columns. */
    private static Table designValues(DerivationResult result, boolean forPeople) {
        List<AllowableProperty> shown = Stream.of(AllowableProperty.values())
                .filter(property ->
                        !forPeople || result.designValues().stream().anyMatch(row -> row.value(property) != null))
                .toList();
        Function<AllowableProperty, String> header =
                forPeople ? AllowableProperty::label : property -> property.key() + "_psi";
        var table = new Table(
                "Design values, psi",
                Stream.concat(
                                Stream.of("grade", "size", "service"),
                                shown.stream().map(header))
                        .toArray(String[]::new));
        for (DesignValue row : result.designValues()) {
            List<@Nullable Object> cells = new ArrayList<>(List.of(row.grade(), row.size(), row.service()));
            shown.forEach(property -> cells.add(row.value(property)));
            table.row(cells.toArray());
        }
        return table;
    }

    private static String yesOrNo(boolean fact) {
        return fact ? "yes" : "no";
    }
}
