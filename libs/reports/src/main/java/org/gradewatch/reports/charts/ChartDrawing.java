package org.gradewatch.reports.charts;

import java.util.List;
import org.gradewatch.reports.charts.Axis.Tick;
import org.gradewatch.reports.charts.Svg.Anchor;

/** Lays a chart out: legend, axes, then marks. */
final class ChartDrawing {
    private static final double LETTER_WIDTH = 6.4;
    private static final int LEGEND_ROW = 17;
    private static final int LONGEST_CATEGORY = 16;
    private static final int SLANT_DEGREES = 40;
    private static final String GRID = "#e3e6e8";
    private static final String FRAME = "#8a9298";

    private final Svg svg;
    private final int width;
    private final int height;
    private final Axis across;
    private final Axis up;
    private final List<Mark> marks;
    private final boolean slanted;
    private final double left;
    private final double right;
    private final double top;
    private final double bottom;

    ChartDrawing(int width, int height, Axis across, Axis up, List<Mark> marks) {
        this.svg = new Svg(width, height);
        this.width = width;
        this.height = height;
        this.across = across;
        this.up = up;
        this.marks = marks;
        left = 28 + up.longestLabel() * LETTER_WIDTH;
        double labelWidth = Math.min(across.longestLabel(), LONGEST_CATEGORY) * LETTER_WIDTH;
        right = width - (across.named() ? 8 : 4 + labelWidth / 2);
        slanted = (labelWidth + 6) * across.ticks().size() > right - left + (across.named() ? 0 : labelWidth);
        bottom = height - (slanted ? 34 + labelWidth * Math.sin(Math.toRadians(SLANT_DEGREES)) : 40);
        top = 12 + drawLegend(svg, marks, left, width);
    }

    String svg(String description, String xTitle, String yTitle) {
        drawAxes();
        svg.text(new Point((left + right) / 2, height - 6), xTitle, Anchor.MIDDLE, 0);
        svg.text(new Point(12, (top + bottom) / 2), yTitle, Anchor.MIDDLE, 90);
        marks.forEach(this::draw);
        return svg.finish(description);
    }

    /** Answers the legend's height. */
    private static int drawLegend(Svg svg, List<Mark> marks, double left, int width) {
        double x = left;
        int rows = 0;
        for (Mark mark : marks.stream().filter(one -> !one.label().isEmpty()).toList()) {
            double entryWidth = 34 + mark.label().length() * LETTER_WIDTH;
            if (rows == 0 || (x > left && x + entryWidth > width + 10)) {
                rows++;
                x = left;
            }
            double y = rows * LEGEND_ROW - 9;
            String colour = mark.tone().colour();
            List<Point> stroke = List.of(new Point(x, y), new Point(x + 16, y));
            switch (mark.shape()) {
                case POINTS -> svg.dot(new Point(x + 8, y), 3, colour);
                case RINGS -> svg.ring(new Point(x + 8, y), 3, colour);
                case BARS -> svg.box(new Point(x + 2, y - 5), new Point(x + 14, y + 5), colour);
                case LINE, WHISKERS -> svg.line(stroke, colour, 2, false);
                case HORIZONTAL, VERTICAL -> svg.line(stroke, colour, 1.5, true);
            }
            svg.text(new Point(x + 21, y + 4), mark.label(), Anchor.START, 0);
            x += entryWidth;
        }
        return rows * LEGEND_ROW;
    }

    private void drawAxes() {
        for (Tick tick : up.ticks()) {
            double y = y(tick.value());
            svg.line(List.of(new Point(left, y), new Point(right, y)), tick.value() == 0 ? FRAME : GRID, 1, false);
            svg.text(new Point(left - 6, y + 4), tick.label(), Anchor.END, 0);
        }
        int everyNth = slanted ? (int) Math.ceil(across.ticks().size() * 14 / Math.max(width - left, 14)) : 1;
        for (int i = 0; i < across.ticks().size(); i += everyNth) {
            Tick tick = across.ticks().get(i);
            double x = x(tick.value());
            svg.line(List.of(new Point(x, bottom), new Point(x, bottom + 4)), FRAME, 1, false);
            String label = tick.label().length() > LONGEST_CATEGORY
                    ? tick.label().substring(0, LONGEST_CATEGORY - 1) + "…"
                    : tick.label();
            svg.text(
                    new Point(x, bottom + 16),
                    label,
                    slanted ? Anchor.END : Anchor.MIDDLE,
                    slanted ? SLANT_DEGREES : 0);
        }
        svg.line(List.of(new Point(left, bottom), new Point(right, bottom)), FRAME, 1, false);
    }

    private void draw(Mark mark) {
        String colour = mark.tone().colour();
        List<Point> at = mark.points().stream()
                .map(point -> new Point(x(point.x()), y(point.y())))
                .toList();
        Point first = at.get(0);
        switch (mark.shape()) {
            case LINE -> svg.line(at, colour, 1.8, false);
            case POINTS -> at.forEach(point -> svg.dot(point, at.size() > 80 ? 1.8 : 3.2, colour));
            case RINGS -> at.forEach(point -> svg.ring(point, 3, colour));
            case BARS -> {
                for (int i = 0; i < at.size(); i += 2) {
                    svg.box(at.get(i), at.get(i + 1), colour);
                }
            }
            case WHISKERS -> {
                for (int i = 0; i < at.size(); i += 2) {
                    svg.line(at.subList(i, i + 2), colour, 1.2, false);
                }
            }
            case HORIZONTAL ->
                svg.line(List.of(new Point(left, first.y()), new Point(right, first.y())), colour, 1.5, true);
            case VERTICAL ->
                svg.line(List.of(new Point(first.x(), top), new Point(first.x(), bottom)), colour, 1.5, true);
        }
    }

    private double x(double value) {
        return left + across.share(value) * (right - left);
    }

    private double y(double value) {
        return bottom - up.share(value) * (bottom - top);
    }
}
