package org.gradewatch.reports.submission;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.gradewatch.reports.charts.Chart;
import org.gradewatch.reports.charts.Point;
import org.gradewatch.reports.charts.Tone;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.CellCheck;
import org.gradewatch.standards.d1990.CellDistribution;
import org.gradewatch.standards.d1990.CharacteristicValue;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.Statistic;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/** The plots of a derivation (D1990 5.2), for the study's pages and its report. */
public final class StudyCharts {
    private final StressUnit unit;
    private final int widthPx;

    public StudyCharts(StressUnit unit, int widthPx) {
        this.unit = unit;
        this.widthPx = widthPx;
    }

    /** The two plots of one cell, as SVG. */
    public record CellFigures(String title, int n, String histogram, String cumulative) {}

    /** A chart as SVG, with the sentence that goes under it. */
    public record Figure(String svg, String caption) {}

    public CellFigures cell(CellDistribution cell) {
        String title = cell.species() + " " + cell.grade() + " " + cell.size() + ", "
                + cell.property().label();
        Scale scale = scale(cell.property());

        Chart histogram = histogram(cell, title, scale);
        Chart cumulative = cumulative(cell, title, scale);
        Double ofCell = cell.toleranceLimitPsi();
        if (ofCell != null) {
            histogram.vertical("Cell's tolerance limit", Tone.SECOND, scale.of(ofCell));
        }
        Double ofGrade = cell.characteristicValuePsi();
        if (ofGrade != null) {
            cumulative.vertical("Grade's final limit", Tone.ALARM, scale.of(ofGrade));
        }
        return new CellFigures(title, cell.n(), histogram.svg(), cumulative.svg());
    }

    private Chart histogram(CellDistribution cell, String title, Scale scale) {
        Chart chart = chart("Histogram of " + title, scale.title(), "Pieces");
        CellDistribution.Bin first = cell.histogram().get(0);
        double width = scale.of(first.toPsi() - first.fromPsi());
        if (cell.survivors() != null) {
            // Drawn first and to the full count, so that what shows above the broken pieces is the survivors.
            chart.bars(
                    "Survived",
                    Tone.QUIET,
                    cell.histogram().stream()
                            .filter(bin -> bin.survivors() != null)
                            .map(bin -> top(bin, bin.count(), scale))
                            .toList(),
                    width);
        }
        return chart.bars(
                cell.survivors() == null ? "" : "Broke",
                Tone.MAIN,
                cell.histogram().stream()
                        .map(bin -> top(bin, bin.count() - Objects.requireNonNullElse(bin.survivors(), 0), scale))
                        .toList(),
                width);
    }

    private static Point top(CellDistribution.Bin bin, int pieces, Scale scale) {
        return new Point(scale.of((bin.fromPsi() + bin.toPsi()) / 2), pieces);
    }

    /** The line ends at the lowest survivor, as the distribution is not known beyond it. */
    private Chart cumulative(CellDistribution cell, String title, Scale scale) {
        var known = new ArrayList<Point>();
        var survived = new ArrayList<Point>();
        var brokeBeyond = new ArrayList<Point>();
        for (CellDistribution.Point point : cell.points()) {
            List<Point> series = point.survived() != null ? survived : survived.isEmpty() ? known : brokeBeyond;
            series.add(new Point(scale.of(point.valuePsi()), 100 * point.fraction()));
        }
        Chart chart = chart("Cumulative distribution of " + title, scale.title(), "Pieces below, %")
                .yRange(0, 100)
                .horizontal("5 %", Tone.QUIET, 5)
                .line("", Tone.MAIN, known);
        return survived.isEmpty()
                ? chart
                : chart.points("", Tone.MAIN, brokeBeyond).rings("Survived", Tone.MAIN, survived);
    }

