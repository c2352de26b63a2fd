package org.gradewatch.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.files.internal.curves.CurveChoices;

/** What a curve's file does not say for itself, under the names of the command line's options. */
public final class CurveOptions {
    public static final List<String> PARAMETERS = List.of(
            "load", "load-unit", "deflection", "deflection-unit", "sheet", "encoding", "separator", "decimal-mark");
    public static final CurveOptions DEFAULT = fromParameters(Map.of());

    private final CurveChoices choices;

    private CurveOptions(CurveChoices choices) {
        this.choices = choices;
    }

    /** Takes the {@link #PARAMETERS} and passes over all others. An underscore may stand for the hyphen in a name. */
    public static CurveOptions fromParameters(Map<String, ? extends List<String>> parameters) {
        Map<String, List<String>> given = new HashMap<>();
        parameters.forEach((name, values) -> given.put(name.replace('_', '-'), values));
        given.keySet().retainAll(PARAMETERS);
        return new CurveOptions(CurveChoices.of(given));
    }

    CurveChoices choices() {
        return choices;
    }
}
