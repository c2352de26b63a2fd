package org.gradewatch.standards.d3957;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.gradewatch.standards.d245.Section.Rectangle;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;

/**
 * The upright rectangle of greatest area that a wall-log is graded as (D3957 4.2.1). We read the allowance as half an
 * inch along each side at each corner: apart from those four squares, the rectangle is all wood.
 */
final class InscribedRectangle {
    static final double CORNER_ALLOWANCE_IN = 0.5;

    private static final double FACE_STEP_IN = 1.0 / 16;
    private static final double SEARCH_PRECISION_IN = 1e-7;
    private static final int LEVELS = 48;
    private static final int STARTS = 6;
    private static final int NEIGHBOURS = 3;
    private static final Rectangle NONE = new Rectangle(0, 0, 0, 0);

    private final Outline outline;

    private InscribedRectangle(Outline outline) {
        this.outline = outline;
    }

    /** Faces are rounded down to sixteenths of an inch. */
    static Rectangle largestIn(Outline outline) {
        Rectangle best = new InscribedRectangle(outline).search();
        double width = roundedDown(best.widthIn());
        double height = roundedDown(best.heightIn());
        if (Math.min(width, height) <= 2 * CORNER_ALLOWANCE_IN) {
            throw new InvalidInputException(
                    "profile",
                    Message.of("no rectangle over {side} each way fits in this profile", Quantity.inches(1)));
        }
        return new Rectangle(
                best.leftIn() + (best.widthIn() - width) / 2,
                best.bottomIn() + (best.heightIn() - height) / 2,
                width,
                height);
    }

    /** The width follows exactly from the top and bottom, so only those are searched: on a grid, then closely. */
    private Rectangle search() {
        double spacing = outline.height() / LEVELS;
        var levels = new TreeSet<Double>();
        for (int i = 0; i <= LEVELS; i++) {
            levels.add(outline.bottom() + i * spacing);
        }
        outline.flats()
                .forEach(flat -> levels.addAll(List.of(flat - CORNER_ALLOWANCE_IN, flat, flat + CORNER_ALLOWANCE_IN)));
        var candidates = new ArrayList<Rectangle>();
        for (double bottom : levels) {
            levels.tailSet(bottom, false).forEach(top -> candidates.add(widestBetween(bottom, top)));
        }
        return candidates.stream()
                .sorted(Comparator.comparingDouble(InscribedRectangle::area).reversed())
                .limit(STARTS)
                .map(start -> refined(start, spacing))
                .reduce(NONE, InscribedRectangle::larger);
    }

    private Rectangle refined(Rectangle start, double spacing) {
        Rectangle best = start;
        for (double step = spacing / 2; step > SEARCH_PRECISION_IN; step /= 2) {
            Rectangle around = best;
            for (int down = -NEIGHBOURS; down <= NEIGHBOURS; down++) {
                for (int up = -NEIGHBOURS; up <= NEIGHBOURS; up++) {
                    double bottom = around.bottomIn() + down * step;
                    best = larger(best, widestBetween(bottom, around.bottomIn() + around.heightIn() + up * step));
                }
            }
        }
        return best;
    }

    private Rectangle widestBetween(double bottom, double top) {
        if (top - bottom <= 2 * CORNER_ALLOWANCE_IN + SEARCH_PRECISION_IN) {
            return NONE;
        }
        Rectangle best = NONE;
        List<Outline.Span> sides = outline.solidBetween(bottom + CORNER_ALLOWANCE_IN, top - CORNER_ALLOWANCE_IN);
        for (Outline.Span core : outline.solidBetween(bottom, top)) {
            for (Outline.Span side : sides) {
                double left = Math.max(side.left(), core.left() - CORNER_ALLOWANCE_IN);
                double right = Math.min(side.right(), core.right() + CORNER_ALLOWANCE_IN);
                if (right - left > 2 * CORNER_ALLOWANCE_IN) {
                    best = larger(best, new Rectangle(left, bottom, right - left, top - bottom));
                }
            }
        }
        return best;
    }

    private static Rectangle larger(Rectangle first, Rectangle second) {
        return area(second) > area(first) ? second : first;
    }

    private static double area(Rectangle rectangle) {
        return rectangle.widthIn() * rectangle.heightIn();
    }

    private static double roundedDown(double inches) {
        return Precision.roundTo(inches + 100 * SEARCH_PRECISION_IN, FACE_STEP_IN, RoundingMode.FLOOR);
    }
}
