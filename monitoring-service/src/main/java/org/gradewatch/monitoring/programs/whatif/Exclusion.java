package org.gradewatch.monitoring.programs.whatif;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.gradewatch.api.mills.MillMatcher;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/** Which pieces a what-if leaves out. A piece that does not say is kept, since it may be a weak one. */
record Exclusion(
        List<String> regions, List<String> mills, @Nullable Double leastRatioPct) {

    boolean keeps(Specimen piece) {
        Double ratio = piece.strengthRatioPct();
        return !names(regions, piece.region())
                && !names(mills, piece.mill())
                && (leastRatioPct == null || ratio == null || ratio >= leastRatioPct);
    }

    /** What matches no piece would leave the values as they are, and so pass for a finding. */
    void requireBearingOn(List<Specimen> pieces) {
        requireNamed("without_region", "region", regions, pieces, Specimen::region);
        requireNamed("without_mill", "mill", mills, pieces, Specimen::mill);
        if (leastRatioPct != null && pieces.stream().allMatch(piece -> piece.strengthRatioPct() == null)) {
            throw Problem.invalid("least_strength_ratio_pct", "No piece of these samples has a strength ratio.");
        }
    }

    Map<String, Integer> unknownAmong(List<Specimen> kept) {
        Map<String, Integer> counts = new TreeMap<>();
        for (Specimen piece : kept) {
            counts.merge("region", !regions.isEmpty() && piece.region() == null ? 1 : 0, Integer::sum);
            counts.merge("mill", !mills.isEmpty() && piece.mill() == null ? 1 : 0, Integer::sum);
            counts.merge(
                    "strength_ratio", leastRatioPct != null && piece.strengthRatioPct() == null ? 1 : 0, Integer::sum);
        }
        counts.values().removeIf(count -> count == 0);
        return counts;
    }

    private static void requireNamed(
            String field,
            String kind,
            List<String> names,
            List<Specimen> pieces,
            Function<Specimen, @Nullable String> of) {
        for (String name : names) {
            if (pieces.stream().noneMatch(piece -> names(List.of(name), of.apply(piece)))) {
                throw Problem.invalid(field, "No piece of these samples names the " + kind + " “" + name + "”.");
            }
        }
    }

    private static boolean names(List<String> names, @Nullable String written) {
        return written != null
                && names.stream().anyMatch(name -> MillMatcher.keyOf(name).equals(MillMatcher.keyOf(written)));
    }
}
