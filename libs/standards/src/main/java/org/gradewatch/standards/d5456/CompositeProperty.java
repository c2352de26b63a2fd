package org.gradewatch.standards.d5456;

import java.util.Locale;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.ShearMethod;
import org.gradewatch.standards.working.Labels;
import org.jspecify.annotations.Nullable;

/**
 * The properties of Table 1, each in the directions it is tested in. Edgewise shear is that in the L-Y plane, and
 * edgewise bearing is load normal to it; flatwise is the L-X plane.
 */
public enum CompositeProperty {
    MOR_EDGE(Property.MOR, Orientation.EDGE),
    MOR_FLAT(Property.MOR, Orientation.FLAT),
    MOE_EDGE(Property.MOE, Orientation.EDGE),
    MOE_FLAT(Property.MOE, Orientation.FLAT),
    UTS(Property.UTS, null),
    UCS(Property.UCS, null),
    SHEAR_EDGE(Property.SHEAR, Orientation.EDGE),
    SHEAR_FLAT(Property.SHEAR, Orientation.FLAT),
    COMPRESSION_PERP_EDGE(Property.COMPRESSION_PERP, Orientation.EDGE),
    COMPRESSION_PERP_FLAT(Property.COMPRESSION_PERP, Orientation.FLAT);

    private final Property property;
    private final @Nullable Orientation orientation;

    CompositeProperty(Property property, @Nullable Orientation orientation) {
        this.property = property;
        this.orientation = orientation;
    }

    public Property property() {
        return property;
    }

    /** Null for tension and compression parallel to grain. */
    public @Nullable Orientation orientation() {
        return orientation;
    }

    /** The name in sentences. */
    public String label() {
        return Labels.inSentence(orientation == null ? "composite." + key() : key());
    }

    /** The name in JSON, options and diagnostics. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The rest have a tolerance limit as their characteristic value (6.2.1). */
    boolean restsOnMean() {
        return property == Property.MOE || property == Property.COMPRESSION_PERP;
    }

    /** Routine testing covers bending and tension (10.4.2). */
    boolean isTestedInProduction() {
        return isBending() || this == UTS;
    }

    boolean isBending() {
        return property == Property.MOR || property == Property.MOE;
    }

    /** Table 1. */
    double adjustmentFactor(ShearMethod shearMethod) {
        return switch (this) {
            case MOE_EDGE, MOE_FLAT, COMPRESSION_PERP_FLAT -> 1.00;
            case MOR_EDGE, MOR_FLAT, UTS -> 2.10;
            case UCS -> 1.90;
            case SHEAR_EDGE, SHEAR_FLAT -> shearMethod == ShearMethod.STRUCTURAL ? 2.10 : 3.15;
            case COMPRESSION_PERP_EDGE -> 1.67;
        };
    }

    /** D5456 prescribes no rounding; a design value is rounded down to this step. */
    double roundingStepPsi() {
        return property == Property.MOE ? 10_000 : 5;
    }
}
