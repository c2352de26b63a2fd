package org.gradewatch.standards.curves;

import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** One reading of a test, with the machine's own signs and zero of deflection. */
public record LoadPoint(double loadLbf, @Nullable Double deflectionIn) {
    public LoadPoint {
        if (!Double.isFinite(loadLbf) || (deflectionIn != null && !Double.isFinite(deflectionIn))) {
            throw new InvalidInputException("points", "a load or a deflection is not a finite number");
        }
    }
}