    /** The cell checks and the grade model of one property, where there is something to compare. */
    public List<Figure> overview(DerivationResult result, Property property) {
        var figures = new ArrayList<Figure>();
        List<CellCheck> checks = result.cellChecks().stream()
                .filter(check -> check.property() == property
                        && check.pointEstimatePsi() != null
                        && check.addedSpecies() == null)
                .toList();
        if (checks.size() > 1) {
            figures.add(cellChecks(result, property, checks));
        }
        Statistic statistic = property == Property.MOE ? Statistic.MEAN : Statistic.TOLERANCE_LIMIT;
        List<CharacteristicValue> values = ValueTables.grades(result).stream()
                .flatMap(grade -> result.characteristicValue(grade, property, statistic).stream())
                .toList();
        if (values.size() > 1) {
            figures.add(grades(property, statistic, values));
        }
        return figures;
    }

    private Figure cellChecks(DerivationResult result, Property property, List<CellCheck> checks) {
        Scale scale = scale(property);
        String caption = property.label()
                + ": each size's 5th percentile and its upper 75 % limit, against the grade's final limit (9.3, 12.6).";
        List<Grade> grades = checks.stream().map(CellCheck::grade).distinct().toList();
        // Names in full would run into each other, so the grades are named in the axis title.
        List<String> names =
                checks.stream().map(check -> check.size().toString()).toList();
        Chart chart = chart(
                        caption,
                        "Sizes of "
                                + String.join(
                                        ", then ",
                                        grades.stream().map(Grade::name).toList()),
                        scale.title())
                .categories(names)
                .points("5th percentile", Tone.MAIN, across(checks, CellCheck::pointEstimatePsi, scale))
                .points("Upper limit", Tone.SECOND, across(checks, CellCheck::upperLimitPsi, scale));
        for (Grade grade : grades) {
            List<Grade> ofCells = checks.stream().map(CellCheck::grade).toList();
            result.characteristicValue(grade, property, Statistic.TOLERANCE_LIMIT)
                    .map(value -> scale.of(value.valuePsi()))
                    .ifPresent(level -> chart.line(
                            grade.equals(grades.get(0)) ? "Grade's value" : "",
                            Tone.ALARM,
                            List.of(
                                    new Point(ofCells.indexOf(grade) - 0.4, level),
                                    new Point(ofCells.lastIndexOf(grade) + 0.4, level))));
        }
        return new Figure(chart.svg(), caption);
    }

    private Figure grades(Property property, Statistic statistic, List<CharacteristicValue> values) {
        Scale scale = scale(property);
        String caption =
                "The characteristic " + ResultTable.words(statistic) + " of " + property.label() + " by grade (11).";
        Chart chart = chart(caption, "Grade", scale.title())
                .categories(values.stream().map(value -> value.grade().name()).toList())
                .bars(
                        "Tested",
                        Tone.MAIN,
                        across(values, value -> ValueTables.isTested(value) ? value.valuePsi() : null, scale),
                        0.6)
                .bars(
                        "Not from its own tests",
                        Tone.QUIET,
                        across(values, value -> ValueTables.isTested(value) ? null : value.valuePsi(), scale),
                        0.6);
        return new Figure(chart.svg(), caption);
    }

    private static <T> List<Point> across(List<T> items, Function<T, @Nullable Double> psiOf, Scale scale) {
        var points = new ArrayList<Point>();
        for (int place = 0; place < items.size(); place++) {
            Double psi = psiOf.apply(items.get(place));
            if (psi != null) {
                points.add(new Point(place, scale.of(psi)));
            }
        }
        return points;
    }

    private Chart chart(String description, String xTitle, String yTitle) {
        return new Chart(description, xTitle, yTitle).size(widthPx, 150 + widthPx / 4);
    }

    private record Scale(String title, double perPsi) {
        double of(double psi) {
            return psi * perPsi;
        }
    }

    /** A modulus in psi has too many digits for an axis. */
    private Scale scale(Property property) {
        return property == Property.MOE && unit == StressUnit.PSI
                ? new Scale("MOE, million psi", 1e-6)
                : new Scale(property.label() + ", " + unit.label(), unit.fromPsi(1));
    }
}
