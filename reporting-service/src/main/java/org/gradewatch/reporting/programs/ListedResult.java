package org.gradewatch.reporting.programs;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.api.programs.Assessment;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.events.SignOffSubject;
import org.jspecify.annotations.Nullable;

/** An evaluation or a reassessment, as it stands beside the verdicts. */
public record ListedResult(String kind, int number, Assessment judged) {
    /** Newest first, and narrowed as the verdicts are. */
    static List<ListedResult> of(ProgramView program, @Nullable String low, @Nullable String search) {
        String wanted = Objects.requireNonNullElse(search, "").toLowerCase(Locale.ROOT);
        return Stream.concat(
                        numbered("Evaluation", program.results(SignOffSubject.Kind.EVALUATION)),
                        numbered("Reassessment", program.results(SignOffSubject.Kind.REASSESSMENT)))
                .filter(one -> low == null
                        || Boolean.parseBoolean(low) != one.judged.low().isEmpty())
                .filter(one -> String.join(" ", one.judged.samples())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
                .sorted(Comparator.comparing((ListedResult one) -> one.judged.judgedAt())
                        .reversed())
                .toList();
    }

    private static Stream<ListedResult> numbered(String kind, List<Assessment> all) {
        return IntStream.range(0, all.size()).mapToObj(index -> new ListedResult(kind, index + 1, all.get(index)));
    }
}
