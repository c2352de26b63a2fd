package org.gradewatch.files.internal.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gradewatch.files.internal.fields.Unit.Measurand;
import org.jspecify.annotations.Nullable;

/** What a column can hold: the components of a specimen in their order, then those that only files have. */
public enum Field {
    SPECIMEN_ID("Specimen id"),
    SPECIES("Species"),
    GRADE("Grade"),
    SIZE("Nominal size"),
    PRODUCT("Composite product"),
    ORIENTATION("Orientation"),
    TEST("Test"),
    MOR("MOR", Measurand.STRESS, 100, 40_000),
    UTS("UTS", Measurand.STRESS, 100, 40_000),
    UCS("UCS", Measurand.STRESS, 100, 25_000),
    MOE("MOE", Measurand.STRESS, 30_000, 6_000_000),
    SHEAR("Shear strength", Measurand.STRESS, 10, 6000),
    COMPRESSION_PERP("Compression perpendicular", Measurand.STRESS, 30, 10_000),
    MOISTURE("Moisture content", Measurand.PERCENT, 1, 250),
    TEMPERATURE("Temperature", Measurand.TEMPERATURE, -60, 600),
    THICKNESS("Thickness", Measurand.LENGTH, 0.1, 24),
    WIDTH("Width", Measurand.LENGTH, 0.1, 60),
    SPAN("Span", Measurand.LENGTH, 0.5, 960),
    SPECIFIC_GRAVITY("Specific gravity", null, 0.1, 1.5),
    PEAK_LOAD("Peak load", Measurand.FORCE, 1, 3_000_000),
    LOAD_SLOPE("Load slope", Measurand.STIFFNESS, 1, 100_000_000),
    LOADING("Loading"),
    DEFLECTION_AT("Deflection read at"),
    STRENGTH_RATIO("Strength ratio", Measurand.PERCENT, 1, 100),
    KNOT_POSITION("Knot position"),
    KNOT_SIZE("Knot size", Measurand.LENGTH, 0, 16),
    EDGE_KNOT_SIZE("Edge knot size", Measurand.LENGTH, 0, 16),
    SLOPE_OF_GRAIN("Slope of grain, 1 in N", null, 1, 1000),
    EXPOSURE("Exposure"),
    LOT("Lot"),
    MILL("Mill"),
    REGION("Region"),
    RIG("Rig"),
    TESTED_AT("Date tested"),
    REPLACES("Replaces specimen"),
    SHEAR_METHOD("Shear method"),
    PROPORTIONAL_LIMIT("Proportional limit", Measurand.STRESS, 10, 10_000),
    COMPRESSION_PERP_HALF_MM("Compression perpendicular at 0.02 in.", Measurand.STRESS, 10, 10_000),
    NAIL_LOAD("Nail load", Measurand.FORCE, 1, 10_000),
    BROKE("Broke (no if it survived a proof load)"),
    LOAD_SPAN("Load span", Measurand.LENGTH, 0, 960),
    /** Whichever strength the row's test gives. */
    STRENGTH("Strength in the row's test", Measurand.STRESS, 10, 40_000),
    SURVIVED("Survived a proof load (no if it broke)"),
    /** The strength of a survivor whose own is blank. */
    PROOF_LEVEL("Proof level, as a stress", Measurand.STRESS, 10, 40_000),
    PROOF_FORCE("Proof level, as a load", Measurand.FORCE, 1, 3_000_000),
    SHEAR_SPAN("Shear span, from a support to its load", Measurand.LENGTH, 0.1, 480),
    VOID_REASON("Reason for voiding");

    public static final List<Field> ALL = List.of(values());

    private final String label;
    private final @Nullable Measurand quantity;
    private final double least;
    private final double most;
    private final String stem = name().toLowerCase(Locale.ROOT);

    Field(String label) {
        this(label, null, 0, 0);
    }

    /** The bounds are what wood can physically be, in the held unit. They catch wrong units, not weak pieces. */
    Field(String label, @Nullable Measurand quantity, double least, double most) {
        this.label = label;
        this.quantity = quantity;
        this.least = least;
        this.most = most;
    }

    public String label() {
        return label;
    }

    public double least() {
        return least;
    }

    double most() {
        return most;
    }

    public boolean isNumber() {
        return most > 0;
    }

    public boolean isId() {
        return this == SPECIMEN_ID || this == REPLACES;
    }

    /** Says which piece, or what kind of piece, a row is. */
    public boolean isIdentity() {
        return ordinal() <= PRODUCT.ordinal();
    }

    public boolean isOutcome() {
        return this == BROKE || this == SURVIVED;
    }

    public boolean placesLoads() {
        return this == LOAD_SPAN || this == SHEAR_SPAN;
    }

    public boolean isStrength() {
        return quantity == Measurand.STRESS && this != MOE && this != PROOF_LEVEL;
    }

    public boolean isLoad() {
        return this == PEAK_LOAD || this == LOAD_SLOPE;
    }

    public boolean isResult() {
        return isStrength() || this == MOE || isLoad() || this == SPECIFIC_GRAVITY || this == NAIL_LOAD;
    }

    /** A percentage or a plain ratio can be in nothing else. */
    public boolean needsUnit() {
        return quantity != null && quantity != Measurand.PERCENT;
    }

    public boolean takes(@Nullable Unit unit) {
        return unit != null && unit.quantity() == quantity;
    }

    public List<Unit> units() {
        return Arrays.stream(Unit.values()).filter(this::takes).toList();
    }

    /** The standard name, in the held unit. */
    public String key() {
        return quantity == null ? stem : key(units().get(0));
    }

    public String key(@Nullable Unit unit) {
        return unit == null ? stem : stem + "_" + unit.suffix();
    }
}
