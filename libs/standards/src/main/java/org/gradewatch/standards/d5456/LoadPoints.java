package org.gradewatch.standards.d5456;

import java.util.List;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/**
 * Where a bending test had its loads. Strength and apparent MOE depend on it, and 6.5.1 asks for the third points.
 *
 * @param apartIn the distance between the loads of a four-point test
 */
record LoadPoints(Loading loading, @Nullable Double apartIn) {
    static final LoadPoints THIRDS = new LoadPoints(Loading.THIRD_POINT, null);

    /** A piece that says nothing was loaded as 6.5.1 asks. So was one whose two loads are a third of its span apart. */
    static LoadPoints of(Specimen piece) {
        Loading loading = piece.loading();
        Double apart = piece.loadSpanIn();
        Double span = piece.spanIn();
        if (loading == Loading.CENTER_POINT || loading == Loading.UNIFORM) {
            return new LoadPoints(loading, null);
        }
        boolean atThirds =
                apart == null ? loading != Loading.FOUR_POINT : span != null && SizeGroups.same(apart, span / 3);
        return atThirds ? THIRDS : new LoadPoints(Loading.FOUR_POINT, apart);
    }

    static boolean alike(List<Specimen> pieces) {
        List<LoadPoints> used = pieces.stream().map(LoadPoints::of).distinct().toList();
        return used.stream().allMatch(one -> used.stream().allMatch(one::matches));
    }

    /** The loading that all of these had, or else the standard one. */
    static LoadPoints sharedBy(TestSet set) {
        if (!set.key().isBending() || !alike(set.pieces())) {
            return THIRDS;
        }
        Loading loading = of(set.pieces().get(0)).loading();
        return new LoadPoints(loading, set.typical(piece -> of(piece).apartIn()));
    }

    static boolean atThirds(Specimen piece) {
        return of(piece).equals(THIRDS);
    }

    boolean matches(LoadPoints other) {
        Double otherIn = other.apartIn;
        return loading == other.loading
                && (apartIn == null ? otherIn == null : otherIn != null && SizeGroups.same(apartIn, otherIn));
    }
}
