package org.gradewatch.standards.d1990.internal.checks;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.internal.Checks;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.d1990.internal.cells.Readings;
import org.gradewatch.standards.d1990.internal.cells.TestData;
import org.gradewatch.standards.d1990.internal.cells.TestData.TestCell;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Diagnostic;

/** Whether the data can carry a species group (Section 10). */
public final class SpeciesChecks {
    private static final int LEAST_FOR_CHI_SQUARE = 100;

    private SpeciesChecks() {}

    public static List<Diagnostic> of(TestData data, DerivationSettings settings) {
        List<Diagnostic> checks = new ArrayList<>();
        List<String> species = data.species();
        List<String> named = Stream.concat(settings.addedSpecies().stream(), settings.lowShrinkageSpecies().stream())
                .distinct()
                .toList();
        if (!named.isEmpty()) {
            checks.add(Checks.of(
                    "named_species",
                    "10.1",
                    named.stream().filter(name -> !species.contains(name)).toList(),
                    "Every species named in the settings has pieces.",
                    "Named in the settings, but no piece is of this species"));
        }
        if (species.size() > 1) {
            checks.add(coverage(data, species));
            checks.add(pieces(data));
        }
        return checks;
    }

    private static Diagnostic coverage(TestData data, List<String> species) {
        Set<String> absent = new LinkedHashSet<>();
        for (TestCell cell : data.cells()) {
            species.forEach(name -> absent.add(
                    new TestCell(name, cell.grade(), cell.size(), cell.property(), cell.readings()).toString()));
        }
        data.cells().forEach(cell -> absent.remove(cell.toString()));
        return Checks.of(
                "species_coverage",
                "7.4, 10.1",
                absent,
                "Every species was tested in every cell.",
                "No pieces where other species have them, so the group's values there rest on the others alone");
    }

    private static Diagnostic pieces(TestData data) {
        List<String> few = new ArrayList<>();
        for (Grade grade : data.grades()) {
            for (Property property : Measure.PROPERTIES) {
                TestData.by(data.cells(grade, property), TestCell::species).forEach((name, readings) -> {
                    int n = readings.stream().mapToInt(Readings::count).sum();
                    if (n < LEAST_FOR_CHI_SQUARE) {
                        few.add(name + " " + grade + " " + property.label() + " (" + n + ")");
                    }
                });
            }
        }
        return Checks.of(
                "species_pieces",
                "10.3.1, Note 16",
                few,
                "Every species has at least 100 pieces for each grade and property.",
                "Fewer than 100 pieces, too few for the grouping tests to single out a weak species");
    }
}
