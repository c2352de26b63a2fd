package org.gradewatch.standards.d245;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Labels;
import org.gradewatch.standards.working.Step;

/**
 * A grade's limits on growth characteristics, and the design values that follow from them (D245 3.4).
 *
 * @param slopeOfGrain the N of the steepest slope allowed, 1 in N
 * @param designValues in psi, by names such as {@code ft_psi}
 * @param working the steps behind each design value under its name, and behind the ratios under {@code grade}
 */
public record StressGrade(
        Member member,
        Section section,
        double bendingRatioPct,
        double compressionRatioPct,
        double slopeOfGrain,
        List<KnotLimit> knotLimits,
        Map<String, Double> designValues,
        Map<String, List<Step>> working,
        List<Diagnostic> diagnostics) {

    public StressGrade {
        knotLimits = List.copyOf(knotLimits);
        designValues = Collections.unmodifiableMap(new LinkedHashMap<>(designValues));
        working = Collections.unmodifiableMap(new LinkedHashMap<>(working));
        diagnostics = List.copyOf(diagnostics);
    }

    /** Gathers a grade's values, working and checks as they are worked out. */
    public static final class Sheet {
        private final List<Step> gradeSteps = new ArrayList<>();
        private final List<Diagnostic> checks = new ArrayList<>();
        private final Map<String, AllowableValue> values = new LinkedHashMap<>();
        private final List<String> missing = new ArrayList<>();

        public void note(List<Step> steps) {
            gradeSteps.addAll(steps);
        }

        public void check(Diagnostic diagnostic) {
            checks.add(diagnostic);
        }

        public void value(String name, Optional<AllowableValue> value) {
            value.ifPresentOrElse(found -> values.put(name, found), () -> missing.add(name));
        }

        public StressGrade grade(
                Member member,
                Section section,
                double bendingRatioPct,
                double compressionRatioPct,
                double slopeOfGrain,
                List<KnotLimit> knotLimits) {
            var psi = new LinkedHashMap<String, Double>();
            var steps = new LinkedHashMap<>(Map.of("grade", List.copyOf(gradeSteps)));
            values.forEach((name, value) -> {
                psi.put(name, value.psi());
                steps.put(name, value.working());
            });
            var all = new ArrayList<>(checks);
            all.add(completeness());
            all.add(confirmation());
            return new StressGrade(
                    member, section, bendingRatioPct, compressionRatioPct, slopeOfGrain, knotLimits, psi, steps, all);
        }

        private Diagnostic completeness() {
            return missing.isEmpty()
                    ? Diagnostic.passed("clear_wood_values", "D245 1.1", "Every property has its clear-wood value.")
                    : Diagnostic.notRun(
                            "clear_wood_values",
                            "D245 1.1",
                            "No clear-wood value was given for " + labels(missing) + ".");
        }

        private static String labels(List<String> values) {
            return String.join("; ", values.stream().map(Labels::ofColumn).toList());
        }

        private Diagnostic confirmation() {
            List<String> unconfirmed = values.entrySet().stream()
                    .filter(value -> value.getValue().working().stream()
                            .anyMatch(step -> step.description().endsWith(AllowableProperties.UNCONFIRMED)))
                    .map(Map.Entry::getKey)
                    .toList();
            return unconfirmed.isEmpty()
                    ? Diagnostic.passed("confirmed_factors", "D245 6, 7", "No value rests on an unconfirmed default.")
                    : Diagnostic.notRun(
                            "confirmed_factors",
                            "D245 6, 7",
                            "Our copy of D245 cannot confirm some defaults behind " + labels(unconfirmed)
                                    + ". The working marks them: check them against your copy, or set your own.");
        }
    }
}
