package org.gradewatch.reports.submission;

import static org.gradewatch.standards.d245.Measures.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.Edition;
import org.gradewatch.standards.d1990.EminRule;
import org.gradewatch.standards.d1990.GradeDefinition;
import org.gradewatch.standards.d1990.KeptValue;
import org.gradewatch.standards.d1990.MoeConversion;
import org.gradewatch.standards.d1990.MoeGqiModel;
import org.gradewatch.standards.d1990.TemperatureModel;
import org.gradewatch.standards.d245.Measures;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;

/** The methods of a derivation in words, as its settings made them (D1990 5.1.1.2, 5.3.1). */
final class Methods {
    private final DerivationSettings settings;

    Methods(DerivationSettings settings) {
        this.settings = settings;
    }

    record Method(String name, String clause, Message text) {
        Method(String name, String clause, String text) {
            this(name, clause, Message.plain(text));
        }
    }

    public List<Method> statistics() {
        String position = switch (settings.pointEstimate()) {
            case HYNDMAN_FAN_6 -> "0.05(n + 1)";
            case HYNDMAN_FAN_4 -> "0.05n";
            case HYNDMAN_FAN_7 -> "0.05(n − 1) + 1";
        };
        return List.of(
                new Method(
                        "Tolerance limit",
                        "9.1",
                        "Counting up from the weakest piece, the last one that lies below the 5th percentile with 75 %"
                                + " confidence by the binomial distribution. It needs 28 pieces. No distribution is"
                                + " fitted, and no piece is removed as an outlier. A piece that survived a proof load ranks at the"
                                + " stress that it carried, and must lie above every rank that is used."),
                new Method(
                        "5th percentile",
                        "8.2.1, 12.6",
                        "Interpolated in the sorted values at position " + position + "."),
                new Method(
                        "Intervals",
                        "5.1.1, 9.3",
                        "On the mean, by Student's t at 95 %. On the 5th percentile, the two ranks around it whose"
                                + " binomial coverage, widened a rank at a time, comes nearest to 75 %."),
                new Method(
                        "Species groups",
                        "10",
                        "Medians by an F test on ranks and then Tukey's comparison; tolerance limits by chi-square on"
                                + " the pieces below the pooled limit. Each at the 0.01 level."),
                new Method(
                        "Digits",
                        "5.1.3",
                        "Twelve significant digits are kept until a design value is rounded, exact halves going "
                                + switch (settings.roundHalves()) {
                                    case EVEN -> "to the even multiple";
                                    case DOWN -> "down";
                                    case UP -> "up";
                                }
                                + ". The examples print six. Every calculation is made in the units of the standard, and converted only for print."));
    }

    public List<Method> adjustments() {
        return List.of(
                new Method("Stresses", "8.1", "As reported, or else from the rig's loads and the measured section."),
                new Method("Span of MOE", "8.1", moeConversion()),
                new Method("Temperature", "8.3.2", temperature()),
                new Method(
                        "Moisture",
                        "Annex A1",
                        "To 15 %, " + (settings.normalizeMoisture() ? "with" : "without")
                                + " the normalization of A1.2.1. A reading above 23 % counts as 23. One below 10 %, or"
                                + " a missing one, fails a diagnostic."),
                new Method("Grade quality", "8.2, 8.3.1", gradeQuality()),
                new Method(
                        "Size",
                        "8.4, X1",
                        "Strengths to 7.25 by 144 in. by Eq 2, from dimensions at 15 % moisture."
                                + (settings.lowShrinkageSpecies().isEmpty()
                                        ? ""
                                        : " Taken to shrink as redwood does: "
                                                + String.join(", ", settings.lowShrinkageSpecies()) + ".")));
    }

    public List<Method> allowable() {
        EminRule emin = settings.emin();
        var methods = new ArrayList<>(List.of(
                new Method(
                        "Strengths",
                        "12.2 to 12.8",
                        Message.of(
                                "From the characteristic value to the width, thickness and a length of {length}, divided for load duration and safety, then rounded. E is the mean MOE.",
                                Measures.inches(settings.lengthIn()))),
                new Method("Wet service", "12.5", "From the rounded dry values, as in Table X3.14."),
                new Method(
                        "Emin",
                        "Not in D1990",
                        "E (1 − 1.645 × " + text(emin.cov()) + ") × " + text(emin.shearFreeFactor()) + " / "
                                + text(emin.safetyFactor()) + ".")));
        methods.add(new Method(
                "Fv, Fc perpendicular",
                "Note 1",
                settings.clearWood() == null
                        ? "Not given: they need clear-wood values, by D245."
                        : "From the clear-wood values given, by D245. Defaults from parts of it that our copy lacks"
                                + " are marked as unconfirmed in the working."));
        methods.addAll(lowered());
        return methods;
    }

    /** What the engineer publishes lower than it was derived. */
    public List<Method> lowered() {
        List<Method> methods = new ArrayList<>();
        for (KeptValue kept : settings.kept()) {
            methods.add(new Method(
                    "Kept lower",
                    "Engineer's choice",
                    Message.of(
                            "{} is at most {kept}. Reason: {}",
                            kept.subject(),
                            Quantity.psi(kept.valuePsi()),
                            kept.reason())));
        }
        if (settings.no1EqualsNo2() != null) {
            methods.add(new Method(
                    "No.1", "Engineer's choice", "No.1 is set equal to No.2, wherever that does not raise it."));
        }
        return methods;
    }

    private String moeConversion() {
        MoeConversion conversion = settings.moeConversion();
        return conversion == null
                ? "Left at the span and loading of the test."
                : "To a span of " + text(conversion.spanToDepth()) + " depths under "
                        + ResultTable.words(conversion.loadCase())
                        + " loading, allowing for shear deflection with E/G = " + text(conversion.moeOverShearModulus())
                        + ".";
    }

    private Message temperature() {
        TemperatureModel model = settings.temperatureModel();
        if (model == null) {
            return Message.of(
                    "Not adjusted. Pieces tested outside {} fail a diagnostic.",
                    Message.range(Quantity.fahrenheit(68), Quantity.fahrenheit(78)));
        }
        String how = model.equals(TemperatureModel.WOOD_HANDBOOK)
                ? "the model of the Wood Handbook."
                : "the percent change a + bT + cT², T in °F, with these coefficients: dry MOE "
                        + model.dryMoe() + ", frozen green MOE " + model.frozenGreenMoe() + ", green MOE "
                        + model.greenMoe()
                        + ", green MOR of SS " + model.greenMorSelect() + " and of other grades "
                        + model.greenMorOther() + ".";
        return Message.of("Bending tests to {standard}, by {}", Quantity.fahrenheit(73), how);
    }

    private static String compression(GradeDefinition grade) {
        Double gqi = grade.compressionGqi();
        return gqi == null ? "none" : text(gqi);
    }

    private String gradeQuality() {
        String rule = settings.edition() == Edition.D1990_00
                ? "Checked by the 5 point rule of D1990-00, and not adjusted."
                : "A cell that breaks the 5 or 7 point rule is lowered by Eq 1"
                        + (settings.moeGqiModel() == MoeGqiModel.APPENDIX_X12 ? ", and its MOE by X12.5.6." : ".");
        String given = settings.grades().stream()
                .map(grade -> grade.grade() + " " + text(grade.bendingGqi()) + "/" + compression(grade))
                .collect(Collectors.joining(", "));
        return "Strength ratios are as reported, or else by D245 from the knot or slope of grain at the failure (8.2.2"
                + " for combinations). Clear failures are left out. " + rule
                + (given.isEmpty() ? "" : " Indices set for bending/compression: " + given + ".");
    }
}
