package org.gradewatch.files.internal.rows;

import java.util.List;
import java.util.Objects;
import org.gradewatch.files.internal.columns.Column;
import org.gradewatch.files.internal.columns.Layout;
import org.gradewatch.files.internal.columns.ReadingOptions;
import org.gradewatch.files.internal.fields.Choices;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.HeaderNames;
import org.gradewatch.files.internal.fields.Meaning;
import org.gradewatch.files.internal.fields.PossibleRange;
import org.gradewatch.files.internal.fields.Unit;
import org.gradewatch.files.internal.fields.Values;
import org.gradewatch.standards.d1990.SpecimenAdjuster;
import org.gradewatch.standards.d245.FailureRatio;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.specimens.Units;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;

/** What must hold among the fields of one row. */
final class RowRules {
    private static final List<TestMode> TESTS = List.of(TestMode.values());
    /** A piece may be scant or rough-sawn. Beyond these it is another size, or its faces are swapped. */
    private static final double LEAST_OF_DRESSED = 0.7;

    private static final double MOST_OF_NOMINAL = 1.3;
    /** A span shorter than this many widths is in feet or metres. */
    private static final double SHORTEST_SPAN = 4;

    private static final double HOTTEST_ORDINARY_F = 150;

    private final Layout layout;
    private final ReadingOptions options;
    private final MissingFields missing;
    private final ProofLoad proofLoad;
    private final Faces faces;

    RowRules(Layout layout, ReadingOptions options) {
        this.layout = layout;
        this.options = options;
        missing = new MissingFields(layout, options.cellRequired());
        proofLoad = new ProofLoad(layout);
        faces = new Faces(layout);
    }

    /** Also fills in what follows from the rest: the test, the loading, the outcome and which face is which. */
    Faces.Finding apply(Values row) {
        proofLoad.settle(row);
        LoadPlaces.settle(row);
        settleTest(row);
        missing.refuse(row);
        Faces.Finding finding = faces.settle(row);
        checkTemperature(row);
        if (row.get(Field.SIZE) instanceof NominalSize size && !row.has(Field.PRODUCT)) {
            checkDimensions(row, size);
        }
        if (row.has(Field.REPLACES) && Objects.equals(row.get(Field.REPLACES), row.get(Field.SPECIMEN_ID))) {
            throw new BadRow(Field.REPLACES, "a specimen cannot replace itself: give the corrected one a new id");
        }
        RigStress.check(row);
        return finding;
    }

    /** What the standards work out from the row must be possible too. */
    void checkWorkedValues(Specimen piece) {
        if (piece.test() != null && piece.peakLoadLbf() != null) {
            checkStress(piece, piece.test().strength(), strengthOf(piece.test()), Field.PEAK_LOAD);
        }
        if (piece.loadSlopeLbfPerIn() != null) {
            checkStress(piece, Property.MOE, Field.MOE, Field.LOAD_SLOPE);
        }
        try {
            if (piece.strengthRatioPct() == null) {
                FailureRatio.of(piece);
            }
        } catch (InvalidInputException e) {
            Meaning named = HeaderNames.recognise(e.field());
            throw new BadRow(named == null ? Field.KNOT_SIZE : named.field(), e.getMessage());
        }
    }

    private void checkStress(Specimen piece, Property property, Field field, Field load) {
        Double stress = SpecimenAdjuster.unadjusted(piece, property);
        if (stress == null) {
            throw new BadRow(
                    load, field.label() + " is not worked out from a load in this kind of test: give " + field.key());
        }
        if (!new PossibleRange(field, options.stated().allowLowStrength()).holds(stress)) {
            throw new BadRow(
                    load,
                    Message.of(
                            "this load and section give {} = {stress}, which wood cannot have. Check their units{}",
                            field.label(),
                            Quantity.psi(stress),
                            stress < field.least() && field.isStrength()
                                    ? ", or keep a piece that weak with --allow-low-strength"
                                    : ""));
        }
    }

    static Field strengthOf(TestMode test) {
        return switch (test) {
            case BENDING -> Field.MOR;
            case TENSION -> Field.UTS;
            case COMPRESSION -> Field.UCS;
            case SHEAR -> Field.SHEAR;
            case COMPRESSION_PERP -> Field.COMPRESSION_PERP;
        };
    }

