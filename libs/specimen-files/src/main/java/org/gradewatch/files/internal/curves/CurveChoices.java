package org.gradewatch.files.internal.curves;

import java.util.List;
import java.util.Map;
import org.gradewatch.files.internal.curves.ChannelUnit.Kind;
import org.gradewatch.files.internal.fields.StatedOptions;
import org.jspecify.annotations.Nullable;

/** The options that a user gives for a curve. A column is given by its name or its number. */
public record CurveChoices(
        StatedOptions stated,
        @Nullable String load,
        @Nullable ChannelUnit loadUnit,
        @Nullable String deflection,
        @Nullable ChannelUnit deflectionUnit) {
    public static CurveChoices of(Map<String, List<String>> given) {
        return new CurveChoices(
                StatedOptions.of(given),
                StatedOptions.single(given, "load", "a column", text -> text),
                StatedOptions.single(
                        given, "load-unit", "a unit of load, such as lbf, N or kN", text -> unit(text, Kind.FORCE)),
                StatedOptions.single(given, "deflection", "a column", text -> text),
                StatedOptions.single(
                        given,
                        "deflection-unit",
                        "a unit of length, such as in or mm",
                        text -> unit(text, Kind.LENGTH)));
    }

    private static ChannelUnit unit(String text, Kind kind) {
        ChannelUnit unit = ChannelUnit.named(text);
        if (unit == null || unit.kind() != kind) {
            throw new IllegalArgumentException(text);
        }
        return unit;
    }
}
