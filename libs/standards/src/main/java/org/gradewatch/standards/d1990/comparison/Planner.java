package org.gradewatch.standards.d1990.comparison;

import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Finds the least sample that detects a loss, by {@link PowerModel}. */
final class Planner {
    private static final int FEWEST_BASELINE_PIECES = 28;
    private static final int MOST_PIECES = 100_000;
    private static final double ASSUMED_CORRELATION = 0.1;
    private static final List<Integer> USUAL_PIECES = List.of(60, 120, 180, 240, 360, 540, 720, 1080);

    private final PlanRequest request;
    private final PowerModel model;

    /** What a sound sample needs, and the baseline's count over the whole species group. */
    record Demands(int leastPieces, int leastMills, int baselineInGroup) {}

    private Planner(PlanRequest request, PowerModel model) {
        this.request = request;
        this.model = model;
    }

    static Plan plan(Measurements baseline, PlanRequest request, Demands demands) {
        if (baseline.size() < FEWEST_BASELINE_PIECES) {
            throw new InvalidInputException(
                    "baseline",
                    "a plan needs " + FEWEST_BASELINE_PIECES + " baseline pieces with "
                            + request.property().label() + "; there are " + baseline.size());
        }
        ProofLevel level = ProofLevel.of(baseline, baseline).orElse(null);
        if (level != null && level.tooLow()) {
            throw new InvalidInputException(
                    "baseline", "the proof load was too low to plan from: only " + level.describe());
        }
        double levelPsi = level == null ? Double.POSITIVE_INFINITY : level.psi();
        Measurements known = baseline.tiedFrom(levelPsi);
        Collection<double[]> mills = known.by(Specimen::mill).values();
        OptionalDouble estimated = MillCorrelation.estimate(known.values(), mills);
        double correlation = request.millCorrelation().orElse(estimated.orElse(ASSUMED_CORRELATION));
        String source = request.millCorrelation().isPresent()
                ? "as given"
                : estimated.isPresent()
                        ? "estimated from the baseline's " + mills.size() + " mills"
                        : "assumed, as the baseline's mills give no estimate";
        boolean millsKnown = mills.size() >= MillLevelCheck.FEWEST_MILLS;
        int[] millSizes = millsKnown
                ? mills.stream().mapToInt(mill -> mill.length).toArray()
                : likeTheNewSample(baseline.size(), request.piecesPerMill());
        var planner = new Planner(request, new PowerModel(known.values(), levelPsi, millSizes, correlation, request));
        Power verdict = planner.least(Power::verdictPowerPct);
        Power millLevel = planner.least(Power::millLevelPowerPct);
        AdvisedSample advised = verdict == null ? null : planner.advise(verdict, baseline.size(), demands);
        String message = planner.explain(verdict, millLevel)
                + (advised == null
                        ? ""
                        : Sentences.sentence(
                                " Test %,d pieces from %,d mills, which is also enough to clear a shift: that takes at least %,d pieces.",
                                advised.pieces(), advised.mills(), advised.leastPieces()))
                + Sentences.sentence(" The correlation within a mill is %.3f, %s.", correlation, source)
                + (millsKnown ? "" : " The baseline names too few mills, so it is taken to be spread like the sample.")
                + (level == null
                        ? ""
                        : " The baseline was proof-loaded: the plan rests on the pieces below its level, errs towards more pieces, and needs the sample loaded at least as high.");
        return new Plan(
                request.property(),
                request.lossPct(),
                request.powerPct(),
                baseline.size(),
                request.piecesPerMill(),
                correlation,
                verdict,
                millLevel,
                planner.curve(),
                message,
                advised);
    }

    /** The power comes from the species compared, which are only their share of a sample of the group. */
    private AdvisedSample advise(Power verdict, int compared, Demands demands) {
        double forPower = (double) verdict.pieces() * demands.baselineInGroup() / compared;
        int mills = Math.max(demands.leastMills(), (int)
                Math.ceil(Math.max(forPower, demands.leastPieces()) / request.piecesPerMill()));
        return new AdvisedSample(mills * request.piecesPerMill(), mills, demands.leastPieces(), demands.leastMills());
    }

    private static int[] likeTheNewSample(int pieces, int piecesPerMill) {
        int mills = Math.max(MillLevelCheck.FEWEST_MILLS, pieces / piecesPerMill);
        return IntStream.range(0, mills).map(mill -> (pieces + mill) / mills).toArray();
    }

    /** From 50 % up, power only grows with the number of mills. */
    private @Nullable Power least(ToDoubleFunction<Power> powerPct) {
        int low = MillLevelCheck.FEWEST_MILLS;
        int high = MOST_PIECES / request.piecesPerMill();
        if (powerPct.applyAsDouble(model.at(high)) < request.powerPct()) {
            return null;
        }
        while (low < high) {
            int middle = (low + high) / 2;
            if (powerPct.applyAsDouble(model.at(middle)) >= request.powerPct()) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return model.at(low);
    }

    private List<Power> curve() {
        return USUAL_PIECES.stream()
                .map(pieces -> Math.max(MillLevelCheck.FEWEST_MILLS, pieces / request.piecesPerMill()))
                .distinct()
                .map(model::at)
                .toList();
    }

    private String explain(@Nullable Power verdict, @Nullable Power millLevel) {
        String aim = Sentences.figure(request.lossPct()) + " % in "
                + request.property().label() + " " + Sentences.figure(request.powerPct()) + " % of the time";
        if (verdict == null) {
            return Sentences.sentence(
                    "No sample detects a loss of %s against this baseline: its own uncertainty limits the power to"
                            + " %.0f %%. Enlarge the baseline, or plan for a larger loss.",
                    aim, model.at(MOST_PIECES / request.piecesPerMill()).verdictPowerPct());
        }
        return Sentences.sentence(
                        "%,d pieces from %,d mills detect a loss of %s, with %.0f %% false alarms. ",
                        verdict.pieces(), verdict.mills(), aim, verdict.falseAlarmPct())
                + (millLevel == null
                        ? "No sample gives the mill-level test that power against this baseline."
                        : Sentences.sentence(
                                "The mill-level test needs %,d pieces from %,d mills.",
                                millLevel.pieces(), millLevel.mills()))
                + " D1990 X11.2.3 recommends no fewer pieces than the baseline has.";
    }
}
