package org.gradewatch.standards.d1990.internal.grouping;

import java.util.List;
import org.gradewatch.standards.d1990.SpeciesGroup;
import org.gradewatch.standards.d1990.SpeciesGroup.Member;
import org.gradewatch.standards.d1990.SpeciesGroup.Test;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Step;

/** The outcome of one of the two procedures of Section 10. */
public record Grouping(List<Member> members, List<Test> tests, List<String> controlling) {
    static final double LEVEL = 0.01;

    static Test test(SpeciesGroup.Method method, List<String> species, double statistic, double critical) {
        boolean significant = Precision.clean(statistic) > Precision.clean(critical);
        return new Test(method, species, Double.isFinite(statistic) ? statistic : null, critical, significant);
    }

    public List<Step> steps() {
        return tests.stream().map(Grouping::step).toList();
    }

    private static Step step(Test test) {
        String outcome = test.significant() ? ": they differ at 0.01" : ": no difference at 0.01";
        Step step = switch (test.method()) {
            case RANK_ANOVA -> Step.of("10.2.1.1, X5", "F test on the ranks of the species" + outcome);
            case TUKEY -> Step.of("10.2.1.3, X6", "Difference in mean rank against Tukey's W" + outcome);
            case CHI_SQUARE -> Step.of("10.3.1, X7", "Chi-square on the pieces below the pooled limit" + outcome);
        };
        step = step.with("species", String.join(", ", test.species())).with("critical_value", test.criticalValue());
        Double statistic = test.statistic();
        return statistic == null ? step : step.gives(statistic);
    }
}
