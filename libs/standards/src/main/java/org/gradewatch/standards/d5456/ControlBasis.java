package org.gradewatch.standards.d5456;

import java.util.List;
import org.gradewatch.standards.specimens.Loading;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.standards.statistics.Precision;
import org.jspecify.annotations.Nullable;

/**
 * The conditions that routine tests are expected in, and what brings their results to the qualification level
 * (6.5.1.1, 6.5.2.1). They are those of the matched quality-control set, or without one the qualification's own.
 *
 * @param ratio the qualification mean over the matched set's; 1 without a matched set
 * @param covPct the basis of the comparison in 10.6.3
 * @param loading in bending; null for the third points
 * @param loadSpanIn between the loads of a four-point test
 */
public record ControlBasis(
        double ratio,
        double covPct,
        @Nullable Double thicknessIn,
        @Nullable Double widthIn,
        @Nullable Double spanIn,
        @Nullable Double moisturePct,
        @Nullable Loading loading,
        @Nullable Double loadSpanIn) {
    static final String LOADING_CHECK = "matched_loading_";

    private static final int FEWEST_MATCHED = 78;

    /** For tension, or bending at the third points. */
    public ControlBasis(
            double ratio,
            double covPct,
            @Nullable Double thicknessIn,
            @Nullable Double widthIn,
            @Nullable Double spanIn,
            @Nullable Double moisturePct) {
        this(ratio, covPct, thicknessIn, widthIn, spanIn, moisturePct, null, null);
    }

    static ControlBasis of(TestSet base, TestSet matched, DiagnosticLog findings) {
        if (matched.isEmpty()) {
            return from(base, 1);
        }

        String name = "matched_set_" + base.key().key();
        String clause = base.key().isBending() ? "6.5.1.2" : "6.5.2.1";
        if (!matched.survivors().isEmpty()) {
            findings.fail(
                    name,
                    clause,
                    "The quality-control set is not used: its mean is unknown, as "
                            + CompositePhrases.pieces(matched.survivors()) + " did not break.");
            return from(base, 1);
        }
        if (base.key().isBending()) {
            findings.require(
                    LOADING_CHECK + base.key().key(),
                    "6.5.1",
                    "The quality-control set is loaded at the third points.",
                    matched.those(piece -> !LoadPoints.atThirds(piece)));
        }
        ControlBasis basis =
                from(matched, base.moments().mean() / matched.moments().mean());
        boolean oneSize = matched.pieces().stream().allMatch(basis::hasSizeOf);
        findings.check(
                name,
                clause,
                oneSize && matched.n() == base.n() && base.n() >= FEWEST_MATCHED,
                "The qualification set has " + CompositePhrases.count(base.n()) + " and the quality-control set "
                        + matched.n() + (oneSize ? "" : ", of mixed sizes")
                        + "; they need the same number, at least 78.");
        return basis;
    }

    private static ControlBasis from(TestSet set, double ratio) {
        LoadPoints loads = LoadPoints.sharedBy(set);
        return new ControlBasis(
                ratio,
                100 * set.moments().cov(),
                set.typical(Specimen::thicknessIn),
                set.typical(Specimen::widthIn),
                set.typical(Specimen::spanIn),
                set.meanOf(Specimen::moisturePct),
                loads.equals(LoadPoints.THIRDS) ? null : loads.loading(),
                loads.apartIn());
    }

    /** A dimension that either side did not record is taken to agree. */
    boolean hasSizeOf(Specimen piece) {
        return agree(thicknessIn, piece.thicknessIn())
                && agree(widthIn, piece.widthIn())
                && agree(spanIn, piece.spanIn());
    }

    List<Specimen> loadedOtherwise(TestSet set) {
        LoadPoints expected = loading == null ? LoadPoints.THIRDS : new LoadPoints(loading, loadSpanIn);
        return set.those(piece -> set.key().isBending() && !expected.matches(LoadPoints.of(piece)));
    }

    /** One point of moisture content or more is a difference (6.5.1.2). */
    static boolean sameMoisture(double onePct, double otherPct) {
        return Precision.clean(Math.abs(onePct - otherPct)) < 1;
    }

    private static boolean agree(@Nullable Double expected, @Nullable Double found) {
        return expected == null || found == null || SizeGroups.same(expected, found);
    }
}