    private void settleTest(Values row) {
        TestMode broken = null;
        for (TestMode test : TESTS) {
            if (row.has(strengthOf(test)) || (test == TestMode.COMPRESSION_PERP && hasBearingStress(row))) {
                if (broken != null) {
                    throw new BadRow(
                            strengthOf(test),
                            "a piece breaks once, but the row gives both "
                                    + strengthOf(broken).label() + " and "
                                    + strengthOf(test).label());
                }
                broken = test;
            }
        }
        if (broken != null && row.get(Field.TEST) instanceof TestMode stated && stated != broken) {
            throw new BadRow(
                    Field.TEST,
                    "a " + Choices.word(stated) + " test does not give "
                            + strengthOf(broken).label());
        }
        if (broken != null) {
            refuseAxialStressOfBeam(row, broken);
            row.put(Field.TEST, broken);
        } else if (!row.has(Field.TEST) && row.has(Field.LOADING) && row.has(Field.PEAK_LOAD)) {
            row.put(Field.TEST, TestMode.BENDING);
        }
        placeStrength(row);
        Object test = row.get(Field.TEST);
        if ((test == TestMode.SHEAR || test == TestMode.COMPRESSION_PERP)
                && row.has(Field.SIZE)
                && !row.has(Field.PRODUCT)) {
            throw new BadRow(
                    Field.TEST,
                    "shear and compression perpendicular are tested on composite lumber only: name the product");
        }
    }

    /** A rig that bends a piece by its compression method reports load over area, under that method's name. */
    private void refuseAxialStressOfBeam(Values row, TestMode broken) {
        Column column =
                broken != TestMode.BENDING && row.has(Field.LOADING) ? layout.columnOf(strengthOf(broken)) : null;
        if (column != null && column.meaning().loose() && !row.has(Field.TEST)) {
            throw new BadRow(
                    column.field(),
                    "this is a stress in " + Choices.word(broken)
                            + ", but the row has a loading, as in bending. If the piece was bent, leave it out with "
                            + column.mapTo("ignore"));
        }
    }

    private void placeStrength(Values row) {
        Double strength = row.number(Field.STRENGTH);
        if (strength == null || !(row.get(Field.TEST) instanceof TestMode test)) {
            return;
        }
        Field field = strengthOf(test);
        Double named = row.number(field);
        if (named != null && !RowReader.nearlyEqual(named, strength, 0)) {
            throw new BadRow(Field.STRENGTH, "the strength and the " + field.label() + " disagree");
        }
        var range = new PossibleRange(field, options.stated().allowLowStrength());
        if (!range.holds(strength)) {
            throw new BadRow(Field.STRENGTH, range.objection(PossibleRange.figure(strength), strength, Unit.PSI));
        }
        row.put(field, named == null ? strength : named);
    }

    static boolean hasStrength(Values row) {
        return row.has(Field.PEAK_LOAD)
                || row.has(Field.NAIL_LOAD)
                || hasBearingStress(row)
                || (row.get(Field.TEST) instanceof TestMode test && row.has(strengthOf(test)));
    }

    private static boolean hasBearingStress(Values row) {
        return row.has(Field.PROPORTIONAL_LIMIT) || row.has(Field.COMPRESSION_PERP_HALF_MM);
    }

    /** Only the shear blocks of a heat test are tested hot (D5456 4.3.4). */
    private static void checkTemperature(Values row) {
        Double temperature = row.number(Field.TEMPERATURE);
        if (temperature != null && temperature > HOTTEST_ORDINARY_F && !row.has(Field.EXPOSURE)) {
            throw new BadRow(
                    Field.TEMPERATURE,
                    Message.of(
                            "{temperature} is too hot for any piece but a heated block, which names its exposure",
                            Quantity.fahrenheit(temperature)));
        }
    }

    private static void checkDimensions(Values row, NominalSize size) {
        double perInch = size.metric() ? Units.MM_PER_INCH : 1;
        checkFace(row, Field.THICKNESS, size, size.dressedThicknessIn(), size.thickness() / perInch);
        checkFace(row, Field.WIDTH, size, size.dressedWidthIn(), size.width() / perInch);
        double depth =
                row.get(Field.ORIENTATION) == Orientation.FLAT ? size.dressedThicknessIn() : size.dressedWidthIn();
        Double span = row.number(Field.SPAN);
        if (span != null && row.get(Field.TEST) == TestMode.BENDING && span < SHORTEST_SPAN * depth) {
            throw new BadRow(
                    Field.SPAN,
                    Message.of(
                            "a span of {span} is too short to bend a {}. If it is in feet, name the column span_ft or use --map",
                            Quantity.inches(span),
                            size));
        }
    }

    private static void checkFace(Values row, Field face, NominalSize size, double dressed, double nominal) {
        Double measured = row.number(face);
        if (measured != null && (measured < LEAST_OF_DRESSED * dressed || measured > MOST_OF_NOMINAL * nominal)) {
            throw new BadRow(
                    face,
                    Message.of(
                            "a {} of {measured} does not fit a {}, whose dressed {} is {dressed}."
                                    + " Check the size, the unit, and that thickness and width are not swapped",
                            face.key(null),
                            Quantity.inches(measured),
                            size,
                            face.key(null),
                            Quantity.inches(dressed)));
        }
    }
}
