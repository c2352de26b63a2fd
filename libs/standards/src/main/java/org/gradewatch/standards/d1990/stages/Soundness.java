package org.gradewatch.standards.d1990.stages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Diagnostic;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The checks that a sample must pass before "no property is low" may be believed. A small or badly measured sample
 * finds no shift whatever the wood is like.
 */
public final class Soundness {
    /** The sample size of X11.2.3 and X11.3.4. */
    public static final int STANDARD_PIECES = 360;

    public static final String JUDGED_IN_TURN = "judged_in_turn";

    static final String TESTED_SINCE_RESPONSE = "tested_since_response";
    private static final String PROPERTIES_TESTED = "properties_tested";

    /** How many pieces of a cell have a property, beside how many should. */
    public record Count(GradeSize cell, Property property, int pieces, int least) {}

    private Soundness() {}

    /** The program's own figure if it has one; otherwise 360, or the baseline's count if that is fewer. */
    public static int leastPieces(@Nullable Integer chosen, int baselinePieces) {
        return chosen != null ? chosen : Math.min(STANDARD_PIECES, baselinePieces);
    }

    /** No reason can stand in for a test that was never made. */
    public static boolean isWaivable(String check) {
        return !check.equals(PROPERTIES_TESTED);
    }

    public static List<Diagnostic> check(
            List<Count> counts, int withoutMoisture, int outsideTemperature, int unresolvedRejections) {
        String untested = counts.stream()
                .filter(count -> count.pieces() == 0)
                .map(count -> count.property().label() + " of " + count.cell())
                .collect(Collectors.joining(", "));
        String tooFew = counts.stream()
                .filter(count -> count.pieces() < count.least())
                .map(count -> count.pieces() + " of " + count.least() + " for "
                        + count.property().label() + " of " + count.cell())
                .collect(Collectors.joining("; "));
        return List.of(
                untested.isEmpty()
                        ? Diagnostic.passed(PROPERTIES_TESTED, "14.2", "Every property in question was measured.")
                        : Diagnostic.failed(PROPERTIES_TESTED, "14.2", "No piece gives " + untested + "."),
                tooFew.isEmpty()
                        ? Diagnostic.passed("enough_pieces", "X11.2.3", "There are enough pieces.")
                        : Diagnostic.failed("enough_pieces", "X11.2.3", "There are too few pieces: " + tooFew + "."),
                none("moisture_recorded", "8.3.3", withoutMoisture, "Pieces with no moisture reading"),
                none(
                        "temperature_in_range",
                        "8.3.2",
                        outsideTemperature,
                        "Pieces tested outside the temperature range"),
                none("rejections_resolved", "14.2", unresolvedRejections, "Rejected rows unresolved at closing"));
    }

    /**
     * Gathers the soundness checks of each cell's comparison. A waiver goes by name, so each comes once,
     * with the worst outcome of any cell.
     */
    public static List<Diagnostic> ofComparisons(Map<GradeSize, List<Diagnostic>> byCell) {
        return byCell.values().stream()
                .flatMap(List::stream)
                .map(Diagnostic::name)
                .distinct()
                .flatMap(name -> Stream.of(Outcome.FAILED, Outcome.NOT_RUN, Outcome.PASSED)
                        .flatMap(outcome -> gathered(byCell, name, outcome).stream())
                        .limit(1))
                .toList();
    }

    private static Optional<Diagnostic> gathered(
            Map<GradeSize, List<Diagnostic>> byCell, String name, Outcome outcome) {
        return byCell.entrySet().stream()
                .flatMap(cell -> cell.getValue().stream()
                        .filter(check -> check.name().equals(name) && check.outcome() == outcome)
                        .map(check -> byCell.size() == 1
                                ? check
                                : Diagnostic.of(
                                        name,
                                        outcome,
                                        check.clause(),
                                        Message.of("{}: {}", cell.getKey(), check.said()))))
                .reduce((first, next) ->
                        Diagnostic.of(name, outcome, first.clause(), Message.of("{} {}", first.said(), next.said())));
    }

    /** The failed check, if a comparison found the baseline's own pieces sent again under another name. */
    public static Optional<Diagnostic> repeatedPieces(List<Diagnostic> ofComparisons) {
        return ofComparisons.stream()
                .filter(check -> check.name().equals("separate_samples"))
                .findFirst();
    }

    /** The names of the checks that failed, as a {@link Finding} takes them. */
    public static List<String> failed(List<Diagnostic> checks) {
        return checks.stream().filter(Diagnostic::blocks).map(Diagnostic::name).toList();
    }

    /** An evaluation shows what the response did only if its pieces were tested afterwards. */
    public static Diagnostic testedSinceResponse(int testedBefore) {
        return none(TESTED_SINCE_RESPONSE, "15.4", testedBefore, "Pieces tested before the response was recorded");
    }

    /** Wood from before a suspicion says nothing about it. */
    public static Diagnostic newerThanSuspicion(List<SampleDates> samples, List<SampleDates> raisedBy) {
        List<Message> flaws = samples.stream()
                .flatMap(sample -> raisedBy.stream().flatMap(raising -> sample.whyNotNewerThan(raising).stream()))
                .toList();
        return flawless(
                "newer_than_suspicion", "14.3", flaws, "The pieces are newer than those that raised the suspicion.");
    }

    /** @param uses a sentence for each earlier version or verdict that rests on the same pieces */
    public static Diagnostic notUsedBefore(List<String> uses) {
        return flawless("not_used_before", "14.2", uses, "No earlier version or verdict rests on these pieces.");
    }

    private static Diagnostic flawless(String name, String clause, List<?> flaws, String otherwise) {
        return flaws.isEmpty()
                ? Diagnostic.passed(name, clause, otherwise)
                : Diagnostic.failed(name, clause, Message.joined(" ", flaws));
    }

    /** A sample that was overtaken by a later one says nothing about the shift which that one found. */
    public static Diagnostic outOfTurn(String laterSample) {
        return Diagnostic.failed(
                JUDGED_IN_TURN,
                "14.3",
                "This sample was held up on its way, and the later sample " + laterSample + " was judged first.");
    }

    private static Diagnostic none(String name, String clause, int count, String what) {
        return count == 0
                ? Diagnostic.passed(name, clause, what + ": none.")
                : Diagnostic.failed(name, clause, what + ": " + count + ".");
    }
}
