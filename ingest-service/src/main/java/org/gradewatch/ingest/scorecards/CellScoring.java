package org.gradewatch.ingest.scorecards;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.mills.ScoredCell.Against;
import org.gradewatch.api.mills.ScoredCell.Score;
import org.gradewatch.ingest.scorecards.ScoredRun.Slot;
import org.gradewatch.standards.d1990.comparison.PieceValues;
import org.jspecify.annotations.Nullable;

/** Scores one mill in one cell, and decides how much of the whole a mill's user may see. */
final class CellScoring {
    private static final int FEWEST_OTHER_MILLS = 5;
    private static final MathContext SHOWN_TO_MILLS = new MathContext(3);

    private final String mill;
    private final @Nullable List<String> viewersMills;

    /** @param viewersMills the codes that a mill's user may see; null for the agency's own people */
    CellScoring(String mill, @Nullable List<String> viewersMills) {
        this.mill = mill;
        this.viewersMills = viewersMills;
    }

    List<Score> scores(List<ScoredRun> runs) {
        Map<Slot, List<ScoredRun>> others = new HashMap<>();
        List<ScoredRun> own = new ArrayList<>();
        for (ScoredRun run : runs) {
            if (mill.equals(run.mill())) {
                own.add(run);
            } else if (viewersMills == null || !run.open()) {
                // Watching an open sample's median move would give away each lot as it came in.
                others.computeIfAbsent(run.slot(), slot -> new ArrayList<>()).add(run);
            }
        }
        Map<Slot, List<ScoredRun>> slots = own.stream()
                .collect(Collectors.groupingBy(ScoredRun::slot, () -> new TreeMap<>(Slot.ORDER), Collectors.toList()));
        List<Score> scores = new ArrayList<>();
        slots.forEach((slot, its) -> scores.add(score(
                slot,
                its,
                others.getOrDefault(slot, List.of()),
                own.stream().filter(run -> slot.follows(run.slot())).toList(),
                2 * slots.size())));
        return scores;
    }

    private Score score(Slot slot, List<ScoredRun> own, List<ScoredRun> others, List<ScoredRun> past, int comparisons) {
        PieceValues values = ScoredRun.pooled(own);
        return new Score(
                slot.year(),
                slot.sample(),
                slot.property(),
                values.size(),
                values.survivors(),
                own.stream().mapToInt(ScoredRun::withoutMoisture).sum(),
                Stream.of(own, others, past).flatMap(List::stream).anyMatch(ScoredRun::open),
                values.median().orElseThrow(),
                whole(values, others, comparisons),
                against(values, past, comparisons));
    }

    /** A mill's user gets no count and no p-value, and a median that is rounded, since it may be one piece's value. */
    private @Nullable Against whole(PieceValues own, List<ScoredRun> others, int comparisons) {
        Against whole = against(own, others, comparisons);
        if (whole == null || viewersMills == null) {
            return whole;
        }
        double rounded =
                BigDecimal.valueOf(whole.medianPsi()).round(SHOWN_TO_MILLS).doubleValue();
        return hidesEachMill(others, viewersMills)
                ? new Against(rounded, whole.atLeast(), null, whole.standing())
                : null;
    }

    /** Pieces of no registered mill may all be one mill's, and the user's own other mills hide nothing from them. */
    private static boolean hidesEachMill(List<ScoredRun> others, List<String> viewersMills) {
        Map<String, Integer> pieces = new HashMap<>();
        int unknown = 0;
        for (ScoredRun run : others) {
            if (run.mill() == null) {
                unknown += run.values().size();
            } else if (viewersMills.stream().noneMatch(run.mill()::equalsIgnoreCase)) {
                pieces.merge(run.mill(), run.values().size(), Integer::sum);
            }
        }
        int all = unknown + pieces.values().stream().mapToInt(Integer::intValue).sum();
        return pieces.size() >= FEWEST_OTHER_MILLS && 2L * (Collections.max(pieces.values()) + unknown) <= all;
    }

    private static @Nullable Against against(PieceValues own, List<ScoredRun> runs, int comparisons) {
        PieceValues others = ScoredRun.pooled(runs);
        return others.median()
                .map(median ->
                        new Against(median.psi(), median.atLeast(), others.size(), own.against(others, comparisons)))
                .orElse(null);
    }
}
