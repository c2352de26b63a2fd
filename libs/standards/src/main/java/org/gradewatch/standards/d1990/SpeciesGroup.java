package org.gradewatch.standards.d1990;

import java.util.List;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/** How the species that control one value of a grade were found (Section 10, in the table that 5.4.2 asks for). */
public record SpeciesGroup(
        Grade grade,
        Property property,
        Statistic statistic,
        List<Member> members,
        List<Test> tests,
        List<String> controllingSpecies) {

    /**
     * @param valuePsi the species' own median or tolerance limit; null when it has too few pieces, or it rests on a
     *     survivor of a proof load
     * @param meanRank for medians
     * @param piecesBelow for tolerance limits: those below the limit of all species together
     */
    public record Member(
            String species,
            int n,
            @Nullable Double valuePsi,
            @Nullable Double meanRank,
            @Nullable Integer piecesBelow) {}

    /** One test at the 0.01 level. The statistic is null where it is unbounded, as F is with no scatter in a species. */
    public record Test(
            Method method,
            List<String> species,
            @Nullable Double statistic,
            double criticalValue,
            boolean significant) {}

    /** Appendices X5, X6 and X7. */
    public enum Method {
        RANK_ANOVA,
        TUKEY,
        CHI_SQUARE
    }
}
