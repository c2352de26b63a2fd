package org.gradewatch.standards.d3957;

import static org.gradewatch.standards.d245.Measures.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.d245.Adjustment;
import org.gradewatch.standards.d245.AllowableProperties;
import org.gradewatch.standards.d245.ClearWood;
import org.gradewatch.standards.d245.Density;
import org.gradewatch.standards.d245.KnotLimit;
import org.gradewatch.standards.d245.Measures;
import org.gradewatch.standards.d245.Member;
import org.gradewatch.standards.d245.Seasoning;
import org.gradewatch.standards.d245.SlopeRule;
import org.gradewatch.standards.d245.StrengthRatio;
import org.gradewatch.standards.d245.StressGrade;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** A stress grade of sawn round timber beams (D3957 Section 5, and the example of 6.2). */
public final class RoundBeamGrade {
    private static final double REQUIRED_SAFETY_FACTOR = 1.4;
    private static final double SAFETY_FACTOR_IN_DIVISOR = 1.3;
    private static final double LARGEST_WITHOUT_SIZE_FACTOR_IN = 13.5;

    private final RoundBeamSection beam;
    private final StrengthRatio knot;
    private final double knotPct;
    private @Nullable Double slopeOfGrain;
    private @Nullable Double flatDepthIn;
    private @Nullable Double sizeFactor;
    private @Nullable GrowthRings growth;
    private double safetyFactor = REQUIRED_SAFETY_FACTOR;

    private RoundBeamGrade(RoundBeamSection beam, StrengthRatio knot, double knotPct) {
        this.beam = beam;
        this.knot = knot;
        this.knotPct = knotPct;
    }

    /** The grade that allows knots up to a size. */
    public static RoundBeamGrade forKnot(double diameterIn, double knotSizeIn) {
        var beam = new RoundBeamSection(diameterIn);
        StrengthRatio knot = beam.strengthRatio(knotSizeIn);
        return new RoundBeamGrade(beam, knot, knot.strengthRatioPct());
    }

    public static RoundBeamGrade forRatio(double diameterIn, double bendingRatioPct) {
        var beam = new RoundBeamSection(diameterIn);
        Measures.ratio("bending_ratio_pct", bendingRatioPct);
        return new RoundBeamGrade(
                beam, beam.largestKnot(Math.min(bendingRatioPct, RoundBeamSection.HIGHEST_RATIO_PCT)), bendingRatioPct);
    }

    /** The steepest slope allowed, as the N of 1 in N. By default, the steepest that costs no strength. */
    public RoundBeamGrade slopeOfGrain(@Nullable Double value) {
        slopeOfGrain = value;
        return this;
    }

    /** Checked against the limit of 0.3 R. A shallower flat earns no higher values. */
    public RoundBeamGrade flatDepthIn(@Nullable Double value) {
        flatDepthIn = value;
        return this;
    }

    /** For bending and tension in large beams, from D2899 10.3. */
    public RoundBeamGrade sizeFactor(@Nullable Double value) {
        sizeFactor = value == null ? null : Measures.within("size_factor", value, 0.5, 1, "");
        return this;
    }

    /** Without this, a beam is of medium grain. */
    public RoundBeamGrade growth(@Nullable GrowthRings value) {
        growth = value;
        return this;
    }

    /** 5.5.3 requires 1.4, the default. Table 2 and X1.1 use 1.3. */
    public RoundBeamGrade safetyFactor(@Nullable Double value) {
        safetyFactor = value == null
                ? REQUIRED_SAFETY_FACTOR
                : Measures.within("safety_factor", value, SAFETY_FACTOR_IN_DIVISOR, 3, "");
        return this;
    }

    public StressGrade develop(ClearWood clearWood, Seasoning seasoning) {
        var sheet = new StressGrade.Sheet();
        sheet.check(sawing());
        double capped = Math.min(knotPct, RoundBeamSection.HIGHEST_RATIO_PCT);
        StrengthRatio slope = slopeOfGrain == null
                ? SlopeRule.ROUND_BEAM.steepestSlope(capped)
                : SlopeRule.ROUND_BEAM.strengthRatio(slopeOfGrain);
        double ratio = Math.min(capped, slope.strengthRatioPct());
        sheet.note(slope.working());
        sheet.note(List.of(
                Step.of("D3957 5.5.1, 5.6.2", "Ratio in bending and compression: the least of knot, slope and cap")
                        .with("knot_pct", knotPct)
                        .with("slope_pct", slope.strengthRatioPct())
                        .with("cap_pct", RoundBeamSection.HIGHEST_RATIO_PCT)
                        .gives(ratio, "%")));
        sheet.check(safety());
        sheet.check(size());
        addValues(sheet, AllowableProperties.ofLogs(withDensity(clearWood, sheet), seasoning), ratio);
        double knotIn = Objects.requireNonNull(knot.knotSizeIn());
        var limit = new KnotLimit(KnotLimit.Place.SURFACE, beam.diameterIn(), knotIn, null, null, null, knot.working());
        return sheet.grade(
                Member.ROUND_BEAM,
                beam.drawn(knotIn),
                ratio,
                ratio,
                Objects.requireNonNull(slope.slopeOfGrain()),
                List.of(limit));
    }

