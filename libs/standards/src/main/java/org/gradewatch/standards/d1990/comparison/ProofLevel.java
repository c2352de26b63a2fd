package org.gradewatch.standards.d1990.comparison;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;

/**
 * The lowest adjusted stress that a piece of either side survived. Below it every strength is known; from it upwards
 * the pieces cannot be put in order, so they are one tie on both sides. D1990 is silent here, and this is our reading.
 *
 * @param baselineBelow how many of the baseline's pieces lie below the level
 */
record ProofLevel(Survivor setBy, boolean setInBaseline, int baselineBelow, int baselinePieces) {
    /** With less of the baseline than this below the level, the test sees too little to clear a shift. */
    static final int LEAST_BELOW_PCT = 10;

    /** Empty when every piece broke. */
    static Optional<ProofLevel> of(Measurements baseline, Measurements sample) {
        return Stream.of(baseline, sample)
                .flatMap(side -> side.lowestSurvivor().stream())
                .min(Survivor.LOWEST_FIRST)
                .map(lowest -> new ProofLevel(
                        lowest,
                        baseline.lowestSurvivor().equals(Optional.of(lowest)),
                        countBelow(baseline.values(), lowest.psi()),
                        baseline.size()));
    }

    static double[] tied(double[] values, double levelPsi) {
        return Arrays.stream(values).map(value -> Math.min(value, levelPsi)).toArray();
    }

    static int countBelow(double[] values, double levelPsi) {
        return (int) Arrays.stream(values).filter(value -> value < levelPsi).count();
    }

    double psi() {
        return setBy.psi();
    }

    boolean tooLow() {
        return 100L * baselineBelow < (long) LEAST_BELOW_PCT * baselinePieces;
    }

    Message describe() {
        return Message.of(
                "{} baseline pieces lie below the {level} that {} piece {} survived",
                Sentences.sentence("%,d of %,d", baselineBelow, baselinePieces),
                Quantity.psi(psi()),
                setInBaseline ? "baseline" : "new",
                setBy.specimenId());
    }
}
