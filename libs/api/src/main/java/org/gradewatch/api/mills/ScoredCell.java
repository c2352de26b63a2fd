package org.gradewatch.api.mills;

import java.util.List;
import org.gradewatch.standards.d1990.comparison.MedianEstimate;
import org.gradewatch.standards.d1990.comparison.Standing;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a mill's scorecard.
 *
 * @param years oldest first, and then the pieces with no test date, by sample
 */
public record ScoredCell(String species, Grade grade, NominalSize size, List<Score> years) {
    /**
     * One property in one year, adjusted to 15 % moisture and the characteristic size.
     *
     * @param sample in place of the year, for pieces with no test date
     * @param withoutMoisture pieces that have no reading, and so are not adjusted for it
     * @param provisional whether it rests on a sample that is still open
     * @param whole the other mills' pieces; absent if there are none, or if they are withheld from a mill's user
     * @param past the mill's own pieces of all earlier years; absent if there are none
     */
    public record Score(
            @Nullable Integer year,
            @Nullable String sample,
            Property property,
            int pieces,
            int survivors,
            int withoutMoisture,
            boolean provisional,
            MedianEstimate median,
            @Nullable Against whole,
            @Nullable Against past) {}

    /**
     * @param atLeast whether survivors of a proof load leave only a lower bound on the median
     * @param pieces of the whole, absent for a mill's user
     */
    public record Against(
            double medianPsi, boolean atLeast, @Nullable Integer pieces, Standing standing) {}
}
