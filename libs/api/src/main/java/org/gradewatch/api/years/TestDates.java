package org.gradewatch.api.years;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.standards.d1990.stages.Stages;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/**
 * The days on which a sample's pieces say that they were tested.
 *
 * @param middle the median day, which stands for the sample: one mistyped year does not move it
 */
public record TestDates(LocalDate first, LocalDate middle, LocalDate last) {

    /** A sample takes months to test, and no longer. */
    private static final int YEARS_UNTIL_OLD = 1;

    /** Null if no piece has a date. */
    public static @Nullable TestDates of(Collection<LocalDate> days) {
        List<LocalDate> sorted = days.stream().sorted().toList();
        return sorted.isEmpty()
                ? null
                : new TestDates(sorted.get(0), sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1));
    }

    public static @Nullable TestDates ofPieces(List<Specimen> pieces) {
        return of(pieces.stream()
                .flatMap(piece -> Stream.ofNullable(piece.testedAt()))
                .map(Stages::dayOf)
                .toList());
    }

    public boolean areOldOn(LocalDate today) {
        return middle.isBefore(today.minusYears(YEARS_UNTIL_OLD));
    }

    /** Whether a date given for the sample is over a year from all of these. */
    public boolean contradict(LocalDate day) {
        return day.isBefore(first.minusYears(YEARS_UNTIL_OLD)) || day.isAfter(last.plusYears(YEARS_UNTIL_OLD));
    }
}
