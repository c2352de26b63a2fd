package org.gradewatch.reporting.sampling.plans;

import java.util.List;
import org.gradewatch.api.sampling.SamplingPlan;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.standards.d1990.stages.GradeSize;

/**
 * The plans behind a judged sample, for the program's cell.
 *
 * @param known false while ingest does not answer
 */
public record PlansOfSample(List<SamplingPlan> plans, boolean known) {
    public static List<SamplingPlan> require(Clients clients, String sample, GradeSize cell) {
        SamplingClient client = clients.of(SamplingClient.class);
        return ListQuery.all(query -> client.list(query, sample, null)).stream()
                .filter(plan -> cell.equals(new GradeSize(plan.grade(), plan.size())))
                .map(plan -> client.get(plan.name()))
                .toList();
    }

    public static PlansOfSample of(Clients clients, String sample, GradeSize cell) {
        try {
            return new PlansOfSample(require(clients, sample, cell), true);
        } catch (Problem unavailable) {
            return new PlansOfSample(List.of(), false);
        }
    }
}
