package org.gradewatch.standards.d1990.internal.characteristic;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.gradewatch.standards.d1990.internal.Checks;
import org.gradewatch.standards.d1990.internal.Phrases;
import org.gradewatch.standards.working.Diagnostic;

/** Whether the proof load was high enough: no survivor may be at or below a rank that a figure is read from. */
public final class ProofLevelCheck {
    private static final String NAME = "proof_level";
    private static final String CLAUSE = "9.1, 9.3, 12.6";

    private int survivors;
    private final Set<String> lowerBounds = new LinkedHashSet<>();

    public void count(int more) {
        survivors += more;
    }

    public void restsOnSurvivor(String figure) {
        lowerBounds.add(figure);
    }

    /** Empty where every piece broke. */
    public Optional<Diagnostic> diagnostic() {
        String survived = Phrases.pieces(survivors) + " survived a proof load";
        return survivors == 0
                ? Optional.empty()
                : Optional.of(
                        Checks.of(
                                NAME,
                                CLAUSE,
                                lowerBounds,
                                survived + ", all above the ranks that count. Their cells have no mean strength.",
                                survived
                                        + " that was too low. These rest on a survivor, whose true strength is higher by an unknown amount"));
    }
}
