package org.gradewatch.files.internal.writing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.standards.working.QuantityUnit;

/** The columns with which every written file begins. */
public final class ExportColumns {
    public static final List<Field> FIELDS = Field.ALL.subList(0, Field.STRENGTH.ordinal());

    /** Two fewer than a converted figure keeps, so that 48.3 MPa comes back as 48.3. */
    private static final MathContext AS_FIRST_WRITTEN = new MathContext(10);

    private ExportColumns() {}

    public static String metricKey(Field field) {
        return QuantityUnit.ending(field.key())
                .flatMap(held -> field.units().stream()
                        .filter(unit -> unit.toString().equals(held.metricLabel()))
                        .findFirst())
                .map(field::key)
                .orElse(field.key());
    }

    public static double inMetric(Field field, double figure) {
        return QuantityUnit.ending(field.key())
                .map(held -> BigDecimal.valueOf(held.toMetric(figure))
                        .round(AS_FIRST_WRITTEN)
                        .doubleValue())
                .orElse(figure);
    }

    /** The exports of release 0.1.0 end before {@code broke}. */
    public static boolean isOwnHeader(List<String> names) {
        List<Field> always = FIELDS.subList(0, Field.BROKE.ordinal());
        return names.size() >= always.size()
                && always.stream().allMatch(field -> names.get(field.ordinal()).equals(field.key()));
    }
}
