package org.gradewatch.reports.charts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gradewatch.reports.charts.Mark.Shape;
import org.jspecify.annotations.Nullable;

/** A plot on two linear axes, drawn as SVG for pages and reports alike. A series with an empty label has no legend. */
public final class Chart {
    private final String description;
    private final String xTitle;
    private final String yTitle;
    private final List<Mark> marks = new ArrayList<>();
    private int width = 640;
    private int height = 300;
    private @Nullable Axis xAxis;
    private @Nullable Axis yAxis;

    /** The description is for those who cannot see the chart. */
    public Chart(String description, String xTitle, String yTitle) {
        this.description = description;
        this.xTitle = xTitle;
        this.yTitle = yTitle;
    }

    /** In pixels. Text keeps its size, so a chart for half a page should be about 340 wide. */
    public Chart size(int widthPx, int heightPx) {
        width = widthPx;
        height = heightPx;
        return this;
    }

    public Chart line(String label, Tone tone, List<Point> points) {
        return add(Shape.LINE, label, tone, points);
    }

    public Chart points(String label, Tone tone, List<Point> points) {
        return add(Shape.POINTS, label, tone, points);
    }

    /** Open marks, as is usual for pieces that survived a proof load. */
    public Chart rings(String label, Tone tone, List<Point> points) {
        return add(Shape.RINGS, label, tone, points);
    }

    /** Bars from zero, each centred on its point's x. */
    public Chart bars(String label, Tone tone, List<Point> tops, double barWidth) {
        List<Point> corners = new ArrayList<>();
        for (Point top : tops) {
            corners.add(new Point(top.x() - barWidth / 2, 0));
            corners.add(new Point(top.x() + barWidth / 2, top.y()));
        }
        return add(Shape.BARS, label, tone, corners);
    }

    /** Intervals, each given as its two ends. */
    public Chart whiskers(Tone tone, List<Point> ends) {
        return add(Shape.WHISKERS, "", tone, ends);
    }

    /** Makes the x axis one of dates, each placed at its epoch day. Call it after {@link #size}. */
    public Chart dates(LocalDate first, LocalDate last) {
        xAxis = Axis.ofDates(first, last, width / 70);
        return this;
    }

    public Chart horizontal(String label, Tone tone, double y) {
        return add(Shape.HORIZONTAL, label, tone, List.of(new Point(0, y)));
    }

    public Chart vertical(String label, Tone tone, double x) {
        return add(Shape.VERTICAL, label, tone, List.of(new Point(x, 0)));
    }

    /** Names the places 0, 1, 2 … on the x axis. */
    public Chart categories(List<String> names) {
        xAxis = Axis.named(names);
        return this;
    }

    /** Fixes the axis, which otherwise holds every mark. The caller keeps its marks within it. */
    public Chart yRange(double least, double most) {
        yAxis = Axis.covering(least, most, height / 55);
        return this;
    }

    /** As {@link #yRange}. */
    public Chart xRange(double least, double most) {
        xAxis = Axis.covering(least, most, width / 95);
        return this;
    }

    public String svg() {
        Axis across = xAxis != null ? xAxis : covering(Shape.HORIZONTAL, Point::x, width / 95);
        Axis up = yAxis != null ? yAxis : covering(Shape.VERTICAL, Point::y, height / 55);
        return new ChartDrawing(width, height, across, up, marks).svg(description, xTitle, yTitle);
    }

    private Axis covering(Shape unbounded, ToDoubleFunction<Point> coordinate, int ticks) {
        var range = marks.stream()
                .filter(mark -> mark.shape() != unbounded)
                .flatMap(mark -> mark.points().stream())
                .mapToDouble(coordinate)
                .summaryStatistics();
        return range.getCount() == 0 ? Axis.covering(0, 1, 1) : Axis.covering(range.getMin(), range.getMax(), ticks);
    }

    private Chart add(Shape shape, String label, Tone tone, List<Point> points) {
        if (!points.isEmpty()) {
            marks.add(new Mark(shape, label, tone, points));
        }
        return this;
    }
}
