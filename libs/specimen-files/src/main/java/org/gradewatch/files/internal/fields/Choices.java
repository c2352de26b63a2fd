package org.gradewatch.files.internal.fields;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.standards.specimens.DeflectionPoint;
import org.gradewatch.standards.specimens.Exposure;
import org.gradewatch.standards.specimens.KnotPosition;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.ShearMethod;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.standards.working.InvalidInputException;

/** The words for the fields that have a fixed set of values. */
public final class Choices {
    private static final Map<Field, Map<String, Enum<?>>> WORDS = new EnumMap<>(Field.class);

    static {
        add(Field.TEST, TestMode.BENDING, "bend", "flexure", "flexural", "static bending", "edgewise bending", "mor");
        add(Field.TEST, TestMode.TENSION, "tensile", "tension parallel", "tension parallel to grain", "uts");
        add(
                Field.TEST,
                TestMode.COMPRESSION,
                "compressive",
                "comp",
                "compression parallel",
                "compression parallel to grain",
                "ucs");
        add(Field.TEST, TestMode.SHEAR);
        add(Field.TEST, TestMode.COMPRESSION_PERP, "compression perpendicular", "compression perpendicular to grain");
        add(Field.ORIENTATION, Orientation.EDGE, "edgewise", "on edge", "joist", "beam");
        add(Field.ORIENTATION, Orientation.FLAT, "flatwise", "plank", "face");
        // "Three-point" is a centre load and "3rd point" is not, so "3 pt" is left unread.
        add(Field.LOADING, Loading.THIRD_POINT, "third", "third points", "3rd point", "1/3 point");
        add(Field.LOADING, Loading.CENTER_POINT, "center", "centre", "centre point", "three point");
        add(Field.LOADING, Loading.FOUR_POINT, "4 point", "4 pt", "four point bending", "4 point bending");
        add(Field.LOADING, Loading.UNIFORM, "udl", "distributed");
        add(Field.DEFLECTION_AT, DeflectionPoint.MIDSPAN, "mid", "middle", "center", "centre");
        add(Field.DEFLECTION_AT, DeflectionPoint.LOAD_POINTS, "load point", "load head", "crosshead");
        add(Field.KNOT_POSITION, KnotPosition.NARROW, "narrow face");
        add(Field.KNOT_POSITION, KnotPosition.CENTERLINE, "centreline", "center", "centre");
        add(Field.KNOT_POSITION, KnotPosition.EDGE, "wide face edge");
        add(Field.KNOT_POSITION, KnotPosition.COMBINATION, "combined");
        add(Field.SHEAR_METHOD, ShearMethod.BLOCK, "shear block");
        add(Field.SHEAR_METHOD, ShearMethod.STRUCTURAL, "structural size");
        for (Exposure exposure : Exposure.values()) {
            add(Field.EXPOSURE, exposure);
        }
    }

    private Choices() {}

    private static void add(Field field, Enum<?> choice, String... otherWords) {
        Map<String, Enum<?>> words = WORDS.computeIfAbsent(field, key -> new LinkedHashMap<>());
        words.put(Cells.squash(choice.name()), choice);
        for (String word : otherWords) {
            words.put(Cells.squash(word), choice);
        }
    }

    public static Enum<?> parse(Field field, String text) {
        Map<String, Enum<?>> words = Objects.requireNonNull(WORDS.get(field));
        Enum<?> choice = words.get(Cells.squash(text));
        if (choice == null) {
            List<String> names =
                    words.values().stream().distinct().map(Choices::word).toList();
            throw new InvalidInputException(
                    field.key(), Cells.quoted(text) + " is not one of " + String.join(", ", names));
        }
        return choice;
    }

    public static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
