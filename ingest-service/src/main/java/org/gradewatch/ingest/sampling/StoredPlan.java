package org.gradewatch.ingest.sampling;

import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.api.sampling.SamplingPlan.Collected;
import org.gradewatch.api.sampling.SamplingPlan.Replacement;
import org.gradewatch.api.sampling.SamplingPlan.Revision;
import org.gradewatch.api.sampling.SamplingPlanRequest;
import org.gradewatch.standards.d1990.sampling.Draw;
import org.jspecify.annotations.Nullable;

/** A plan as it is stored. The draw never changes: replacements are kept beside it. */
record StoredPlan(
        String name,
        SamplingPlanRequest asked,
        Instant drawnAt,
        Draw draw,
        Map<String, Collected> collections,
        List<Replacement> replacements,
        List<Revision> revisions) {

    /** What each mill is to give now. */
    Map<String, Integer> shares() {
        Map<String, Integer> shares = new LinkedHashMap<>();
        draw.mills().forEach(share -> shares.put(share.mill(), share.pieces()));
        for (Replacement moved : replacements) {
            shares.merge(moved.mill(), -moved.pieces(), Integer::sum);
            shares.merge(moved.replacedBy(), moved.pieces(), Integer::sum);
        }
        return shares;
    }

    List<String> species() {
        return Objects.requireNonNullElse(asked.species(), List.of());
    }

    Set<String> replaced() {
        return replacements.stream().map(Replacement::mill).collect(Collectors.toSet());
    }

    @Nullable
    Integer collectedAt(String mill) {
        Collected collected = collections.get(mill);
        return collected == null ? null : collected.pieces();
    }

    /** Absent while nothing is recorded at any of them. */
    @Nullable
    Integer collectedAt(Collection<String> mills) {
        return mills.stream()
                .map(this::collectedAt)
                .filter(Objects::nonNull)
                .reduce(Integer::sum)
                .orElse(null);
    }

    StoredPlan with(String mill, Collected collected) {
        Map<String, Collected> more = new TreeMap<>(collections);
        more.put(mill, collected);
        return new StoredPlan(name, asked, drawnAt, draw, more, replacements, revisions);
    }

    StoredPlan with(Replacement replacement) {
        List<Replacement> more =
                Stream.concat(replacements.stream(), Stream.of(replacement)).toList();
        return new StoredPlan(name, asked, drawnAt, draw, collections, more, revisions);
    }
}
