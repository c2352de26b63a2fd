package org.gradewatch.files.internal.rows;

import org.gradewatch.files.internal.fields.Choices;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.Values;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.statistics.Precision;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.jspecify.annotations.Nullable;

/** Settles where the loads of a bending test stand, from its loading, load span and shear span. */
final class LoadPlaces {
    /** As a share of the span. It covers a rounded length, and moves a stress by under 1 %. */
    private static final double SAME_PLACE = 0.006;

    private LoadPlaces() {}

    static void settle(Values row) {
        boolean axial = row.has(Field.UTS)
                || row.has(Field.UCS)
                || (row.has(Field.TEST) && row.get(Field.TEST) != TestMode.BENDING);
        Double span = row.number(Field.SPAN);
        Double apart = span == null || axial ? null : apart(row, span);
        if (span == null || apart == null) {
            return;
        }
        boolean loads = row.has(Field.PEAK_LOAD) || row.has(Field.LOAD_SLOPE);
        if (apart >= span || apart < -SAME_PLACE * span) {
            if (loads) {
                throw new BadRow(
                        givenIn(row),
                        Message.of(
                                "two loads cannot stand {apart} apart on a span of {span}. The load span is the distance between the two loads,"
                                        + " and the shear span that from a support to the nearer one",
                                Quantity.inches(apart),
                                Quantity.inches(span)));
            }
            return;
        }
        Loading shown = apart <= SAME_PLACE * span
                ? Loading.CENTER_POINT
                : Math.abs(apart - span / 3) <= SAME_PLACE * span ? Loading.THIRD_POINT : Loading.FOUR_POINT;
        Object stated = row.get(Field.LOADING);
        if (loads
                && stated instanceof Loading loading
                && loading != shown
                && (loading != Loading.FOUR_POINT || apart == 0)) {
            throw new BadRow(
                    Field.LOADING,
                    Message.of(
                            "the loading is {}, which disagrees with loads {apart} apart on a span of {span}. That is {}: give that loading, or none",
                            Choices.word(loading),
                            Quantity.inches(apart),
                            Quantity.inches(span),
                            Choices.word(shown)));
        }
        row.put(Field.LOADING, stated == null ? shown : stated);
        row.put(Field.LOAD_SPAN, apart > 0 ? apart : null);
    }

    private static Field givenIn(Values row) {
        return row.has(Field.LOAD_SPAN) ? Field.LOAD_SPAN : Field.SHEAR_SPAN;
    }

    private static @Nullable Double apart(Values row, double span) {
        Double loadSpan = row.number(Field.LOAD_SPAN);
        Double shearSpan = row.number(Field.SHEAR_SPAN);
        if (shearSpan == null) {
            return loadSpan;
        }
        double apart = Precision.clean(span - 2 * shearSpan);
        if (loadSpan != null && Math.abs(loadSpan - apart) > 2 * SAME_PLACE * span) {
            throw new BadRow(Field.SHEAR_SPAN, "the load span and twice the shear span do not add up to the span");
        }
        return loadSpan == null ? apart : loadSpan;
    }
}
