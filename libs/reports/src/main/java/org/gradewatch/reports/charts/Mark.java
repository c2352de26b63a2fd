package org.gradewatch.reports.charts;

import java.util.List;

/** One series of a chart. Bars have two points each, their opposite corners, and whiskers their ends. */
record Mark(Shape shape, String label, Tone tone, List<Point> points) {
    enum Shape {
        LINE,
        POINTS,
        RINGS,
        BARS,
        WHISKERS,
        HORIZONTAL,
        VERTICAL
    }

    Mark {
        if (points.stream().anyMatch(point -> !Double.isFinite(point.x()) || !Double.isFinite(point.y()))) {
            throw new IllegalArgumentException("the series \"" + label + "\" has a value that is not a number");
        }
        points = List.copyOf(points);
    }
}
