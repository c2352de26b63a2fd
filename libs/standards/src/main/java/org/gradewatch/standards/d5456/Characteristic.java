package org.gradewatch.standards.d5456;

import java.util.List;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/**
 * A characteristic value (7.2) with its working. A value that rests on the mean has no distribution or fit.
 *
 * @param moments null when some pieces did not break
 */
record Characteristic(
        @Nullable Moments moments,
        double valuePsi,
        @Nullable Distribution distribution,
        @Nullable FitComparison fit,
        List<Step> working) {

    static Characteristic mean(double[] values, String clause) {
        Moments moments = Moments.of(values);
        Step step = Step.of(clause, "Characteristic value: the mean")
                .with("n", moments.n())
                .gives(moments.mean(), "psi");
        return new Characteristic(moments, moments.mean(), null, null, List.of(step));
    }
}
