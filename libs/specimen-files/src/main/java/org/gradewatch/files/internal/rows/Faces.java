package org.gradewatch.files.internal.rows;

import org.gradewatch.files.internal.columns.Layout;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.Values;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Settles which face of a piece is which. The trade's thickness is the narrow face. A rig's "Thickness" is the depth
 * under the load, and taking one for the other changes the stress of a 2x4 by a factor of 2.3.
 */
final class Faces {
    enum Finding {
        AS_GIVEN,
        /** The faces were exchanged, and the piece was not bent flat. */
        EXCHANGED,
        /** Likewise, but nothing showed that it was bent on edge. */
        ASSUMED_ON_EDGE,
        FLAT,
        /** It was taken as on edge, over a span that would suit it better flat. */
        MAYBE_FLAT
    }

    /** Faces nearer than this to each other are those of a square piece. */
    private static final double OBLONG = 1.05;

    // Spans, in depths: the range of D1990 X2.3.4, and within it the least that is no surprise and the least usual.
    private static final double SHORTEST = 6;
    private static final double LONGEST = 30;
    private static final double LIKELY = 10;
    private static final double USUAL = 14;

    private final boolean depthNamed;

    Faces(Layout layout) {
        depthNamed = layout.namesDepth();
    }

    Finding settle(Values row) {
        Double thickness = row.number(Field.THICKNESS);
        Double width = row.number(Field.WIDTH);
        if (thickness == null || width == null) {
            return Finding.AS_GIVEN;
        }
        boolean bent = row.get(Field.TEST) == TestMode.BENDING
                || (!row.has(Field.TEST) && (row.has(Field.MOE) || row.has(Field.LOAD_SLOPE)));
        if (!bent) {
            return thickness > OBLONG * width && !row.has(Field.PRODUCT) ? turn(row, null) : Finding.AS_GIVEN;
        }
        if (thickness <= OBLONG * width) {
            return settleNarrowThickness(row, thickness, width);
        }
        if (row.has(Field.PRODUCT) && row.has(Field.ORIENTATION)) {
            return settleComposite(row, thickness, width);
        }
        Orientation shown =
                row.get(Field.ORIENTATION) instanceof Orientation stated ? stated : shown(row, thickness, width);
        if (depthNamed && shown == Orientation.EDGE && hasLoad(row) && !RigStress.confirms(turned(row, shown))) {
            throw new BadRow(
                    Field.ORIENTATION,
                    "the depth is the narrow face, so the piece lay flat, but its orientation is edge");
        }
        if (shown != null) {
            return turn(row, shown);
        }
        if (hasLoad(row) || (row.has(Field.SIZE) && row.has(Field.SPAN))) {
            throw new BadRow(
                    Field.ORIENTATION,
                    Message.of(
                            "the thickness, {thickness}, is more than the width, {width}. Either it is a rig's word for the depth,"
                                    + " and the orientation is edge, or the piece was tested flat. Say which with --set orientation=VALUE",
                            Quantity.inches(thickness),
                            Quantity.inches(width)));
        }
        turn(row, null);
        return Finding.ASSUMED_ON_EDGE;
    }

    private @Nullable Orientation shown(Values row, double wide, double narrow) {
        boolean onEdge = RigStress.confirms(turned(row, Orientation.EDGE));
        if (onEdge != RigStress.confirms(turned(row, Orientation.FLAT))) {
            return onEdge ? Orientation.EDGE : Orientation.FLAT;
        }
        if (depthNamed) {
            return Orientation.FLAT;
        }
        Double span = row.number(Field.SPAN);
        if (span == null) {
            return null;
        }
        if (suitsOnly(span, wide, narrow) || (row.has(Field.SIZE) && span >= USUAL * wide && span <= LONGEST * wide)) {
            return Orientation.EDGE;
        }
        return suitsOnly(span, narrow, wide) ? Orientation.FLAT : null;
    }

    private static boolean suitsOnly(double span, double depth, double otherDepth) {
        return span >= LIKELY * depth
                && span <= LONGEST * depth
                && (span < SHORTEST * otherDepth || span > LONGEST * otherDepth);
    }

    /** To a rig, a narrow "Thickness" may still be the depth: that of a piece lying flat. */
    private Finding settleNarrowThickness(Values row, double thickness, double width) {
        Double span = row.number(Field.SPAN);
        if (span == null || row.has(Field.ORIENTATION) || !hasLoad(row)) {
            return Finding.AS_GIVEN;
        }
        if (RigStress.confirms(row)) {
            return Finding.AS_GIVEN;
        }
        Values flat = row.copy();
        flat.put(Field.ORIENTATION, Orientation.FLAT);
        if (width <= OBLONG * thickness) {
            return RigStress.confirms(flat) ? turn(row, null) : Finding.AS_GIVEN;
        }
        // A wrong loading can mimic a flat piece, so the span must suit one too.
        boolean suitsFlat = !depthNamed && span < LIKELY * width && span >= LIKELY * thickness;
        if (suitsFlat && RigStress.confirms(flat)) {
            row.put(Field.ORIENTATION, Orientation.FLAT);
            return Finding.FLAT;
        }
        return suitsFlat ? Finding.MAYBE_FLAT : Finding.AS_GIVEN;
    }

    /** A composite's thickness runs through its layers, and a small specimen's may well be its wider face. */
    private Finding settleComposite(Values row, double thickness, double width) {
        boolean flat = row.get(Field.ORIENTATION) == Orientation.FLAT;
        Double span = row.number(Field.SPAN);
        boolean exchange = !RigStress.confirms(row)
                && (RigStress.confirms(turned(row, null))
                        || (flat ? depthNamed : !depthNamed && span != null && suitsOnly(span, thickness, width)));
        return exchange ? turn(row, null) : Finding.AS_GIVEN;
    }

    private static boolean hasLoad(Values row) {
        return row.has(Field.PEAK_LOAD) || row.has(Field.LOAD_SLOPE);
    }

    private static Values turned(Values row, @Nullable Orientation orientation) {
        Values copy = row.copy();
        turn(copy, orientation);
        return copy;
    }

    private static Finding turn(Values row, @Nullable Orientation orientation) {
        Object thickness = row.get(Field.THICKNESS);
        row.put(Field.THICKNESS, row.get(Field.WIDTH));
        row.put(Field.WIDTH, thickness);
        if (orientation != Orientation.FLAT) {
            return Finding.EXCHANGED;
        }
        row.put(Field.ORIENTATION, orientation);
        return Finding.FLAT;
    }
}
