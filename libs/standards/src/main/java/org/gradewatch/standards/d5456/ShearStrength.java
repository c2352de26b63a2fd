package org.gradewatch.standards.d5456;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gradewatch.standards.specimens.ShearMethod;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Step;

/**
 * The design stress in longitudinal shear (6.5.5). A piece that names no method is a block, whose factor is the
 * greater. When both methods were used, the lower stress governs.
 */
final class ShearStrength {
    private ShearStrength() {}

    static Optional<DesignStress> of(TestSet set, Distribution distribution, DiagnosticLog findings) {
        TestSet beams = set.where(ShearStrength::isStructural);
        if (set.key() == CompositeProperty.SHEAR_FLAT && !beams.isEmpty()) {
            throw new InvalidInputException(
                    "shear_method",
                    "flatwise shear is tested on blocks only (D5456 6.5.5), but is structural for "
                            + CompositePhrases.pieces(beams.pieces()));
        }
        Trial block = Trial.of(set.where(piece -> !isStructural(piece)), ShearMethod.BLOCK, distribution);
        Trial structural = Trial.of(beams, ShearMethod.STRUCTURAL, distribution);
        if (beams.isEmpty() || beams.n() == set.n()) {
            return (beams.isEmpty() ? block : structural).report(findings);
        }
        if (block.stress().isEmpty() || structural.stress().isEmpty()) {
            findings.fail("shear_methods", "6.5.5", "One of the two shear methods gives no limit, and is not used.");
            return (block.stress().isEmpty() ? structural : block).report(findings);
        }
        double blockPsi = block.stress().get().psi();
        double structuralPsi = structural.stress().get().psi();
        Step choice = Step.of("6.5.5", "Both shear methods were used; the lower design stress governs")
                .with("block_psi", blockPsi)
                .with("structural_psi", structuralPsi);
        return (blockPsi <= structuralPsi ? block : structural).report(findings).map(lower -> after(choice, lower));
    }

    private static DesignStress after(Step first, DesignStress stress) {
        Characteristic value = stress.characteristic();
        List<Step> working = new ArrayList<>(List.of(first));
        working.addAll(value.working());
        return new DesignStress(
                stress.key(),
                new Characteristic(value.moments(), value.valuePsi(), value.distribution(), value.fit(), working),
                stress.factor());
    }

    private static boolean isStructural(Specimen piece) {
        return piece.shearMethod() == ShearMethod.STRUCTURAL;
    }

    private record Trial(Optional<DesignStress> stress, DiagnosticLog findings) {
        static Trial of(TestSet set, ShearMethod method, Distribution distribution) {
            var findings = new DiagnosticLog();
            CompositeProperty key = set.key();
            return new Trial(
                    StrengthLimit.qualifying(set, distribution, findings)
                            .map(limit -> new DesignStress(key, limit, key.adjustmentFactor(method))),
                    findings);
        }

        Optional<DesignStress> report(DiagnosticLog to) {
            to.addAll(findings);
            return stress;
        }
    }
}
