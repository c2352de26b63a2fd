package org.gradewatch.events;

import java.util.List;
import java.util.Objects;

/**
 * The owner of a thing asks who uses it, and later says whether it was deleted. Each deletion ends once.
 *
 * @param samples those whose pieces go with it; their names are never used again
 */
public record DeletionStep(String deletion, Thing thing, String name, List<String> samples, Phase phase)
        implements Event {
    public static final EventType<DeletionStep> TYPE =
            new EventType<>("org.gradewatch.deletion-step.v1", Topic.DELETIONS, DeletionStep.class);

    public enum Thing {
        SAMPLE,
        SERIES,
        STUDY;

        /** A regular expression for the sample's name, or for every name that the series gives or would give. */
        public String samplePattern(String name) {
            return "^" + name.replaceAll("[^A-Za-z0-9]", "\\\\$0") + (this == SERIES ? "\\.[0-9]+$" : "$");
        }
    }

    public enum Phase {
        ASKED,
        CALLED_OFF,
        DONE
    }

    public DeletionStep {
        Objects.requireNonNull(deletion, "deletion");
        Objects.requireNonNull(thing, "thing");
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(phase, "phase");
        samples = List.copyOf(samples);
    }

    public DeletionStep in(Phase next) {
        return new DeletionStep(deletion, thing, name, samples, next);
    }

    public String samplePattern() {
        return thing.samplePattern(name);
    }

    @Override
    public EventType<?> eventType() {
        return TYPE;
    }

    @Override
    public String key() {
        return name;
    }
}
