package org.gradewatch.reports.charts;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jsoup.nodes.Entities;

/** Writes the small part of SVG that the PDF writer can also draw. It uses no styles, which pages forbid inline. */
final class Svg {
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    private final StringBuilder body = new StringBuilder();
    private final int width;
    private final int height;

    Svg(int width, int height) {
        this.width = width;
        this.height = height;
    }

    void line(List<Point> points, String colour, double thickness, boolean dashed) {
        add(
                "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.1f\"%s/>",
                points.stream()
                        .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", point.x(), point.y()))
                        .collect(Collectors.joining(" ")),
                colour,
                thickness,
                dashed ? " stroke-dasharray=\"5 3\"" : "");
    }

    void dot(Point centre, double radius, String colour) {
        add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"%s\"/>", centre.x(), centre.y(), radius, colour);
    }

    void ring(Point centre, double radius, String colour) {
        add(
                "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"none\" stroke=\"%s\"/>",
                centre.x(), centre.y(), radius, colour);
    }

    void box(Point corner, Point opposite, String colour) {
        add(
                "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\" fill-opacity=\"0.65\"/>",
                Math.min(corner.x(), opposite.x()),
                Math.min(corner.y(), opposite.y()),
                Math.abs(opposite.x() - corner.x()),
                Math.abs(opposite.y() - corner.y()),
                colour);
    }

    void text(Point at, String text, Anchor anchor, int degreesAnticlockwise) {
        add(
                "<text transform=\"translate(%.1f %.1f) rotate(%d)\" text-anchor=\"%s\">%s</text>",
                at.x(), at.y(), -degreesAnticlockwise, anchor.name().toLowerCase(Locale.ROOT), Entities.escape(text));
    }

    String finish(String description) {
        return String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %1$d %2$d\" width=\"%1$d\" height=\"%2$d\""
                        + " role=\"img\" font-family=\"sans-serif\" font-size=\"11\" fill=\"#3b4348\">"
                        + "<title>%3$s</title>%4$s</svg>",
                width,
                height,
                Entities.escape(description),
                body);
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation would add a dependency
    private void add(String format, Object... values) {
        body.append(String.format(Locale.ROOT, format, values));
    }
}
