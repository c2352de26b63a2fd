package org.gradewatch.standards.d1990.internal.adjusting;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.gradewatch.standards.d1990.Concern;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Step;
import org.jspecify.annotations.Nullable;

/** What adjusting one piece leaves behind: always its concerns, and its steps only when someone asked for them. */
public final class Trail {
    private final Set<Concern> concerns = EnumSet.noneOf(Concern.class);
    private final @Nullable List<Step> steps;

    private Trail(@Nullable List<Step> steps) {
        this.steps = steps;
    }

    public static Trail quiet() {
        return new Trail(null);
    }

    public static Trail withSteps() {
        return new Trail(new ArrayList<>());
    }

    void step(Supplier<Step> step) {
        if (steps != null) {
            steps.add(step.get());
        }
    }

    void note(String clause, String description) {
        if (steps != null) {
            steps.add(Step.of(clause, description));
        }
    }

    void concern(Concern concern, String clause, Message description) {
        concerns.add(concern);
        step(() -> Step.of(clause, description));
    }

    void concern(Concern concern, String clause, String description) {
        concerns.add(concern);
        note(clause, description);
    }

    public Set<Concern> concerns() {
        return concerns;
    }

    public List<Step> steps() {
        return steps == null ? List.of() : List.copyOf(steps);
    }
}
