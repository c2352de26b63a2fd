package org.gradewatch.harness.simulated;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.UnaryOperator;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.SpecimenBuilder;

/** Simulated pieces whose verdicts are beyond doubt: each batch is a fixed sample with every value scaled. */
public final class Wood {
    public static final int PIECES = 360;

    private Wood() {}

    public static List<Specimen> baseline() {
        return Simulation.seeded(1).specimens(PIECES);
    }

    public static List<Specimen> strong(String idPrefix) {
        return scaled(baseline(), idPrefix, 1.1, 1.1);
    }

    /** Low in MOR alone. */
    public static List<Specimen> weak(String idPrefix) {
        return scaled(baseline(), idPrefix, 0.75, 1.1);
    }

    public static List<Specimen> scaled(List<Specimen> pieces, String idPrefix, double mor, double moe) {
        return pieces.stream()
                .map(piece -> piece.toBuilder()
                        .specimenId(idPrefix + piece.specimenId())
                        .morPsi(Math.rint(requireNonNull(piece.morPsi()) * mor))
                        .moePsi(Math.rint(requireNonNull(piece.moePsi()) * moe))
                        .build())
                .toList();
    }

    /** Stronger on the whole, but the weakest pieces, which set Fb, have lost a third. */
    public static List<Specimen> weakInTheTail(String idPrefix) {
        List<Specimen> strong = strong(idPrefix);
        double limit = strong.stream().mapToDouble(Specimen::morPsi).sorted().toArray()[PIECES / 7];
        return strong.stream()
                .map(piece -> requireNonNull(piece.morPsi()) > limit
                        ? piece
                        : piece.toBuilder()
                                .morPsi(Math.rint(requireNonNull(piece.morPsi()) * 0.6))
                                .build())
                .toList();
    }

    public static List<Specimen> changed(List<Specimen> pieces, UnaryOperator<SpecimenBuilder> change) {
        return pieces.stream()
                .map(piece -> change.apply(piece.toBuilder()).build())
                .toList();
    }
}
