package org.gradewatch.files;

import java.util.List;
import java.util.Objects;
import org.gradewatch.standards.d1990.SpecimenAdjuster;
import org.gradewatch.standards.d245.FailureRatio;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.specimens.Units;
import org.gradewatch.standards.working.InvalidInputException;

/** What must hold among the fields of one row. */
final class RowRules {
    private static final List<TestMode> TESTS = List.of(TestMode.values());
    private static final List<Field> CELL = List.of(Field.SPECIES, Field.GRADE, Field.SIZE);
    /** A piece may be scant or rough-sawn. Beyond these it is another size, or its faces are swapped. */
    private static final double LEAST_OF_DRESSED = 0.7;

    private static final double MOST_OF_NOMINAL = 1.3;
    /** A span shorter than this many widths is in feet or metres. */
    private static final double SHORTEST_SPAN = 4;

    private static final double HOTTEST_ORDINARY_F = 150;

    private final Layout layout;
    private final ReadOptions options;

    RowRules(Layout layout, ReadOptions options) {
        this.layout = layout;
        this.options = options;
    }

    /** Also fills in the test, which follows from the strength given. */
    void apply(Values row) {
        requireCell(row);
        settleTest(row);
        requireResult(row);
        checkLoads(row);
        checkTemperature(row);
        if (row.get(Field.SIZE) instanceof NominalSize size && !row.has(Field.PRODUCT)) {
            checkDimensions(row, size);
        }
        if (row.has(Field.REPLACES) && Objects.equals(row.get(Field.REPLACES), row.get(Field.SPECIMEN_ID))) {
            throw new BadRow(Field.REPLACES, "a specimen cannot replace itself: give the corrected one a new id");
        }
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
                    "this load and section give " + field.label() + " = " + PossibleRange.figure(stress)
                            + " psi, which wood cannot have. Check their units"
                            + (stress < field.least() && field.isStrength()
                                    ? ", or keep a piece that weak with --allow-low-strength"
                                    : ""));
        }
    }

    private void requireCell(Values row) {
        for (Field field : row.has(Field.PRODUCT) ? List.<Field>of() : CELL) {
            if (!row.has(field) && (options.cellRequired() || layout.gives(field))) {
                throw layout.gives(Field.PRODUCT) && !layout.gives(field)
                        ? new BadRow(Field.PRODUCT, "the product is missing")
                        : new BadRow(field, "the " + field.key() + " is missing");
            }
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

    private void placeStrength(Values row) {
        Double strength = row.number(Field.STRENGTH);
        if (strength == null) {
            return;
        }
        if (!(row.get(Field.TEST) instanceof TestMode test)) {
            throw new BadRow(Field.TEST, "a strength needs its test: bending, tension or compression");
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

    private void requireResult(Values row) {
        if (hasStrength(row) || row.has(Field.MOE) || row.has(Field.LOAD_SLOPE)) {
            return;
        }
        Field expected = row.get(Field.TEST) instanceof TestMode test
                ? strengthOf(test)
                : layout.columns().stream()
                        .map(Column::field)
                        .filter(Field::isResult)
                        .findFirst()
                        .orElse(Field.MOR);
        if (!row.has(Field.SPECIFIC_GRAVITY) || row.has(Field.TEST)) {
            throw new BadRow(
                    expected, "the row has no result: give " + expected.key() + ", or the load that it comes from");
        }
    }

    /** A load needs its set-up only where no stress is given beside it. */
    private void checkLoads(Values row) {
        boolean strengthFromLoad = row.has(Field.PEAK_LOAD)
                && !(row.get(Field.TEST) instanceof TestMode test && row.has(strengthOf(test)));
        boolean stiffnessFromSlope = row.has(Field.LOAD_SLOPE) && !row.has(Field.MOE);
        if (!strengthFromLoad && !stiffnessFromSlope) {
            return;
        }
        if (strengthFromLoad) {
            require(row, Field.TEST, "a stress from a load");
        }
        require(row, Field.THICKNESS, "a stress from a load");
        require(row, Field.WIDTH, "a stress from a load");
        if (stiffnessFromSlope || row.get(Field.TEST) == TestMode.BENDING) {
            require(row, Field.SPAN, "a stress from a bending load");
            require(row, Field.LOADING, "a stress from a bending load");
            if (row.get(Field.LOADING) == Loading.FOUR_POINT) {
                require(row, Field.LOAD_SPAN, "a stress from a four-point load");
            }
        }
        if (stiffnessFromSlope && row.get(Field.LOADING) == Loading.THIRD_POINT) {
            require(row, Field.DEFLECTION_AT, "MOE from a third-point load");
        }
    }

    /** Only the shear blocks of a heat test are tested hot (D5456 4.3.4). */
    private static void checkTemperature(Values row) {
        Double temperature = row.number(Field.TEMPERATURE);
        if (temperature != null && temperature > HOTTEST_ORDINARY_F && !row.has(Field.EXPOSURE)) {
            throw new BadRow(
                    Field.TEMPERATURE,
                    PossibleRange.figure(temperature)
                            + " °F is too hot for any piece but a heated block, which names its exposure");
        }
    }

    private static void require(Values row, Field field, String purpose) {
        if (!row.has(field)) {
            throw new BadRow(field, field.key() + " is missing, and " + purpose + " needs it");
        }
    }

    private static void checkDimensions(Values row, NominalSize size) {
        double perInch = size.metric() ? Units.MM_PER_INCH : 1;
        checkFace(row, Field.THICKNESS, size, size.dressedThicknessIn(), size.thickness() / perInch);
        checkFace(row, Field.WIDTH, size, size.dressedWidthIn(), size.width() / perInch);
        Double span = row.number(Field.SPAN);
        if (span != null && row.get(Field.TEST) == TestMode.BENDING && span < SHORTEST_SPAN * size.dressedWidthIn()) {
            throw new BadRow(
                    Field.SPAN,
                    "a span of " + PossibleRange.figure(span) + " in. is too short to bend a " + size
                            + ". If it is in feet, name the column span_ft or use --map");
        }
    }

    private static void checkFace(Values row, Field face, NominalSize size, double dressed, double nominal) {
        Double measured = row.number(face);
        if (measured != null && (measured < LEAST_OF_DRESSED * dressed || measured > MOST_OF_NOMINAL * nominal)) {
            throw new BadRow(
                    face,
                    "a " + face.key(null) + " of " + PossibleRange.figure(measured) + " in. does not fit a "
                            + size + ", whose dressed " + face.key(null) + " is " + PossibleRange.figure(dressed)
                            + " in. Check the size, the unit, and that thickness and width are not swapped");
        }
    }
}
