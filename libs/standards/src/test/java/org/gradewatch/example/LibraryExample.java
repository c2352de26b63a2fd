package org.gradewatch.example;

import java.util.List;
import java.util.stream.IntStream;
import org.gradewatch.standards.d1990.Derivation;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.Service;
import org.gradewatch.standards.d1990.comparison.Baseline;
import org.gradewatch.standards.d1990.comparison.Comparison;
import org.gradewatch.standards.d1990.comparison.ComparisonSettings;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.Diagnostic;

public final class LibraryExample {
    private static final NominalSize SIZE = NominalSize.parse("2x8");

    private LibraryExample() {}

    public static void main(String[] args) {
        List<Specimen> study = simulated("A", 3000);
        DerivationResult derived = Derivation.derive(study, DerivationSettings.DEFAULTS);
        List<String> failed = derived.diagnostics().stream()
                .filter(Diagnostic::blocks)
                .map(Diagnostic::message)
                .toList();
        System.out.println("Failed checks: " + failed);
        derived.designValue(Grade.NO_2, SIZE, Service.DRY)
                .ifPresent(row -> System.out.println("Fb = " + row.fbPsi() + " psi"));

        Baseline baseline = Baseline.of(study, ComparisonSettings.defaults());
        Comparison comparison = baseline.compare(simulated("B", 2700));
        System.out.println("Reached the action level: " + comparison.lowProperties());
        comparison.results().forEach(result -> System.out.println(result.summary()));
    }

    /** 360 simulated pieces, whose strengths rise in steps of 10 psi. */
    private static List<Specimen> simulated(String lot, double weakestPsi) {
        return IntStream.range(0, 360)
                .mapToObj(i -> Specimen.builder(lot + i)
                        .species("Pine")
                        .grade(Grade.NO_2)
                        .size(SIZE)
                        .spanIn(144.0)
                        .moisturePct(15.0)
                        .morPsi(weakestPsi + 10 * i)
                        .build())
                .toList();
    }
}
