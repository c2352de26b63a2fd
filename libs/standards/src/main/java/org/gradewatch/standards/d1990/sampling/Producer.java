package org.gradewatch.standards.d1990.sampling;

import java.math.BigDecimal;
import java.math.MathContext;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.InvalidInputException;

/** A mill as the draw sees it. Its production, in million board feet a year, is taken to 12 significant digits. */
public record Producer(String mill, String region, double productionMmbf) {
    public Producer {
        if (!Double.isFinite(productionMmbf) || productionMmbf < 0) {
            throw new InvalidInputException("production_mmbf", "The production of " + mill + " must be zero or more.");
        }
        productionMmbf = Precision.clean(productionMmbf);
    }

    BigDecimal exactProduction() {
        return BigDecimal.valueOf(productionMmbf).round(new MathContext(12));
    }
}
