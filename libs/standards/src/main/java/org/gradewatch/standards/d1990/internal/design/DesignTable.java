package org.gradewatch.standards.d1990.internal.design;

import static org.gradewatch.standards.d1990.AllowableProperty.E;
import static org.gradewatch.standards.d1990.AllowableProperty.EMIN;
import static org.gradewatch.standards.d1990.AllowableProperty.FB;
import static org.gradewatch.standards.d1990.AllowableProperty.FB_FLATWISE;
import static org.gradewatch.standards.d1990.AllowableProperty.FB_REPETITIVE;
import static org.gradewatch.standards.d1990.AllowableProperty.FC;
import static org.gradewatch.standards.d1990.AllowableProperty.FC_PERP;
import static org.gradewatch.standards.d1990.AllowableProperty.FT;
import static org.gradewatch.standards.d1990.AllowableProperty.FV;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.d1990.AllowableProperty;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.EminRule;
import org.gradewatch.standards.d1990.Service;
import org.gradewatch.standards.d1990.WorkedValue;
import org.gradewatch.standards.d1990.internal.Measure;
import org.gradewatch.standards.d1990.internal.characteristic.GradeValue;
import org.gradewatch.standards.d1990.internal.characteristic.GradeValues;
import org.gradewatch.standards.d245.AllowableProperties;
import org.gradewatch.standards.d245.ClearWood;
import org.gradewatch.standards.d245.Seasoning;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.Step;

/** Turns characteristic values into the dry and wet design values of every grade and size (Section 12). */
public final class DesignTable {
    private static final NominalSize TWO_BY_FOUR = new NominalSize(2, 4);
    private static final double THICK_FROM_IN = 3;
    private static final Message FLATWISE =
            Message.of("Used flatwise, every width takes the value at {width}", Quantity.inches(3.5));
    private static final Message TO_WIDTH = Message.of(
            "To the dressed width, counted within {}, with 0.9 beyond",
            Message.range(Quantity.inches(3.5), Quantity.inches(11.5)));
    private static final double THICK_FACTOR = 1.10;
    private static final double REPETITIVE_FACTOR = 1.15;

    private final DerivationSettings settings;
    private final boolean allTestedThin;
    private final Lowering lowering;

    /** The increase of 12.3 is only for values that come wholly from pieces 2 in. nominal thick. */
    public DesignTable(DerivationSettings settings, List<NominalSize> testedSizes) {
        this.settings = settings;
        this.lowering = new Lowering(settings);
        this.allTestedThin = testedSizes.stream().allMatch(size -> size.nominalThicknessIn() == 2);
    }

    public List<DesignRow> rows(GradeValues values, List<NominalSize> sizes) {
        List<DesignRow> rows = new ArrayList<>();
        for (Grade grade : values.gradesWithValues()) {
            for (NominalSize size : sizes) {
                if (lowering.isAsked()) {
                    lowering.note(tested(values, grade, size));
                }
                List<DesignRow> both = dryAndWet(values, grade, size);
                if (lowering.followsNo2(grade)) {
                    List<DesignRow> no2 = dryAndWet(values, Grade.NO_2, size);
                    lowering.compare(both.get(0), no2.get(0));
                    lowering.compare(both.get(1), no2.get(1));
                }
                rows.addAll(both);
            }
        }
        return rows;
    }

    /** Of the values that the engineer keeps lower, once the {@link #rows} are made. */
    public List<Diagnostic> diagnostics() {
        return lowering.diagnostics();
    }

    private List<DesignRow> dryAndWet(GradeValues values, Grade grade, NominalSize size) {
        DesignRow dry = tested(values, grade, size);
        List<DesignRow> wetLimits = new ArrayList<>();
        if (lowering.isAsked()) {
            wetLimits.add(wet(completed(tested(values, grade, size)), List.of()));
            lower(dry, values);
        }
        if (lowering.followsNo2(grade)) {
            List<DesignRow> no2 = dryAndWet(values, Grade.NO_2, size);
            lowering.equate(dry, no2.get(0));
            wetLimits.add(no2.get(1));
        }
        return List.of(completed(dry), wet(dry, wetLimits));
    }

    /** Fb flatwise is the value of a 2x4 (12.2.2), so it follows that one down, and falls with the row's own Fb too. */
    private void lower(DesignRow row, GradeValues values) {
        Integer derivedFb = row.psi(FB);
        lowering.keep(row);
        DesignRow narrow = tested(values, row.grade(), TWO_BY_FOUR);
        lowering.keep(narrow);
        Integer fb = row.psi(FB);
        Integer narrowFb = narrow.psi(FB);
        Integer flatwise = row.psi(FB_FLATWISE);
        if (derivedFb != null && fb != null && narrowFb != null && flatwise != null) {
            double inProportion =
                    fb < derivedFb ? Lowering.roundedDown(FB, (double) flatwise * fb / derivedFb) : flatwise;
            row.atMost(
                    FB_FLATWISE,
                    Step.of(Lowering.CLAUSE, "Lowered with the Fb that is kept"),
                    Math.min(narrowFb, inProportion));
        }
    }

    /** The dry values that rest on characteristic values directly. */
    private DesignRow tested(GradeValues values, Grade grade, NominalSize size) {
        var row = new DesignRow(grade, size, Service.DRY);
        strength(row, FB, values.of(grade, Measure.MOR), size);
        strength(row, FT, values.of(grade, Measure.UTS), size);
        strength(row, FC, values.of(grade, Measure.UCS), size);
        if (size.nominalThicknessIn() == 2) {
            strength(row, FB_FLATWISE, values.of(grade, Measure.MOR), TWO_BY_FOUR);
        }
        GradeValue moe = values.of(grade, Measure.MEAN_MOE);
        if (moe.isKnown()) {
            row.put(
                    E,
                    List.of(moe.id()),
                    rounded(
                            E,
                            List.of(Step.of("12.2.4, Table 2", "The mean MOE, at every size")
                                    .gives(moe.psi(), "psi"))));
        }
        return row;
    }

