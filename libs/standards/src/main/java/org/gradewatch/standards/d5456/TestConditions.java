package org.gradewatch.standards.d5456;

import java.util.List;
import java.util.function.Predicate;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.jspecify.annotations.Nullable;

/** Checks that the qualification tests were run as Section 6 describes. */
final class TestConditions {
    private static final double LEAST_SECTION_IN = 1.5;

    private TestConditions() {}

    static void checkRecords(List<Specimen> pieces, DiagnosticLog findings) {
        findings.require(
                "moisture_and_specific_gravity",
                "6.4",
                "Each piece's moisture content and specific gravity are recorded.",
                those(pieces, piece -> piece.moisturePct() == null || piece.specificGravity() == null));
        if (pieces.stream().allMatch(piece -> piece.temperatureF() == null)) {
            findings.notRun("conditioning", "6.3", "No temperature is recorded.");
        } else {
            findings.require(
                    "conditioning",
                    "6.3",
                    Message.of(
                            "Recorded temperatures are from {}.",
                            Message.range(Quantity.fahrenheit(57), Quantity.fahrenheit(79))),
                    those(pieces, piece -> piece.temperatureF() != null && !within(piece.temperatureF(), 57, 79)));
        }
    }

    static void checkGeometry(TestSet set, DiagnosticLog findings) {
        String name = "geometry_" + set.key().key();
        switch (set.key()) {
            case MOR_EDGE, MOR_FLAT, MOE_EDGE, MOE_FLAT ->
                findings.require(
                        name,
                        "6.5.1",
                        "Bending is at third points, on a recorded span of 17 to 21 depths.",
                        set.those(piece -> !isStandardBending(piece)));
            case UTS ->
                findings.require(
                        name,
                        "6.5.2",
                        Message.of("The recorded length between grips is at least {length}.", Quantity.inches(36)),
                        set.those(piece -> !within(piece.spanIn(), 36, Double.MAX_VALUE)));
            case UCS ->
                findings.require(
                        name,
                        "6.5.3",
                        Message.of(
                                "Columns are at least {side:figure} by {side}, with a recorded length of 15 to 17 radii of gyration.",
                                Quantity.inches(LEAST_SECTION_IN),
                                Quantity.inches(LEAST_SECTION_IN)),
                        set.those(piece -> !isShortColumn(piece)));
            default -> {
                // The sheared area and the bearing plate are not among a specimen's fields.
            }
        }
    }

    /** One value serves every flatwise depth, because 7.4.1.1 gives a volume effect to edgewise bending alone. */
    static void checkOneFlatDepth(TestSet set, DiagnosticLog findings) {
        Double typical = set.typical(Specimen::thicknessIn);
        findings.require(
                "one_depth_" + set.key().key(),
                "7.4.1.1",
                "Flatwise pieces are pooled, so they must be of one thickness.",
                set.those(piece -> {
                    Double thickness = piece.thicknessIn();
                    return typical != null && thickness != null && !SizeGroups.same(typical, thickness);
                }));
    }

    private static boolean isStandardBending(Specimen piece) {
        Double depth = piece.orientation() == Orientation.FLAT ? piece.thicknessIn() : piece.widthIn();
        Double span = piece.spanIn();
        return depth != null
                && span != null
                && within(Precision.roundTo(span / depth, 0.1), 17, 21)
                && LoadPoints.atThirds(piece);
    }

    private static boolean isShortColumn(Specimen piece) {
        Double thickness = piece.thicknessIn();
        Double width = piece.widthIn();
        Double length = piece.spanIn();
        if (thickness == null || width == null || length == null) {
            return false;
        }
        double least = Math.min(thickness, width);
        double slenderness = length * Math.sqrt(12) / least;
        return Precision.clean(least) >= LEAST_SECTION_IN && slenderness > 15 && slenderness < 17;
    }

    private static boolean within(@Nullable Double value, double least, double greatest) {
        return value != null && Precision.clean(value) >= least && Precision.clean(value) <= greatest;
    }

    private static List<Specimen> those(List<Specimen> pieces, Predicate<Specimen> test) {
        return pieces.stream().filter(test).toList();
    }
}
