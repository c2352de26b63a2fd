package org.gradewatch.files.internal.fields;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gradewatch.files.internal.cells.Cells;
import org.jspecify.annotations.Nullable;

/**
 * Knows the names that rigs compose from a few words in any order, such as "Flexure stress at Maximum Load". A name
 * with any other word, such as "yield" or "rate", is something else.
 */
final class RigNames {
    private static final String MODE = "flexure flexural flex bending bend tensile tension compressive compression ";
    private static final String PEAK = "max maximum peak ultimate ult ";
    private static final String FILLER = "at of the calc calculated computed entire area areas rig machine reported ";
    private static final String STRESS =
            "stress strength mor fm sigma σ σm σf σfm σmax biegefestigkeit spannung contrainte ";
    private static final String FORCE = "load force ";
    private static final String LOADS = "load loads loading inner upper top minor nose noses head heads ";
    private static final String APART = "span spacing distance separation gap ";

    private static final Name PEAK_STRESS = new Name(MODE + FILLER + FORCE + "outer fiber fibre", STRESS, PEAK);
    private static final Name ANY_STRESS = new Name(MODE + FILLER + "outer fiber fibre failure", STRESS);
    private static final Name PEAK_LOAD = new Name(MODE + FILLER + "applied total", FORCE, PEAK);
    private static final Name PROOF =
            new Name(MODE + "target applied", "proof proofload", FORCE + "stress level proofload");
    private static final Name LOAD_SPAN = new Name(
            "between of the two point points roller rollers anvil anvils pin pins bearing bearings length fixture s",
            LOADS,
            APART);

    /** It has a word of each required group, and besides them only optional ones. */
    private static final class Name {
        private final Set<String> allowed;
        private final List<List<String>> required;

        Name(String optional, String... required) {
            this.required = Arrays.stream(required)
                    .map(group -> List.of(group.split(" ")))
                    .toList();
            allowed = new HashSet<>(List.of(optional.split(" ")));
            this.required.forEach(allowed::addAll);
        }

        boolean fits(List<String> words) {
            return allowed.containsAll(words)
                    && required.stream().noneMatch(group -> Collections.disjoint(group, words));
        }
    }

    private RigNames() {}

    /** @param name as {@link Cells#words} gives it, without its unit */
    static @Nullable Meaning recognise(String name, @Nullable Unit unit) {
        List<String> words = List.of(name.split(" "));
        if (LOAD_SPAN.fits(words)) {
            return meaning(Field.LOAD_SPAN, unit, false);
        }
        if (PEAK_STRESS.fits(words)) {
            return meaning(strengthIn(name), unit, true);
        }
        if (PEAK_LOAD.fits(words)) {
            return meaning(Field.PEAK_LOAD, unit, true);
        }
        // Without a unit, "Proof load" may head a column of yes and no.
        return unit != null && PROOF.fits(words)
                ? meaning(Field.PROOF_LEVEL.takes(unit) ? Field.PROOF_LEVEL : Field.PROOF_FORCE, unit, true)
                : null;
    }

    static @Nullable Meaning stressBesideLoad(String name, @Nullable Unit unit) {
        return unit != null && ANY_STRESS.fits(List.of(name.split(" "))) ? meaning(strengthIn(name), unit, true) : null;
    }

    private static Field strengthIn(String name) {
        if (name.contains("flex") || name.contains("bend") || name.contains("mor")) {
            return Field.MOR;
        }
        return name.contains("tensi") ? Field.UTS : name.contains("compress") ? Field.UCS : Field.STRENGTH;
    }

    private static @Nullable Meaning meaning(Field field, @Nullable Unit unit, boolean loose) {
        return unit == null || field.takes(unit) ? new Meaning(field, unit, loose, null) : null;
    }
}
