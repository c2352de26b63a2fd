package org.gradewatch.cli.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gradewatch.standards.d1990.comparison.Advice;
import org.gradewatch.standards.d1990.comparison.AdviceKind;
import org.gradewatch.standards.d1990.comparison.Baseline;
import org.gradewatch.standards.d1990.comparison.ComparisonSettings;
import org.gradewatch.standards.d1990.comparison.EarlyWarning;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** Puts simulated samples through the code that judges real ones. Every trial draws its own baseline and mills. */
record Trials(int count, int pieces, int mills, long seed, List<Property> properties) {

    private record Outcome(
            Property property, boolean verdict, @Nullable Integer warnedAtPiece, Set<AdviceKind> warnings) {}

    List<ErrorRate> run(Scenario scenario) {
        long[] seeds = new SplittableRandom(seed + scenario.name().hashCode())
                .longs(count)
                .toArray();
        List<Outcome> outcomes = Arrays.stream(seeds)
                .parallel()
                .mapToObj(trialSeed -> trial(scenario, new SplittableRandom(trialSeed)))
                .flatMap(List::stream)
                .toList();
        return properties.stream()
                .map(property -> rate(
                        scenario,
                        property,
                        outcomes.stream()
                                .filter(one -> one.property() == property)
                                .toList()))
                .toList();
    }

    private List<Outcome> trial(Scenario scenario, SplittableRandom seeds) {
        Baseline baseline = Baseline.of(
                draw(scenario, Loss.NONE, scenario.rigs().baselinePsi, seeds),
                ComparisonSettings.defaults().withProperties(properties));
        List<Specimen> sample = draw(scenario, scenario.loss(), scenario.rigs().newPsi, seeds);
        List<EarlyWarning> early = baseline.earlyWarnings(sample, pieces);
        return baseline.compare(sample).results().stream()
                .map(result -> outcome(result, early))
                .toList();
    }

    private List<Specimen> draw(Scenario scenario, Loss loss, double proofLoadPsi, SplittableRandom seeds) {
        return Simulation.seeded(seeds.nextLong())
                .mills(mills, scenario.millCorrelation())
                .loss(loss)
                .proofLoadedTo(proofLoadPsi)
                .atStandardConditions()
                .specimens(pieces);
    }

    private static Outcome outcome(PropertyResult result, List<EarlyWarning> early) {
        Integer warnedAtPiece = early.stream()
                .filter(warning -> warning.property() == result.property())
                .findFirst()
                .map(EarlyWarning::firstWarnedAtPiece)
                .orElse(null);
        Set<AdviceKind> warnings =
                result.advice().stream().filter(Advice::warns).map(Advice::kind).collect(Collectors.toSet());
        return new Outcome(result.property(), result.actionLevelReached(), warnedAtPiece, warnings);
    }

    private ErrorRate rate(Scenario scenario, Property property, List<Outcome> outcomes) {
        List<Integer> warnedAt = outcomes.stream()
                .<Integer>mapMulti((one, keep) -> {
                    if (one.warnedAtPiece() != null) {
                        keep.accept(one.warnedAtPiece());
                    }
                })
                .sorted()
                .toList();
        return new ErrorRate(
                scenario.name(),
                property,
                pct(outcomes, Outcome::verdict),
                100.0 * warnedAt.size() / count,
                warnedAt.size() > count / 2 ? warnedAt.get(count / 2) : null,
                pct(outcomes, one -> one.warnings().contains(AdviceKind.MILL_LEVEL)),
                pct(outcomes, one -> one.warnings().contains(AdviceKind.LOWER_TAIL)),
                pct(outcomes, one -> one.warnings().contains(AdviceKind.PUBLISHED_VALUE)));
    }

    private double pct(List<Outcome> outcomes, Predicate<Outcome> fired) {
        return 100.0 * outcomes.stream().filter(fired).count() / count;
    }
}
