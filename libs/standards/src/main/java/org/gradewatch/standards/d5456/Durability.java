package org.gradewatch.standards.d5456;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.gradewatch.standards.d1990.SpecimenAdjuster;
import org.gradewatch.standards.specimens.Exposure;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.statistics.SortedSample;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.QuantityUnit;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** The acceptance criteria for moisture (6.9) and heat (4.3.4.3). Retention is read as a ratio of means. */
final class Durability {
    static final String LOADING_CHECK = "durability_loading";

    private static final double LEAST_RETENTION_PCT = 75;

    /** The heating goes on until solid wood is down to 30 ± 10 % (4.3.4.1). */
    private static final double GREATEST_SOLID_RESIDUAL_PCT = 40;

    private final List<Specimen> pieces;
    private final DiagnosticLog findings;
    private final List<DurabilityResult> results = new ArrayList<>();

    private Durability(List<Specimen> pieces, DiagnosticLog findings) {
        this.pieces = pieces;
        this.findings = findings;
    }

    static List<DurabilityResult> of(List<Specimen> pieces, @Nullable ProductType type, DiagnosticLog findings) {
        var durability = new Durability(pieces, findings);
        durability.retention(
                "bending_durability", "6.9.1", "edgewise bending strength", Durability::edgewiseMor, QuantityUnit.PSI);
        durability.checkOneLoading();
        if (pieces.stream().anyMatch(piece -> piece.nailLoadLbf() != null)
                || (type != null && type != ProductType.LVL)) {
            durability.retention(
                    "nail_durability", "6.9.2", "lateral edge nail load", Specimen::nailLoadLbf, QuantityUnit.LBF);
        } else {
            findings.notRun(
                    "nail_durability",
                    "6.9.2",
                    "All but LVL need the nail durability test"
                            + (type == null ? "; the product type is not given." : "."));
        }
        durability.heat();
        return durability.results;
    }

    /** Whether a piece with an exposure counts towards any of these tests. */
    static boolean uses(Specimen piece, Exposure exposure) {
        return switch (exposure) {
            case WEATHERED, UNWEATHERED -> edgewiseMor(piece) != null || piece.nailLoadLbf() != null;
            case BONDED_HOT, BONDED_AMBIENT, SOLID_HOT, SOLID_AMBIENT -> piece.shearPsi() != null;
            case QUALITY_CONTROL -> false;
        };
    }

    private void retention(
            String name, String clause, String what, Function<Specimen, @Nullable Double> result, QuantityUnit unit) {
        double[] weathered = values(Exposure.WEATHERED, result);
        double[] dry = values(Exposure.UNWEATHERED, result);
        if (weathered.length == 0 || dry.length == 0) {
            findings.fail(name, clause, "The " + what + " of weathered and of unweathered pieces is needed.");
            return;
        }
        if (failsForSurvivors(name, clause, result, Set.of(Exposure.WEATHERED, Exposure.UNWEATHERED))) {
            return;
        }
        double retainedPct = 100 * mean(weathered) / mean(dry);
        Step step = Step.of(clause, "Mean " + what + " after weathering, as a share of that without")
                .with("weathered_n", weathered.length)
                .withBothNames("weathered_mean", new Quantity(mean(weathered), unit))
                .with("unweathered_n", dry.length)
                .withBothNames("unweathered_mean", new Quantity(mean(dry), unit))
                .gives(retainedPct, "%");
        judge(new DurabilityResult(name, retainedPct, LEAST_RETENTION_PCT, List.of(step)), clause, what);
    }

