package org.gradewatch.events;

import java.util.List;
import java.util.Objects;

/** @param usedBy what rests on the thing in that service, such as "the study pine"; none if it may go */
public record DeletionAnswered(String deletion, String name, String service, List<String> usedBy) implements Event {
    public static final EventType<DeletionAnswered> TYPE =
            new EventType<>("org.gradewatch.deletion-answered.v1", Topic.DELETIONS, DeletionAnswered.class);

    public DeletionAnswered {
        Objects.requireNonNull(deletion, "deletion");
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(service, "service");
        usedBy = List.copyOf(usedBy);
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
