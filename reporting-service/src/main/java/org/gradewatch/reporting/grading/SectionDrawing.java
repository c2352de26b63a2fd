package org.gradewatch.reporting.grading;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gradewatch.standards.d245.KnotLimit;
import org.gradewatch.standards.d245.Section;
import org.gradewatch.standards.d245.Section.Point;
import org.gradewatch.standards.d245.Section.Rectangle;
import org.gradewatch.standards.d245.StressGrade;

/** A graded section to scale, as SVG. It holds numbers and our own words only, so nothing needs escaping. */
final class SectionDrawing {
    private static final double WIDTH = 480;
    private static final double HEIGHT = 350;
    private static final double LARGEST_SECTION = 250;
    private static final String INK = "#1d3a30";
    private static final String BARK = "#8a6234";

    private final StressGrade grade;
    private final GraderSizes sizes;
    private final Section section;
    private final DoubleSummaryStatistics xs;
    private final DoubleSummaryStatistics ys;
    private final double scale;
    private final StringBuilder svg = new StringBuilder();

    SectionDrawing(StressGrade grade, GraderSizes sizes) {
        this.sizes = sizes;
        this.grade = grade;
        section = grade.section();
        xs = section.outline().stream().mapToDouble(Point::xIn).summaryStatistics();
        ys = section.outline().stream().mapToDouble(Point::yIn).summaryStatistics();
        scale = LARGEST_SECTION / Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }

    String svg() {
        add("<svg viewBox='0 0 %.0f %.0f' role='img' font-size='13' text-anchor='middle'>", WIDTH, HEIGHT);
        add("<title>The cross-section, with the faces and knots that it is graded by</title>");
        add("<polygon points='%s' fill='#f0d9b0' stroke='%s' stroke-width='2'/>", points(section.outline()), BARK);
        Rectangle rectangle = section.rectangle();
        if (rectangle == null) {
            roundBeam(grade.knotLimits().get(0));
        } else {
            inscribed(rectangle);
            faces(rectangle);
        }
        return svg.append("</svg>").toString();
    }

    private void inscribed(Rectangle rectangle) {
        List<Point> boundaries = section.faceBoundaries();
        if (boundaries.isEmpty()) {
            return;
        }
        add(
                "<polygon class='inscribed' points='%s' fill='#fff' fill-opacity='0.45' stroke='%s' stroke-width='1.5'/>",
                points(rectangle.corners()), INK);
        for (int i = 0; i < 2; i++) {
            add(
                    "<polyline points='%s' stroke='%s' stroke-dasharray='4 4'/>",
                    points(List.of(boundaries.get(i), boundaries.get(i + 2))), BARK);
        }
        boundaries.forEach(point -> add(
                "<circle cx='%.1f' cy='%.1f' r='3.5' fill='%s' stroke='#fff'/>", x(point.xIn()), y(point.yIn()), INK));
    }

    private void faces(Rectangle rectangle) {
        boolean upright = rectangle.widthIn() <= rectangle.heightIn();
        KnotLimit narrow = grade.knotLimits().get(0);
        KnotLimit wide = grade.knotLimits().get(grade.knotLimits().size() - 1);
        double middleX = x(rectangle.leftIn() + rectangle.widthIn() / 2);
        double middleY = y(rectangle.bottomIn() + rectangle.heightIn() / 2);
        face(middleX, y(ys.getMax()) - 28, upright ? narrow : wide);
        face(x(xs.getMax()) + 58, middleY - 4, upright ? wide : narrow);
        double right = rectangle.leftIn() + rectangle.widthIn();
        across(x(rectangle.leftIn()), x(right), sizes.withUnit(rectangle.widthIn()));
        double at = x(xs.getMin()) - 18;
        double top = y(rectangle.bottomIn() + rectangle.heightIn());
        add(
                "<path d='M%.1f %.1fh8m-4 0V%.1fm-4 0h8' fill='none' stroke='%s'/>",
                at - 4, top, y(rectangle.bottomIn()), INK);
        add(
                "<text x='%.1f' y='%.1f' text-anchor='end'>%s</text>",
                at - 8, middleY + 4, sizes.withUnit(rectangle.heightIn()));
    }

    private void face(double x, double y, KnotLimit limit) {
        caption(
                x,
                y,
                limit.place() == KnotLimit.Place.NARROW_FACE ? "Narrow face" : "Wide face",
                (limit.place() == KnotLimit.Place.WIDE_FACE_CENTERLINE ? "center to " : "knots to ")
                        + sizes.withUnit(limit.knotSizeIn()));
    }

    private void roundBeam(KnotLimit limit) {
        add("<polygon points='%s' fill='%s' fill-opacity='0.75'/>", points(section.knot()), BARK);
        caption(WIDTH / 2, y(ys.getMax()) - 28, "Sawn face", "at the limit of 0.3 R");
        caption(x(xs.getMax()) + 30, y(ys.getMin()) - 22, "Lost to a knot", "of " + sizes.withUnit(limit.knotSizeIn()));
        add("<path d='M%.1f %.1fH%.1f' stroke='%s'/>", WIDTH / 2, y(ys.getMin()) - 26, x(xs.getMax()) - 22, INK);
        across(x(xs.getMin()), x(xs.getMax()), sizes.withUnit(limit.faceIn()));
    }

    private void caption(double x, double y, String heading, String detail) {
        add("<text x='%.1f' y='%.1f' font-weight='600' fill='%s'>%s</text>", x, y, INK, heading);
        add("<text x='%.1f' y='%.1f' font-size='12' fill='#5d6a64'>%s</text>", x, y + 16, detail);
    }

    private void across(double from, double to, String label) {
        double at = y(ys.getMin()) + 18;
        add("<path d='M%.1f %.1fv8m0 -4H%.1fm0 -4v8' fill='none' stroke='%s'/>", from, at - 4, to, INK);
        add("<text x='%.1f' y='%.1f'>%s</text>", (from + to) / 2, at + 20, label);
    }

    private String points(List<Point> points) {
        return points.stream()
                .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", x(point.xIn()), y(point.yIn())))
                .collect(Collectors.joining(" "));
    }

    private double x(double inches) {
        return WIDTH / 2 + (inches - (xs.getMin() + xs.getMax()) / 2) * scale;
    }

    private double y(double inches) {
        return HEIGHT / 2 - (inches - (ys.getMin() + ys.getMax()) / 2) * scale;
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation's library is not a dependency
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values));
    }
}