    /** Our reading: each hot control over the ambient controls' mean, and a two-sided t interval on those ratios. */
    private void heat() {
        double[] bondedHot = values(Exposure.BONDED_HOT, Specimen::shearPsi);
        double[] bondedAmbient = values(Exposure.BONDED_AMBIENT, Specimen::shearPsi);
        double[] solidHot = values(Exposure.SOLID_HOT, Specimen::shearPsi);
        double[] solidAmbient = values(Exposure.SOLID_AMBIENT, Specimen::shearPsi);
        if (bondedHot.length == 0 || bondedAmbient.length == 0 || solidHot.length < 2 || solidAmbient.length == 0) {
            findings.fail(
                    "heat_durability",
                    "4.3.4.3",
                    "The shear strength of bonded and of solid blocks, both hot and ambient, is needed.");
            return;
        }
        if (failsForSurvivors(
                "heat_durability",
                "4.3.4.3",
                Specimen::shearPsi,
                Set.of(Exposure.BONDED_HOT, Exposure.BONDED_AMBIENT, Exposure.SOLID_HOT, Exposure.SOLID_AMBIENT))) {
            return;
        }
        double ambient = mean(solidAmbient);
        SortedSample solid = SortedSample.of(
                Arrays.stream(solidHot).map(psi -> 100 * psi / ambient).toArray());
        double margin = solid.meanMargin(0.95).orElseThrow();
        double requiredPct = solid.mean() - margin;
        double retainedPct = 100 * mean(bondedHot) / mean(bondedAmbient);
        List<Step> working = List.of(
                Step.of("4.3.4.3", "Lower end of the 95 % interval on solid wood's mean residual strength")
                        .with("n", solid.size())
                        .with("mean_pct", solid.mean())
                        .with("margin_pct", margin)
                        .gives(requiredPct, "%"),
                Step.of("4.3.4.3", "Residual strength of the bonded blocks")
                        .with("hot_mean_psi", mean(bondedHot))
                        .with("ambient_mean_psi", mean(bondedAmbient))
                        .gives(retainedPct, "%"));
        judge(new DurabilityResult("heat_durability", retainedPct, requiredPct, working), "4.3.4.3", "shear strength");
        findings.check(
                "heat_exposure",
                "4.3.4.1",
                Precision.clean(solid.mean()) <= GREATEST_SOLID_RESIDUAL_PCT,
                "Solid wood kept " + CompositePhrases.percent(solid.mean())
                        + "; heating must bring it to 40 % or less.");
    }

    private void checkOneLoading() {
        if (!LoadPoints.alike(tested(Durability::edgewiseMor, Set.of(Exposure.WEATHERED, Exposure.UNWEATHERED)))) {
            findings.fail(LOADING_CHECK, "6.9.1", "The weathered and unweathered beams were not all loaded alike.");
        }
    }

    private boolean failsForSurvivors(
            String name, String clause, Function<Specimen, @Nullable Double> result, Set<Exposure> exposures) {
        List<Specimen> survivors =
                tested(result, exposures).stream().filter(Specimen::survived).toList();
        if (!survivors.isEmpty()) {
            findings.fail(
                    name,
                    clause,
                    "The means to compare are unknown, as " + CompositePhrases.pieces(survivors) + " did not break.");
        }
        return !survivors.isEmpty();
    }

    private List<Specimen> tested(Function<Specimen, @Nullable Double> result, Set<Exposure> exposures) {
        return pieces.stream()
                .filter(piece -> piece.exposure() != null && exposures.contains(piece.exposure()))
                .filter(piece -> result.apply(piece) != null)
                .toList();
    }

    private void judge(DurabilityResult result, String clause, String what) {
        results.add(result);
        findings.check(
                result.name(),
                clause,
                Precision.clean(result.retainedPct()) >= Precision.clean(result.requiredPct()),
                "The product kept " + CompositePhrases.percent(result.retainedPct()) + " of its " + what
                        + ", and must keep " + CompositePhrases.percent(result.requiredPct()) + ".");
    }

    private double[] values(Exposure exposure, Function<Specimen, @Nullable Double> result) {
        return TestSet.measured(tested(result, Set.of(exposure)), result);
    }

    private static double mean(double[] values) {
        return Moments.of(values).mean();
    }

    private static @Nullable Double edgewiseMor(Specimen piece) {
        return piece.orientation() == Orientation.FLAT ? null : SpecimenAdjuster.unadjusted(piece, Property.MOR);
    }
}
