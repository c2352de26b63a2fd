package org.gradewatch.files.internal.fields;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Knows the names that people give to columns. */
public final class HeaderNames {
    private static final int LONGEST = 80;

    /** Besides each field's own name. A name after {@code ?} is loose: see {@link Meaning#loose}. */
    private static final String OTHER_NAMES = """
            specimen_id: specimen, specimen no, specimen number, specimen name, specimen label, spec id, spec no
            specimen_id: piece, piece id, piece no, piece number, board id, board no, board number, beam id, beam no
            specimen_id: ?id, ?board, ?sample id, ?sample no, ?sample number
            species: wood species, species group, species name, tree species
            grade: visual grade, lumber grade, stress grade, grade name
            size: nominal size, nom size, size nominal, lumber size, ?nominal, ?dimension
            product: product name
            test: test mode, test type, type of test
            mor: modulus of rupture, bending strength, flexural strength, ultimate bending stress, modulus of rupture mor
            uts: tensile strength, tension strength, ultimate tensile stress, ultimate tensile strength
            ucs: compressive strength, compression strength, ultimate compressive stress, ultimate compressive strength
            ucs: crushing strength, compression parallel
            moe: modulus of elasticity, modulus of elasticity moe, elastic modulus, young's modulus, youngs modulus
            moe: static moe, bending moe, ?apparent moe, ?edgewise moe, ?flexural modulus, ?e
            mor: flexure stress at maximum load, flexure stress at maximum force, flexure stress at maximum flexure load
            uts: tensile stress at maximum load, tensile stress at maximum force, tensile stress at tensile strength
            peak_load: maximum flexure load, maximum compressive load
            shear: shear strength
            compression_perp: compression perpendicular, compression perpendicular to grain
            strength: ultimate strength, ultimate stress, failure stress, max stress, maximum stress, peak stress
            moisture: mc, moisture content, moist, % mc, % moisture, percent moisture, mc at test, moisture content mc
            temperature: temp, wood temp, wood temperature, test temp, test temperature
            thickness: thick, thk, actual thickness, measured thickness, breadth
            width: actual width, measured width, depth, height
            span: test span, span length, support span, gauge length, gage length
            span: ?outer span, ?lower span, ?major span, ?support distance, ?support spacing, ?support separation
            span: ?distance between supports, ?span between supports
            shear_span: shear span a, shear span length, distance to load, support to load, support to load distance
            shear_span: load to support, load to support distance, distance from support to load, distance from support
            specific_gravity: sg, sp gr, spec grav, relative density
            peak_load: max load, maximum load, ultimate load, failure load, breaking load, load at failure, pmax
            peak_load: peak force, max force, maximum force, fmax
            loading: loading type, load configuration
            strength_ratio: ?sr
            slope_of_grain: sog, grain slope
            lot: lot no, lot id, lot number, ?batch
            mill: mill id, mill no, mill number, mill name, mill code, sawmill, ?plant
            rig: rig id, test rig, ?machine, ?test machine
            tested_at: test date, date tested, date of test, tested on, tested, ?date, ?timestamp, ?date time, ?date/time
            """;

    private static final Pattern BRACKETED = Pattern.compile("([^(\\[]+)[(\\[](.*)[)\\]]");
    private static final Pattern WORD_START = Pattern.compile("(?<=[\\h_(\\[,./])|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Map<String, Meaning> STANDARD = new HashMap<>();
    private static final Map<String, Meaning> STEMS = new HashMap<>();

    static {
        for (Field field : Field.ALL) {
            STEMS.put(Cells.squash(field.key(null)), new Meaning(field, null));
            STANDARD.put(field.key(null), new Meaning(field, null));
            field.units().forEach(unit -> STANDARD.put(field.key(unit), new Meaning(field, unit)));
        }
        OTHER_NAMES.lines().map(line -> line.split("[:,] ")).forEach(names -> {
            Field field = Field.valueOf(names[0].toUpperCase(Locale.ROOT));
            for (String name : List.of(names).subList(1, names.length)) {
                STEMS.put(Cells.squash(name.replace("?", "")), new Meaning(field, null, name.startsWith("?"), null));
            }
        });
    }

    private HeaderNames() {}

    public static @Nullable Meaning recognise(String header) {
        Meaning standard = STANDARD.get(header);
        if (standard != null || header.length() > LONGEST) {
            return standard;
        }
        String name = Cells.squash(header);
        for (int end = name.length(); end > 0; end--) {
            Meaning stem = STEMS.get(name.substring(0, end));
            if (stem != null && end == name.length()) {
                return stem;
            }
            Unit unit = stem == null ? null : Unit.named(name.substring(end));
            if (stem != null && stem.field().takes(unit)) {
                return new Meaning(stem.field(), unit, stem.loose(), null);
            }
        }
        Matcher bracketed = BRACKETED.matcher(Cells.tidy(header));
        Meaning stem = bracketed.matches() ? STEMS.get(Cells.squash(bracketed.group(1))) : null;
        if (stem == null) {
            return worded(header);
        }
        if (stem.field().isOutcome() && OutcomeHeader.of(header) == OutcomeHeader.UNCLEAR) {
            return null;
        }
        return stem.field().isNumber() ? new Meaning(stem.field(), null, stem.loose(), bracketed.group(2)) : stem;
    }

    private static @Nullable Meaning worded(String header) {
        Named named = split(header);
        return RigNames.recognise(Cells.words(named.stem()), named.unit());
    }

    /** What a name such as {@code Stress (MPa)} means in a table of peak loads. */
    public static @Nullable Meaning besidePeakLoad(String header) {
        Named named = split(header);
        return RigNames.stressBesideLoad(Cells.words(named.stem()), named.unit());
    }

    /** A field that the user named in an option. */
    public static Meaning require(String name, String option) {
        Meaning meaning = recognise(name);
        if (meaning == null || meaning.unclear() != null) {
            throw new InvalidInputException(
                    option,
                    Cells.quoted(name) + " is not a field. The fields are "
                            + String.join(
                                    ", ", Field.ALL.stream().map(Field::key).toList()));
        }
        return new Meaning(meaning.field(), meaning.unit());
    }

    /** The unit that ends a name that is otherwise unknown, such as {@code fm (N/mm2)}. */
    public static @Nullable Unit unitEnding(String header, Field field) {
        Unit unit = split(header).unit();
        return field.takes(unit) ? unit : null;
    }

    private record Named(String stem, @Nullable Unit unit) {}

    private static Named split(String header) {
        Matcher word = WORD_START.matcher(header);
        while (header.length() <= LONGEST && word.find()) {
            Unit unit = Unit.named(header.substring(word.start()));
            if (unit != null) {
                return new Named(header.substring(0, word.start()), unit);
            }
        }
        return new Named(header, null);
    }
}
