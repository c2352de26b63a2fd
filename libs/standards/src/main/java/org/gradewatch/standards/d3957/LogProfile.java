package org.gradewatch.standards.d3957;

import java.util.ArrayList;
import java.util.List;
import org.gradewatch.standards.d245.Measures;
import org.gradewatch.standards.d245.Section;
import org.gradewatch.standards.d245.Section.Point;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;

/** The outline of a wall-log as it lies in the wall. Arcs are chords of 2°, which lie just inside the wood. */
public final class LogProfile {
    private static final String POINTS = "profile_points_in";
    private static final int MOST_POINTS = 120;

    private final Outline outline;

    private LogProfile(List<Point> points) {
        this.outline = new Outline(points);
    }

    public static LogProfile round(double diameterIn) {
        return round(diameterIn, diameterIn);
    }

    /** A round log with equal flats at top and bottom, which leave the given height. */
    public static LogProfile round(double diameterIn, double heightIn) {
        double radius = Measures.dimension("diameter_in", diameterIn) / 2;
        double reach = halfAngle(radius, heightIn);
        var points = new ArrayList<>(Outline.arc(radius, heightIn / 2, radius, -reach, reach));
        List<Point> left = Outline.arc(radius, heightIn / 2, radius, Math.PI - reach, Math.PI + reach);
        points.addAll(heightIn < diameterIn ? left : left.subList(1, left.size() - 1));
        return new LogProfile(points);
    }

    /** Flat at top, bottom and inside, with an arc of the given diameter outside. The width is the overall one. */
    public static LogProfile dShaped(double widthIn, double heightIn, double arcDiameterIn) {
        Measures.dimension("width_in", widthIn);
        Measures.dimension("height_in", heightIn);
        double radius = Measures.dimension("diameter_in", arcDiameterIn) / 2;
        double reach = halfAngle(radius, heightIn);
        double bulge = radius * (1 - Math.cos(reach));
        if (widthIn <= bulge + Outline.TOLERANCE_IN) {
            throw new InvalidInputException(
                    "width_in",
                    Message.of(
                            "the round side alone takes {bulge}, so the log must be wider than that",
                            Measures.inches(bulge)));
        }
        var points = new ArrayList<>(List.of(new Point(0, heightIn), new Point(0, 0)));
        points.addAll(Outline.arc(widthIn - radius, heightIn / 2, radius, -reach, reach));
        return new LogProfile(points);
    }

    /** Any outline that does not cross itself, by its corners in order. The first may be repeated at the end. */
    public static LogProfile of(List<Point> corners) {
        boolean closed = corners.size() > 1 && corners.get(0).equals(corners.get(corners.size() - 1));
        List<Point> points = closed ? corners.subList(0, corners.size() - 1) : corners;
        if (points.size() < 3 || points.size() > MOST_POINTS) {
            throw new InvalidInputException(
                    POINTS, "a profile needs 3 to " + MOST_POINTS + " points, but has " + points.size());
        }
        var profile = new LogProfile(points);
        for (double extent : List.of(profile.outline.width(), profile.outline.height())) {
            Measures.dimension(POINTS, extent);
        }
        profile.outline.firstCrossing().ifPresent(crossing -> {
            throw new InvalidInputException(
                    POINTS,
                    "the outline meets itself: " + crossing + ". List each point once, in order around the log");
        });
        return profile;
    }

    /** The outline with its inscribed rectangle (D3957 4.2.1) and the boundaries of its faces (4.2.2). */
    public Section section() {
        Section.Rectangle rectangle = InscribedRectangle.largestIn(outline);
        var center = new Point(
                rectangle.leftIn() + rectangle.widthIn() / 2, rectangle.bottomIn() + rectangle.heightIn() / 2);
        List<Point> boundaries = rectangle.corners().stream()
                .map(corner -> outline.surfaceAlong(center, corner))
                .toList();
        return new Section(outline.points(), rectangle, boundaries, List.of());
    }

    private static double halfAngle(double radius, double heightIn) {
        if (Measures.dimension("height_in", heightIn) > 2 * radius) {
            throw new InvalidInputException(
                    "height_in",
                    Message.of(
                            "a round surface {diameter} across cannot be {height} high",
                            Measures.inches(2 * radius),
                            Measures.inches(heightIn)));
        }
        return Math.asin(heightIn / 2 / radius);
    }
}
