package org.gradewatch.standards.d1990;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gradewatch.standards.d1990.internal.Correction;
import org.gradewatch.standards.working.RuleChange;

/** The rules of deriving as they stood at one time. Earlier ones serve only to reproduce what was published under them. */
public final class Rules {
    private static final List<Correction> CORRECTIONS = List.of(Correction.values());
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");

    public static final Rules TODAY = new Rules(CORRECTIONS.size());

    private final int correctionsMade;

    private Rules(int correctionsMade) {
        this.correctionsMade = correctionsMade;
    }

    /** Those of a release such as 0.1.0. */
    public static Rules ofRelease(String release) {
        return new Rules((int) CORRECTIONS.stream()
                .filter(correction -> Arrays.compare(numbers(correction.change().since()), numbers(release)) <= 0)
                .count());
    }

    private static int[] numbers(String release) {
        return NUMBER.matcher(release)
                .results()
                .map(MatchResult::group)
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    /** The first correction that these rules lack; empty for today's. */
    public Optional<RuleChange> nextChange() {
        return CORRECTIONS.stream().skip(correctionsMade).findFirst().map(Correction::change);
    }

    /** These rules with {@link #nextChange} made. */
    public Rules next() {
        return new Rules(Math.min(correctionsMade + 1, CORRECTIONS.size()));
    }
}
