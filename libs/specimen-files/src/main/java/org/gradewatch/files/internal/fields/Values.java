package org.gradewatch.files.internal.fields;

import java.time.Instant;
import org.gradewatch.standards.specimens.DeflectionPoint;
import org.gradewatch.standards.specimens.Exposure;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.KnotPosition;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.ShearMethod;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.specimens.TestMode;
import org.jspecify.annotations.Nullable;

/** A specimen's components by {@link Field}, on their way in or out. */
public final class Values {
    private final @Nullable Object[] values;

    public Values() {
        values = new Object[Field.ALL.size()];
    }

    public Values copy() {
        var copy = new Values();
        System.arraycopy(values, 0, copy.values, 0, values.length);
        return copy;
    }

    public @Nullable Object get(Field field) {
        return values[field.ordinal()];
    }

    public boolean has(Field field) {
        return get(field) != null;
    }

    public void put(Field field, @Nullable Object value) {
        values[field.ordinal()] = value;
    }

    public @Nullable Double number(Field field) {
        return (Double) get(field);
    }

    private @Nullable String text(Field field) {
        return (String) get(field);
    }

    public Specimen toSpecimen(String id) {
        return new Specimen(
                id,
                text(Field.SPECIES),
                (Grade) get(Field.GRADE),
                (NominalSize) get(Field.SIZE),
                text(Field.PRODUCT),
                (Orientation) get(Field.ORIENTATION),
                (TestMode) get(Field.TEST),
                number(Field.MOR),
                number(Field.UTS),
                number(Field.UCS),
                number(Field.MOE),
                number(Field.SHEAR),
                number(Field.COMPRESSION_PERP),
                number(Field.MOISTURE),
                number(Field.TEMPERATURE),
                number(Field.THICKNESS),
                number(Field.WIDTH),
                number(Field.SPAN),
                number(Field.SPECIFIC_GRAVITY),
                number(Field.PEAK_LOAD),
                number(Field.LOAD_SLOPE),
                (Loading) get(Field.LOADING),
                (DeflectionPoint) get(Field.DEFLECTION_AT),
                number(Field.STRENGTH_RATIO),
                (KnotPosition) get(Field.KNOT_POSITION),
                number(Field.KNOT_SIZE),
                number(Field.EDGE_KNOT_SIZE),
                number(Field.SLOPE_OF_GRAIN),
                (Exposure) get(Field.EXPOSURE),
                text(Field.LOT),
                text(Field.MILL),
                text(Field.REGION),
                text(Field.RIG),
                (Instant) get(Field.TESTED_AT),
                text(Field.REPLACES),
                (ShearMethod) get(Field.SHEAR_METHOD),
                number(Field.PROPORTIONAL_LIMIT),
                number(Field.COMPRESSION_PERP_HALF_MM),
                number(Field.NAIL_LOAD),
                (Boolean) get(Field.BROKE),
                number(Field.LOAD_SPAN));
    }

    public static @Nullable Object of(Specimen piece, Field field) {
        return switch (field) {
            case SPECIMEN_ID -> piece.specimenId();
            case SPECIES -> piece.species();
            case GRADE -> piece.grade();
            case SIZE -> piece.size();
            case PRODUCT -> piece.product();
            case ORIENTATION -> piece.orientation();
            case TEST -> piece.test();
            case MOR -> piece.morPsi();
            case UTS -> piece.utsPsi();
            case UCS -> piece.ucsPsi();
            case MOE -> piece.moePsi();
            case SHEAR -> piece.shearPsi();
            case COMPRESSION_PERP -> piece.compressionPerpPsi();
            case MOISTURE -> piece.moisturePct();
            case TEMPERATURE -> piece.temperatureF();
            case THICKNESS -> piece.thicknessIn();
            case WIDTH -> piece.widthIn();
            case SPAN -> piece.spanIn();
            case SPECIFIC_GRAVITY -> piece.specificGravity();
            case PEAK_LOAD -> piece.peakLoadLbf();
            case LOAD_SLOPE -> piece.loadSlopeLbfPerIn();
            case LOADING -> piece.loading();
            case DEFLECTION_AT -> piece.deflectionAt();
            case STRENGTH_RATIO -> piece.strengthRatioPct();
            case KNOT_POSITION -> piece.knotPosition();
            case KNOT_SIZE -> piece.knotSizeIn();
            case EDGE_KNOT_SIZE -> piece.edgeKnotSizeIn();
            case SLOPE_OF_GRAIN -> piece.slopeOfGrain();
            case EXPOSURE -> piece.exposure();
            case LOT -> piece.lot();
            case MILL -> piece.mill();
            case REGION -> piece.region();
            case RIG -> piece.rig();
            case TESTED_AT -> piece.testedAt();
            case REPLACES -> piece.replaces();
            case SHEAR_METHOD -> piece.shearMethod();
            case PROPORTIONAL_LIMIT -> piece.proportionalLimitPsi();
            case COMPRESSION_PERP_HALF_MM -> piece.compressionPerpHalfMmPsi();
            case NAIL_LOAD -> piece.nailLoadLbf();
            case BROKE -> piece.broke();
            case LOAD_SPAN -> piece.loadSpanIn();
            case STRENGTH, SURVIVED, PROOF_LEVEL, PROOF_FORCE, SHEAR_SPAN, VOID_REASON -> null;
        };
    }
}
