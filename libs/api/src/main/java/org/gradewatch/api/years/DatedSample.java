package org.gradewatch.api.years;

import java.time.LocalDate;

/**
 * One judged sample among a program's years.
 *
 * @param testedOn as given for a past sample; otherwise the middle test date of its pieces, or the day it closed
 * @param affected whether a piece has been voided, restored or corrected since its verdict
 */
public record DatedSample(String sample, LocalDate testedOn, boolean past, boolean affected, YearFigures figures) {

    public boolean misdated() {
        return figures.pieceDates() != null && figures.pieceDates().contradict(testedOn);
    }
}
