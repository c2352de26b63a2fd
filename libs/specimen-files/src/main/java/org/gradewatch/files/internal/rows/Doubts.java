package org.gradewatch.files.internal.rows;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.files.internal.columns.Layout;
import org.gradewatch.files.internal.columns.UnusedColumns;
import org.gradewatch.files.internal.fields.Field;
import org.gradewatch.files.internal.fields.Values;
import org.gradewatch.standards.specimens.TestMode;

/** Collects, as the pieces of a file are read, what may make their values wrong and yet is no reason to refuse them. */
final class Doubts {
    /** So many pieces, and one in ten, do not break at one stress by chance. */
    private static final int FEWEST_AT_A_PROOF_LEVEL = 5;

    private final Layout layout;
    private final Map<Faces.Finding, Integer> faces = new EnumMap<>(Faces.Finding.class);
    private int fromLoadAlone;
    private int loadsNotPlaced;
    private double highest;
    private int atHighest;
    private int pieces;
    private int withoutStrength;

    Doubts(Layout layout) {
        this.layout = layout;
    }

    void observe(Values row, Faces.Finding finding) {
        pieces++;
        withoutStrength += RowRules.hasStrength(row) ? 0 : 1;
        if (finding != Faces.Finding.AS_GIVEN) {
            faces.merge(finding, 1, Integer::sum);
        }
        if (!(row.get(Field.TEST) instanceof TestMode test)) {
            return;
        }
        Double stress = row.number(RowRules.strengthOf(test));
        Double result = stress == null ? row.number(Field.PEAK_LOAD) : stress;
        if (result != null && stress == null) {
            fromLoadAlone++;
            loadsNotPlaced += test == TestMode.BENDING && !row.has(Field.LOAD_SPAN) ? 1 : 0;
        }
        if (result != null && result >= highest && !row.has(Field.BROKE)) {
            atHighest = result > highest ? 1 : atHighest + 1;
            highest = result;
        }
    }

    int withoutStrength() {
        return withoutStrength;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        addUnreadStrength(warnings);
        warnings.addAll(layout.unused().outcomeWarnings());
        boolean piledUp =
                atHighest >= Math.max(FEWEST_AT_A_PROOF_LEVEL, pieces / 10) && atHighest < pieces - withoutStrength;
        if (piledUp && !layout.givesOutcome()) {
            warnings.add(
                    atHighest + " pieces share the highest result, as if they survived a proof load, and were taken as"
                            + " broken. If they survived, give the file a column named broke, with yes or no.");
        }
        faces.forEach((finding, count) -> warnings.add(ofFaces(finding, count + (count == 1 ? " piece" : " pieces"))));
        addUnreadSetUp(warnings);
        return warnings;
    }

    private static String ofFaces(Faces.Finding finding, String count) {
        String exchanged =
                "The thickness and width of " + count + " were exchanged: a rig calls the depth the thickness.";
        String ifFlat = " If they lay flat, give the orientation flat with --set orientation=VALUE.";
        return switch (finding) {
            case AS_GIVEN, EXCHANGED -> exchanged;
            case ASSUMED_ON_EDGE -> exchanged + " They were taken as tested on edge." + ifFlat;
            case FLAT ->
                "The narrow face of " + count
                        + " is the depth, so they were read as tested flat. Derivations and comparisons of sawn lumber leave them out.";
            case MAYBE_FLAT ->
                "The span of " + count + " is short for a test on edge, which is how they were read." + ifFlat;
        };
    }

    private void addUnreadSetUp(List<String> warnings) {
        List<String> stresses = layout.unused().likeStrengths();
        if (fromLoadAlone > 0 && withoutStrength == 0 && !stresses.isEmpty()) {
            warnings.add("Strengths were worked out from the loads, and not checked against "
                    + UnusedColumns.listed(stresses) + ". If that is the rig's own strength, say so with --map.");
        }
        List<String> places = layout.unused().likeLoadPlaces();
        if (loadsNotPlaced > 0 && !places.isEmpty()) {
            warnings.add(
                    "The numbers under " + UnusedColumns.listed(places)
                            + " were not used. If they are the load span or the shear span, the stresses depend on them: say so with --map.");
        }
    }

    private void addUnreadStrength(List<String> warnings) {
        List<String> candidates = layout.unused().likeStrengths();
        if (candidates.isEmpty() && withoutStrength == pieces) {
            candidates = layout.unused().numbers();
        }
        if (withoutStrength > 0 && !candidates.isEmpty()) {
            warnings.add("No strength was read for " + (withoutStrength == pieces ? "any" : withoutStrength)
                    + " of the pieces, and the numbers under " + UnusedColumns.listed(candidates)
                    + " were not used. If they are strengths, say which with --map.");
        }
    }
}