    private void addValues(StressGrade.Sheet sheet, AllowableProperties properties, double ratio) {
        String variability = "Height in the tree and variability of round timber";
        var round = new Adjustment("D3957 Table 2, X1", variability, 0.91);
        var bending = new ArrayList<>(List.of(
                round,
                new Adjustment(
                        "D3957 5.5.3",
                        "Factor of safety of " + text(safetyFactor) + " in place of the divisor's 1.3",
                        SAFETY_FACTOR_IN_DIVISOR / safetyFactor)));
        if (sizeFactor != null) {
            bending.add(new Adjustment("D3957 Note 2", "Size factor (as set)", sizeFactor));
        }
        sheet.value("fb_psi", properties.bending(ratio, bending));
        sheet.value("ft_psi", properties.tension(ratio, bending));
        sheet.value("fv_psi", properties.shear(List.of(new Adjustment("D3957 Table 2", variability, 0.99))));
        sheet.value("fc_psi", properties.compression(ratio, List.of(round)));
        sheet.value("fc_perp_psi", properties.compressionPerp());
        sheet.value("e_psi", properties.moe(ratio));
    }

    private ClearWood withDensity(ClearWood clearWood, StressGrade.Sheet sheet) {
        if (clearWood.density() != Density.MEDIUM) {
            throw new InvalidInputException(
                    "density", "a round beam is dense only by the rule of D3957 5.5.4: give its growth rings instead");
        }
        if (growth == null) {
            return clearWood;
        }
        Diagnostic rule = growth.check();
        sheet.check(rule);
        return rule.blocks() ? clearWood : clearWood.withDensity(Density.DENSE);
    }

    private Diagnostic sawing() {
        double limit = RoundBeamSection.DEEPEST_FLAT_RADII * beam.diameterIn() / 2;
        Message allowed = Message.of("0.3 R = {limit}", Measures.inches(limit));
        if (flatDepthIn == null) {
            return Diagnostic.notRun(
                    "sawing_limit",
                    "D3957 5.2.1",
                    Message.of("No depth of flat was given. The values hold up to {}.", allowed));
        }
        if (!(flatDepthIn >= 0 && Precision.clean(flatDepthIn) <= Precision.clean(limit))) {
            throw new InvalidInputException(
                    "flat_depth_in",
                    Message.of(
                            "must be from 0 to {} (D3957 5.2.1); grade a log that is sawn deeper as a wall-log",
                            allowed));
        }
        return Diagnostic.passed("sawing_limit", "D3957 5.2.1", Message.of("The flat is no deeper than {}.", allowed));
    }

    private Diagnostic safety() {
        String message = "Bending and tension use a factor of safety of " + text(safetyFactor)
                + ". Clause 5.5.3 requires 1.4, while Table 2 and X1.1 use 1.3.";
        return safetyFactor >= REQUIRED_SAFETY_FACTOR
                ? Diagnostic.passed("safety_factor", "D3957 5.5.3", message)
                : Diagnostic.failed("safety_factor", "D3957 5.5.3", message);
    }

    private Diagnostic size() {
        Quantity largest = Quantity.inches(LARGEST_WITHOUT_SIZE_FACTOR_IN);
        if (beam.diameterIn() <= LARGEST_WITHOUT_SIZE_FACTOR_IN) {
            return Diagnostic.passed(
                    "size_factor",
                    "D3957 Note 2",
                    Message.of("A beam up to {diameter} needs no size factor.", largest));
        }
        return sizeFactor != null
                ? Diagnostic.passed("size_factor", "D3957 Note 2", "The size factor you set is applied.")
                : Diagnostic.failed(
                        "size_factor",
                        "D3957 Note 2",
                        Message.of(
                                "Over {diameter}, D2899 10.3 may lower bending and tension. We hold no copy: set its size factor.",
                                largest));
    }
}
