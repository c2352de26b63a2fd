package org.gradewatch.api.sampling;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gradewatch.api.Editable;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.jspecify.annotations.Nullable;

/**
 * Which mills give how many pieces for one sample, and how far that has come.
 *
 * @param pieces as asked for; the mills give that many, rounded up to whole lots
 * @param begun whether a collection or a replacement is recorded, or the sample holds a piece
 * @param drawnFrom how many of the register's mills stood in the draw
 * @param mills those drawn, in order, and within each region those that replace one
 * @param revisions changes made after collection had begun
 */
public record SamplingPlan(
        String name,
        String sample,
        Grade grade,
        NominalSize size,
        int pieces,
        int perMill,
        String seed,
        @Nullable LocalDate dueOn,
        List<String> species,
        SamplingState state,
        boolean begun,
        Instant drawnAt,
        int drawnFrom,
        List<PlannedRegion> regions,
        List<PlannedMill> mills,
        List<Unplanned> unplanned,
        List<Replacement> replacements,
        List<Revision> revisions)
        implements Editable {

    public record PlannedRegion(
            String region, int pieces, @Nullable Integer collected, int received, int tested) {}

    /**
     * @param received its pieces in the sample that are not void
     * @param tested those of them that have the plan's grade and size
     * @param next the mill that would replace it; absent if it cannot be replaced
     */
    public record PlannedMill(
            String mill,
            String name,
            String region,
            int pieces,
            @Nullable Collected collected,
            int received,
            int tested,
            boolean replaced,
            @Nullable String next) {
        public int missing() {
            return Math.max(0, pieces - tested);
        }

        /** A tested piece was collected, whether or not that was recorded. */
        public int uncollected() {
            return Math.max(0, pieces - Math.max(tested, collected == null ? 0 : collected.pieces()));
        }
    }

    public record Collected(
            int pieces, LocalDate collectedOn, @Nullable String note, String by) {}

    /**
     * Pieces of the plan's grade and size from a mill that it does not name.
     *
     * @param mill its code if it is registered, and else as the pieces write it; absent if they name none
     */
    public record Unplanned(
            @Nullable String mill,
            boolean registered,
            int tested,
            @Nullable Integer collected) {}

    /** @param pieces those that the mill had not yet given */
    public record Replacement(String mill, String replacedBy, int pieces, String reason, String by, Instant at) {}

    public record Revision(SamplingPlanRequest before, String reason, String by, Instant at) {}

    @Override
    public SamplingPlanRequest editable() {
        return new SamplingPlanRequest(sample, grade, size, pieces, perMill, seed, dueOn, species, null);
    }

    public Optional<PlannedMill> mill(String code) {
        return mills.stream().filter(mill -> mill.mill().equals(code)).findFirst();
    }

    public int planned() {
        return mills.stream().mapToInt(PlannedMill::pieces).sum();
    }

    public @Nullable Integer collected() {
        return regions.stream()
                .map(PlannedRegion::collected)
                .filter(Objects::nonNull)
                .reduce(Integer::sum)
                .orElse(null);
    }

    public int tested() {
        return mills.stream().mapToInt(PlannedMill::tested).sum();
    }

    /** One mill's surplus does not make up for another's shortfall. */
    public int missing() {
        return mills.stream().mapToInt(PlannedMill::missing).sum();
    }

    /** Of the mills that the register does not know, and of pieces that name none. */
    public int testedWithoutCode() {
        return unplanned.stream()
                .filter(mill -> !mill.registered())
                .mapToInt(Unplanned::tested)
                .sum();
    }

    public List<PickList> pickLists() {
        return mills.stream()
                .filter(mill -> mill.pieces() > 0)
                .map(mill -> new PickList(
                        name,
                        mill.mill(),
                        mill.name(),
                        species,
                        grade,
                        size,
                        dueOn,
                        mill.pieces(),
                        mill.collected() == null ? null : mill.collected().pieces(),
                        state == SamplingState.FINISHED))
                .toList();
    }
}
