package org.gradewatch.reports.monitoring;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.sampling.SamplingPlan;
import org.gradewatch.api.years.Timeline;
import org.gradewatch.standards.d1990.comparison.Comparison;
import org.gradewatch.standards.d1990.comparison.Trend;
import org.jspecify.annotations.Nullable;

/**
 * All that a monitoring report prints. A comparison of files has no trends and no history.
 *
 * @param facts which samples were compared and what followed, by label, in reading order
 * @param warnings what a reader must know before relying on the verdict
 * @param published whether the design values beside the sample's are published ones, or derived from the baseline
 * @param history oldest first
 */
public record Findings(
        Map<String, String> facts,
        List<String> warnings,
        Comparison comparison,
        boolean published,
        List<Trend> trends,
        List<Happening> history,
        @Nullable Timeline years,
        List<SamplingPlan> plans) {

    public Findings(
            Map<String, String> facts,
            List<String> warnings,
            Comparison comparison,
            boolean published,
            List<Trend> trends,
            List<Happening> history) {
        this(facts, warnings, comparison, published, trends, history, null, List.of());
    }

    /** One entry of a program's history. */
    public record Happening(
            int number,
            Instant at,
            String stage,
            String summary,
            @Nullable String by,
            @Nullable String reason) {}
}
