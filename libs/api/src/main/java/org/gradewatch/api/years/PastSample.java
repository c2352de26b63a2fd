package org.gradewatch.api.years;

import java.time.LocalDate;
import org.gradewatch.api.Editable;
import org.jspecify.annotations.Nullable;

/**
 * A sample that was added to a program's past.
 *
 * @param waiting why it has no verdict, if it has none
 * @param pieceDates absent until it is judged, or if its pieces have none
 */
public record PastSample(
        String sample,
        LocalDate testedOn,
        @Nullable String waiting,
        @Nullable TestDates pieceDates,
        @Nullable PastVerdict verdict)
        implements Editable {

    public record Dating(LocalDate testedOn) {}

    @Override
    public Dating editable() {
        return new Dating(testedOn);
    }

    public boolean misdated() {
        return pieceDates != null && pieceDates.contradict(testedOn);
    }
}
