package org.gradewatch.files.internal.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gradewatch.files.internal.survey.ResultTally.Match;
import org.gradewatch.files.internal.survey.ResultTally.Statistic;
import org.jspecify.annotations.Nullable;

/** A tally of each result of some set of pieces. A row's figures are keyed by their field and unit. */
public final class Tallies {
    private final Map<String, ResultTally> byResult = new HashMap<>();

    public void add(Map<String, Figure> figures) {
        figures.forEach((key, figure) ->
                byResult.computeIfAbsent(key, absent -> new ResultTally()).add(figure));
    }

    public long count() {
        return byResult.values().stream().mapToLong(ResultTally::count).max().orElse(0);
    }

    boolean isFiner(Map<String, Figure> figures) {
        for (Map.Entry<String, Figure> figure : figures.entrySet()) {
            ResultTally tally = byResult.get(figure.getKey());
            if (tally != null && tally.isFiner(figure.getValue())) {
                return true;
            }
        }
        return false;
    }

    /** Null unless every figure is a statistic. Results follow from each other, so only the best match counts. */
    public @Nullable Match match(Map<String, Figure> figures) {
        List<Match> matches = new ArrayList<>();
        for (Map.Entry<String, Figure> figure : figures.entrySet()) {
            ResultTally tally = byResult.get(figure.getKey());
            Match match = tally == null ? null : tally.match(figure.getValue());
            if (match == null) {
                return null;
            }
            matches.add(match);
        }
        return matches.stream().min(Comparator.comparingDouble(Match::chance)).orElse(null);
    }

    /** How likely pieces are to pass for as many different statistics as these rows do; 1 if none of them tells. */
    public double chanceOf(List<Map<String, Figure>> rows) {
        Map<Statistic, Double> chances = new HashMap<>();
        rows.stream()
                .map(this::match)
                .filter(Objects::nonNull)
                .forEach(match -> chances.merge(match.statistic(), match.chance(), Math::min));
        return chances.keySet().equals(Set.of(Statistic.OTHER))
                ? 1
                : chances.values().stream().reduce(1.0, (one, other) -> one * other);
    }
}
