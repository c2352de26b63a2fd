package org.gradewatch.cli.simulate;

import java.util.List;
import org.gradewatch.standards.working.InvalidInputException;

/** What happens between a simulated baseline and its new sample, and how the two are tested. */
record Scenario(String name, double millCorrelation, Loss loss, Rigs rigs) {
    /**
     * The stress at which each side's rig stops. Unchanged wood has a third of its pieces below 6,000 psi and about
     * half below 7,000; 4,200 is a little above the tenth that {@code proof_level} asks for.
     */
    enum Rigs {
        BOTH_BREAK(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY),
        NEW_PROOF_LOADED(Double.POSITIVE_INFINITY, 6000),
        NEW_PROOF_LOADED_LOW(Double.POSITIVE_INFINITY, 4200),
        BOTH_PROOF_LOADED(5000, 7000);

        final double baselinePsi;
        final double newPsi;

        Rigs(double baselinePsi, double newPsi) {
            this.baselinePsi = baselinePsi;
            this.newPsi = newPsi;
        }
    }

    static final Scenario UNCHANGED = new Scenario("unchanged", 0, Loss.NONE);
    static final Scenario MILLS_DIFFER = new Scenario("unchanged_mills_differ", 0.1, Loss.NONE);
    static final Scenario LOSS_10 = new Scenario("loss_10", 0, Loss.whole(0.10));
    static final Scenario TAIL = new Scenario("weakest_15_lose_25", 0, Loss.tail(0.25, 0.15));

    static final List<Scenario> ALL = List.of(
            UNCHANGED,
            MILLS_DIFFER,
            new Scenario("loss_5", 0, Loss.whole(0.05)),
            LOSS_10,
            new Scenario("loss_10_mills_differ", 0.1, Loss.whole(0.10)),
            new Scenario("loss_20", 0, Loss.whole(0.20)),
            new Scenario("gradual_to_20", 0, Loss.gradual(0.20)),
            TAIL,
            new Scenario("proof_unchanged", 0, Loss.NONE, Rigs.NEW_PROOF_LOADED),
            new Scenario("proof_low_unchanged", 0, Loss.NONE, Rigs.NEW_PROOF_LOADED_LOW),
            new Scenario("proof_both_unchanged", 0, Loss.NONE, Rigs.BOTH_PROOF_LOADED),
            new Scenario("proof_loss_10", 0, Loss.whole(0.10), Rigs.NEW_PROOF_LOADED),
            new Scenario("proof_low_loss_10", 0, Loss.whole(0.10), Rigs.NEW_PROOF_LOADED_LOW),
            new Scenario("proof_both_loss_10", 0, Loss.whole(0.10), Rigs.BOTH_PROOF_LOADED),
            new Scenario("proof_both_loss_25", 0, Loss.whole(0.25), Rigs.BOTH_PROOF_LOADED));

    Scenario(String name, double millCorrelation, Loss loss) {
        this(name, millCorrelation, loss, Rigs.BOTH_BREAK);
    }

    static Scenario named(String name) {
        return ALL.stream()
                .filter(scenario -> scenario.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "--scenarios",
                        "choose from "
                                + String.join(
                                        ", ", ALL.stream().map(Scenario::name).toList())));
    }
}
