package org.gradewatch.ingest.sampling;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gradewatch.api.mills.Mill;
import org.gradewatch.api.mills.MillMatcher;
import org.gradewatch.api.sampling.SamplingPlan;
import org.gradewatch.api.sampling.SamplingPlan.PlannedMill;
import org.gradewatch.api.sampling.SamplingPlan.PlannedRegion;
import org.gradewatch.api.sampling.SamplingPlan.Unplanned;
import org.gradewatch.api.sampling.SamplingPlanRequest;
import org.gradewatch.api.sampling.SamplingState;
import org.gradewatch.ingest.archive.JsonColumn;
import org.gradewatch.ingest.mills.Mills;
import org.gradewatch.ingest.samples.Sample;
import org.gradewatch.ingest.samples.Samples;
import org.gradewatch.platform.database.Sql;
import org.gradewatch.standards.d1990.sampling.Draw;
import org.gradewatch.standards.d1990.sampling.MillDraw;
import org.gradewatch.standards.d1990.sampling.Producer;

/** Holds a plan against the pieces of its sample. */
@Singleton
class PlanProgress {
    private static final String ARRIVED = """
            select mill, count(*) as received, count(*) filter (where grade = lower(?) and size = ?) as tested
            from (select %s as mill, lower(%s) as grade, %s as size from specimen s where source_id = ? and place = ?
                and not exists (select from void v
                    where (v.source_id, v.place, v.specimen_id) = (s.source_id, s.place, s.specimen_id)) offset 0) pieces
            group by mill order by mill""".formatted(
            JsonColumn.value("data", "mill"), JsonColumn.value("data", "grade"), JsonColumn.value("data", "size"));

    private final Sql sql;
    private final Samples samples;
    private final Mills mills;
    private final SamplingPlans plans;

    private record Arrived(int received, int tested) {
        static final Arrived NONE = new Arrived(0, 0);

        Arrived plus(Arrived more) {
            return new Arrived(received + more.received, tested + more.tested);
        }
    }

    PlanProgress(Sql sql, Samples samples, Mills mills, SamplingPlans plans) {
        this.sql = sql;
        this.samples = samples;
        this.mills = mills;
        this.plans = plans;
    }

    SamplingPlan of(StoredPlan plan) {
        SamplingPlanRequest asked = plan.asked();
        Sample sample = samples.find(asked.sample()).orElse(null);
        List<Producer> producers = plans.registerOf(plan.name()).producers();
        List<Mill> register = mills.all();
        Map<String, String> names = new HashMap<>();
        producers.forEach(mill -> names.put(mill.mill(), mill.mill()));
        register.forEach(mill -> names.put(mill.code(), mill.name()));
        Map<String, Arrived> arrived = sample == null ? Map.of() : arrived(sample, asked, new MillMatcher(register));
        List<PlannedMill> planned = planned(plan, producers, names, arrived);
        return new SamplingPlan(
                plan.name(),
                asked.sample(),
                asked.grade(),
                asked.size(),
                asked.pieces(),
                asked.perMill(),
                asked.seed(),
                asked.dueOn(),
                plan.species(),
                SamplingState.of(sample != null && sample.closed(), asked.dueOn(), plans.today()),
                (sample != null && sample.count() > 0)
                        || !plan.collections().isEmpty()
                        || !plan.replacements().isEmpty(),
                plan.drawnAt(),
                producers.size(),
                plan.draw().regions().stream()
                        .map(share -> region(share, plan, planned))
                        .toList(),
                planned,
                unplanned(plan, names.keySet(), arrived),
                plan.replacements(),
                plan.revisions());
    }

    /** By code. A mill that the register does not know is under its spelling, and no mill under "". */
    private Map<String, Arrived> arrived(Sample sample, SamplingPlanRequest asked, MillMatcher matcher) {
        Map<String, Arrived> arrived = new TreeMap<>();
        sql.forEach(
                ARRIVED,
                row -> {
                    String written = Objects.requireNonNullElse(row.textOrNull("mill"), "");
                    arrived.merge(
                            matcher.codeOf(written).orElse(written),
                            new Arrived(row.integer("received"), row.integer("tested")),
                            Arrived::plus);
                },
                asked.grade().name(),
                asked.size().toString(),
                sample.sourceId(),
                sample.place());
        return arrived;
    }

    private static List<PlannedMill> planned(
            StoredPlan plan, List<Producer> producers, Map<String, String> names, Map<String, Arrived> arrived) {
        Map<String, String> regions = producers.stream().collect(Collectors.toMap(Producer::mill, Producer::region));
        var order = new MillDraw(producers, plan.asked().seed());
        Set<String> replaced = plan.replaced();
        List<PlannedMill> planned = new ArrayList<>();
        plan.shares().forEach((mill, pieces) -> {
            Arrived its = arrived.getOrDefault(mill, Arrived.NONE);
            planned.add(new PlannedMill(
                    mill,
                    names.getOrDefault(mill, mill),
                    Objects.requireNonNull(regions.get(mill)),
                    pieces,
                    plan.collections().get(mill),
                    its.received(),
                    its.tested(),
                    replaced.contains(mill),
                    replaced.contains(mill)
                            ? null
                            : order.nextAfter(mill, replaced).orElse(null)));
        });
        planned.sort(Comparator.comparing(PlannedMill::region));
        return planned;
    }

    private static PlannedRegion region(Draw.RegionShare share, StoredPlan plan, List<PlannedMill> planned) {
        List<PlannedMill> its = planned.stream()
                .filter(mill -> mill.region().equals(share.region()))
                .toList();
        return new PlannedRegion(
                share.region(),
                share.pieces(),
                plan.collectedAt(its.stream().map(PlannedMill::mill).toList()),
                its.stream().mapToInt(PlannedMill::received).sum(),
                its.stream().mapToInt(PlannedMill::tested).sum());
    }

    /** With the mills that were collected at before the plan was drawn again. */
    private static List<Unplanned> unplanned(StoredPlan plan, Set<String> codes, Map<String, Arrived> arrived) {
        Set<String> others = new TreeSet<>(arrived.keySet());
        others.addAll(plan.collections().keySet());
        others.removeAll(plan.shares().keySet());
        return others.stream()
                .map(mill -> new Unplanned(
                        mill.isEmpty() ? null : mill,
                        codes.contains(mill),
                        arrived.getOrDefault(mill, Arrived.NONE).tested(),
                        plan.collectedAt(mill)))
                .filter(mill -> mill.tested() > 0 || mill.collected() != null)
                .toList();
    }
}
