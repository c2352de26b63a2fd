package org.gradewatch.reporting.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gradewatch.api.programs.HistoryEntry;
import org.gradewatch.api.programs.Verdict;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.programs.ProgramsClient;
import org.gradewatch.standards.d1990.stages.Stage;

/**
 * The part of a program's history that bears on one verdict. A series that has run for years has thousands of entries.
 *
 * @param entries oldest first
 */
record HistoryExcerpt(List<HistoryEntry> entries, int total) {
    private static final int MOST_ON_EACH_SIDE = 100;

    /** What led up to the verdict, and what followed until another sample was judged in plain monitoring. */
    static HistoryExcerpt around(Verdict verdict, String program, ProgramsClient programs) {
        HistoryEntry own =
                ListQuery.all(query -> programs.history(program, "oldest", query, null, verdict.sample())).stream()
                        .filter(entry -> entry.at().equals(verdict.judgedAt()))
                        .findFirst()
                        .orElseThrow();
        int first = Math.max(1, own.number() + 1 - MOST_ON_EACH_SIDE);
        var near = new ListQuery(
                null, null, String.valueOf(first - 1), String.valueOf(own.number() + 1 - first + MOST_ON_EACH_SIDE));
        List<HistoryEntry> entries = new ArrayList<>();
        for (HistoryEntry entry :
                programs.history(program, "oldest", near, null, null).items()) {
            boolean testsAnother =
                    !entry.testedSamples().isEmpty() && !entry.testedSamples().contains(verdict.sample());
            if (entry.number() > own.number()
                    && testsAnother
                    && entries.get(entries.size() - 1).stage() == Stage.MONITORING) {
                break;
            }
            entries.add(entry);
        }
        return new HistoryExcerpt(
                entries,
                programs.history(program, "newest", ListQuery.first(1), null, null)
                        .items()
                        .get(0)
                        .number());
    }

    /** Empty if nothing is left out. */
    Optional<String> extent() {
        return entries.size() == total
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "Entries %,d to %,d of %,d, around this verdict. The program's History page has them all.",
                        entries.get(0).number(),
                        entries.get(entries.size() - 1).number(),
                        total));
    }
}
