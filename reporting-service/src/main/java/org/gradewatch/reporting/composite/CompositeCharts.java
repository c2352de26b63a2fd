package org.gradewatch.reporting.composite;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gradewatch.reports.charts.Chart;
import org.gradewatch.reports.charts.Point;
import org.gradewatch.reports.charts.Tone;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d5456.CompositeProperty;
import org.gradewatch.standards.d5456.ControlPoint;
import org.gradewatch.standards.d5456.FitComparison;
import org.gradewatch.standards.d5456.QualifiedProperty;
import org.gradewatch.standards.d5456.VolumeEffect;
import org.gradewatch.standards.working.Quantity;
import org.gradewatch.standards.working.QuantityUnit;

/** Draws what the services worked out for composite lumber, in the user's units. */
final class CompositeCharts {
    private static final int WIDTH = 520;
    private static final int HEIGHT = 290;
    private static final double TAIL_PCT = 25;
    private static final int CURVE_POINTS = 40;
    private static final String REACHED = "Reaches the level";
    private static final String BOUND = "At least (unbroken)";

    private final StressUnit unit;

    /** A lot's point, at the lot's number on its line. */
    record Charted(long number, ControlPoint point) {}

    CompositeCharts(StressUnit unit) {
        this.unit = unit;
    }

    /** The cumulative frequency plot that 7.2.1.2 asks to be looked at: whole, and with its lower tail enlarged. */
    List<String> fit(CompositeProperty key, FitComparison fit, double limitPsi) {
        List<FitComparison.Point> tail = fit.points().stream()
                .filter(point -> point.cumulativePct() <= TAIL_PCT)
                .toList();
        return List.of(
                cumulative("Cumulative frequency of " + key.label(), fit.points(), limitPsi),
                cumulative("Lower tail of " + key.label(), tail, limitPsi));
    }

    String volume(QualifiedProperty property, VolumeEffect effect) {
        List<VolumeEffect.TestedSize> tested = effect.tested();
        double from = tested.get(0).sizeIn();
        double range = tested.get(tested.size() - 1).sizeIn() - from;
        List<Point> curve = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(step -> from + range * step / CURVE_POINTS)
                .mapToObj(size -> new Point(length(size), unit.fromPsi(property.meanPsi() * effect.factor(size))))
                .toList();
        String across =
                (property.key() == CompositeProperty.UTS ? "Length, " : "Depth, ") + unit.label(QuantityUnit.INCH);
        return chart("Mean " + property.key().label() + " by size", across, "Mean strength, " + unit.label())
                .line("Volume factor applied", Tone.SECOND, curve)
                .points(
                        "Tested",
                        Tone.MAIN,
                        tested.stream()
                                .map(size -> new Point(length(size.sizeIn()), unit.fromPsi(size.meanPsi())))
                                .toList())
                .svg();
    }

    /** The chart of lot means and, for a strength, that of each lot's weakest piece. */
    List<String> control(CompositeProperty key, List<Charted> lots) {
        List<String> charts = new ArrayList<>();
        Predicate<ControlPoint> meanIsBound = point -> point.survivors() != null;
        charts.add(chart(
                        "Control chart of mean " + key.label(),
                        "Lots, in the order checked",
                        "Lot mean, " + unit.label())
                .line("Required mean", Tone.QUIET, steps(lots, ControlPoint::requiredMeanPsi))
                .line("Control level", Tone.SECOND, steps(lots, ControlPoint::meanLevelPsi))
                .points(
                        REACHED,
                        Tone.MAIN,
                        points(lots, meanIsBound.or(ControlPoint::meanIsBelow), false, ControlPoint::meanPsi))
                .points("Below", Tone.ALARM, points(lots, ControlPoint::meanIsBelow, true, ControlPoint::meanPsi))
                .rings(BOUND, Tone.QUIET, points(lots, meanIsBound, true, ControlPoint::meanPsi))
                .svg());
        if (lots.get(0).point().pieceLevelPsi() != null) {
            Predicate<ControlPoint> below = ControlPoint::pieceIsBelow;
            Predicate<ControlPoint> bound = point -> point.lowestSurvived() != null;
            charts.add(chart(
                            "Control chart of least " + key.label(),
                            "Lots, in the order checked",
                            "Weakest piece, " + unit.label())
                    .line("Design value", Tone.QUIET, steps(lots, ControlPoint::designValuePsi))
                    .line("Control level", Tone.SECOND, steps(lots, at -> Objects.requireNonNull(at.pieceLevelPsi())))
                    .points(REACHED, Tone.MAIN, points(lots, below.or(bound), false, ControlPoint::lowestPsi))
                    .points("Below", Tone.ALARM, points(lots, below, true, ControlPoint::lowestPsi))
                    .rings(BOUND, Tone.QUIET, points(lots, bound, true, ControlPoint::lowestPsi))
                    .svg());
        }
        return charts;
    }

    private String cumulative(String description, List<FitComparison.Point> points, double limitPsi) {
        return chart(description, "Strength, " + unit.label(), "Pieces weaker, %")
                .points("Pieces", Tone.QUIET, curve(points, FitComparison.Point::valuePsi))
                .line("Normal", Tone.MAIN, curve(points, FitComparison.Point::normalPsi))
                .line("Lognormal", Tone.SECOND, curve(points, FitComparison.Point::lognormalPsi))
                .vertical("Tolerance limit", Tone.ALARM, unit.fromPsi(limitPsi))
                .svg();
    }

    private List<Point> curve(List<FitComparison.Point> points, ToDoubleFunction<FitComparison.Point> psi) {
        return points.stream()
                .map(point -> new Point(unit.fromPsi(psi.applyAsDouble(point)), point.cumulativePct()))
                .toList();
    }

    private List<Point> points(
            List<Charted> lots, Predicate<ControlPoint> below, boolean wanted, ToDoubleFunction<ControlPoint> psi) {
        return lots.stream()
                .filter(lot -> below.test(lot.point()) == wanted)
                .map(lot -> new Point(lot.number(), unit.fromPsi(psi.applyAsDouble(lot.point()))))
                .toList();
    }

    /** A level changes with a lot's size and with the design value, so each lot has its own stretch of it. */
    private List<Point> steps(List<Charted> lots, ToDoubleFunction<ControlPoint> psi) {
        List<Point> corners = new ArrayList<>();
        for (Charted lot : lots) {
            double level = unit.fromPsi(psi.applyAsDouble(lot.point()));
            corners.add(new Point(lot.number() - 0.5, level));
            corners.add(new Point(lot.number() + 0.5, level));
        }
        return corners;
    }

    private double length(double inches) {
        return unit.shown(Quantity.inches(inches));
    }

    private static Chart chart(String description, String across, String up) {
        return new Chart(description, across, up).size(WIDTH, HEIGHT);
    }
}
