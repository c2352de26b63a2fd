package org.gradewatch.standards.d1990;

import java.util.Set;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** A piece's values at 15 % moisture and the characteristic size. What it was not tested for is null. If the
 * specimen survived a proof load, its strength here is only a lower bound.
 */
public record AdjustedSpecimen(
        Specimen specimen,
        @Nullable Double morPsi,
        @Nullable Double utsPsi,
        @Nullable Double ucsPsi,
        @Nullable Double moePsi,
        Set<Concern> concerns) {

    /** Properties that D1990 does not adjust, such as specific gravity, come back as reported. */
    public @Nullable Double value(Property property) {
        return switch (property) {
            case MOR -> morPsi;
            case UTS -> utsPsi;
            case UCS -> ucsPsi;
            case MOE -> moePsi;
            default -> specimen.reported(property);
        };
    }
}