    private DesignRow completed(DesignRow row) {
        row.get(E).ifPresent(e -> row.put(EMIN, List.of(e.id()), rounded(EMIN, List.of(emin(e)))));
        finish(row, row.size(), Seasoning.DRY_19);
        return row;
    }

    /** Wet values start from the rounded dry ones, as in Table X3.14. Table 1 spares low values, so a lowered dry value could give a
     * higher wet one: the limits prevent that. */
    private DesignRow wet(DesignRow dry, List<DesignRow> limits) {
        var row = new DesignRow(dry.grade(), dry.size(), Service.WET);
        for (AllowableProperty property : List.of(FB, FT, FC, E, EMIN, FB_FLATWISE)) {
            dry.get(property).ifPresent(from -> {
                Step step = times(
                        Step.of("12.5.2, Table 1", "Wet service"),
                        psi(from),
                        DesignFactors.wetFactor(property, psi(from)));
                row.put(property, List.of(from.id()), rounded(property, List.of(step)));
            });
            for (DesignRow limit : limits) {
                limit.get(property)
                        .ifPresent(most -> row.atMost(
                                property,
                                Step.of(Lowering.CLAUSE, "Lowering the dry value does not raise the wet one"),
                                psi(most)));
            }
        }
        finish(row, dry.size(), Seasoning.GREEN);
        return row;
    }

    private void strength(DesignRow row, AllowableProperty allowable, GradeValue from, NominalSize size) {
        if (!from.isKnown()) {
            return;
        }
        Property property = from.measure().property();
        double widthIn = size.dressedWidthIn();
        List<Step> steps = new ArrayList<>();
        Step width = allowable == FB_FLATWISE
                ? Step.of("12.2.2", FLATWISE)
                : Step.of("12.2", TO_WIDTH).with("width_in", widthIn);
        steps.add(times(width, from.psi(), DesignFactors.widthFactor(property, widthIn)));
        if (property == Property.MOR && allTestedThin && size.dressedThicknessIn() > THICK_FROM_IN) {
            steps.add(times(
                    Step.of("12.3", Message.of("More than {thick} thick", Quantity.inches(THICK_FROM_IN))),
                    last(steps),
                    THICK_FACTOR));
        }
        double lengthFactor = DesignFactors.lengthFactor(property, settings.lengthIn());
        if (lengthFactor != 1) {
            steps.add(times(
                    Step.of("12.4", "To the end-use length").with("length_in", settings.lengthIn()),
                    last(steps),
                    lengthFactor));
        }
        double divisor = DesignFactors.divisor(property);
        steps.add(Step.of("12.7, Table 2", "For load duration and safety")
                .with("divisor", divisor)
                .gives(last(steps) / divisor, "psi"));
        row.put(allowable, List.of(from.id()), rounded(allowable, steps));
    }

    private Step emin(WorkedValue e) {
        EminRule rule = settings.emin();
        Step step = Step.of("Not in D1990", "For stability: E (1 - 1.645 cov) × shear-free factor / safety factor")
                .with("cov", rule.cov())
                .with("shear_free_factor", rule.shearFreeFactor())
                .with("safety_factor", rule.safetyFactor());
        return times(step, psi(e), DesignFactors.eminFactor(rule));
    }

    private void finish(DesignRow row, NominalSize size, Seasoning seasoning) {
        // 12.9 follows the rounding of 12.8. Rounding again could make the increase more than 15 %.
        row.get(FB)
                .ifPresent(fb -> row.put(
                        FB_REPETITIVE,
                        List.of(fb.id()),
                        List.of(Step.of("12.9", "Three or more members that share their load, down to a whole psi")
                                .with("from_psi", psi(fb))
                                .with("factor", REPETITIVE_FACTOR)
                                .gives(Precision.roundTo(psi(fb) * REPETITIVE_FACTOR, 1, RoundingMode.FLOOR), "psi"))));
        ClearWood clearWood = settings.clearWood();
        if (clearWood != null) {
            var byD245 = AllowableProperties.ofLumber(clearWood, seasoning, size.dressedThicknessIn());
            byD245.shear(List.of()).ifPresent(value -> row.put(FV, List.of(), value.working()));
            byD245.compressionPerp().ifPresent(value -> row.put(FC_PERP, List.of(), value.working()));
        }
    }

    private List<Step> rounded(AllowableProperty property, List<Step> steps) {
        double step = DesignFactors.roundingStep(property, last(steps));
        List<Step> all = new ArrayList<>(steps);
        all.add(Step.of(property == EMIN ? "Not in D1990" : "12.8, Table 3", "Rounded")
                .with("to_nearest_psi", step)
                .gives(
                        Precision.roundTo(last(steps), step, DesignFactors.roundingMode(settings.roundHalves())),
                        "psi"));
        return all;
    }

    private static Step times(Step step, double fromPsi, double factor) {
        return step.with("from_psi", fromPsi).with("factor", factor).gives(fromPsi * factor, "psi");
    }

    private static double last(List<Step> steps) {
        return Objects.requireNonNull(steps.get(steps.size() - 1).result());
    }

    private static double psi(WorkedValue value) {
        return Objects.requireNonNull(value.valuePsi());
    }
}
