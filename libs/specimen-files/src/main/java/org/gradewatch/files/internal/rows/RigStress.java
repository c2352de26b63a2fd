package org.gradewatch.files.internal.rows;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.files.internal.fields.Choices;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.Values;
import org.gradewatch.standards.d1990.SpecimenAdjuster;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.jspecify.annotations.Nullable;

/** Holds the stress that a row gives against the one that its load gives. */
final class RigStress {
    private static final double AGREEMENT = 0.02;

    private RigStress() {}

    static void check(Values row) {
        Double given = given(row);
        Double worked = given == null ? null : fromLoad(row);
        if (given == null || worked == null || agree(given, worked)) {
            return;
        }
        String loadings = Stream.of(Loading.THIRD_POINT, Loading.CENTER_POINT)
                .filter(loading -> agreesUnder(row, loading))
                .map(loading -> " They would agree if the loading were " + Choices.word(loading) + ".")
                .collect(Collectors.joining());
        throw new BadRow(
                Field.PEAK_LOAD,
                Message.of(
                        "the stress given, {given}, disagrees by more than 2 % with the {worked} that this load gives.{} Check the {}"
                                + " and the units. If one of the two columns is something else, leave it out with --map \"COLUMN=ignore\"",
                        Quantity.psi(given),
                        Quantity.psi(worked),
                        loadings,
                        row.get(Field.TEST) == TestMode.BENDING ? "loading, the spans, the section" : "section"));
    }

    /** Whether the row has both, and they agree. Where it names no loading, either usual one will do. */
    static boolean confirms(Values row) {
        return row.get(Field.LOADING) instanceof Loading loading
                ? agreesUnder(row, loading)
                : agreesUnder(row, Loading.THIRD_POINT) || agreesUnder(row, Loading.CENTER_POINT);
    }

    private static boolean agreesUnder(Values row, Loading loading) {
        Values loaded = row.copy();
        loaded.put(Field.LOADING, loading);
        Double given = given(row);
        Double worked = fromLoad(loaded);
        return given != null && worked != null && agree(given, worked);
    }

    private static boolean agree(double given, double worked) {
        return Math.abs(given - worked) <= AGREEMENT * worked;
    }

    private static @Nullable Double given(Values row) {
        return row.get(Field.TEST) instanceof TestMode test ? row.number(RowRules.strengthOf(test)) : null;
    }

    private static @Nullable Double fromLoad(Values row) {
        if (!row.has(Field.PEAK_LOAD) || !(row.get(Field.TEST) instanceof TestMode test)) {
            return null;
        }
        Values loads = row.copy();
        loads.put(RowRules.strengthOf(test), null);
        return SpecimenAdjuster.unadjusted(loads.toSpecimen(""), test.strength());
    }
}
