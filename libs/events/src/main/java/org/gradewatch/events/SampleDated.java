package org.gradewatch.events;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Objects;

/** An engineer gave a program's past sample its day of testing. Of several for one sample, the latest given holds. */
public record SampleDated(String program, String sample, LocalDate testedOn, Instant datedAt) implements Event {
    public static final EventType<SampleDated> TYPE =
            new EventType<>("org.gradewatch.sample-dated.v1", Topic.VERDICTS, SampleDated.class);

    public SampleDated {
        Objects.requireNonNull(sample, "sample");
        Objects.requireNonNull(testedOn, "tested_on");
        Objects.requireNonNull(datedAt, "dated_at");
    }

    @Override
    public EventType<?> eventType() {
        return TYPE;
    }

    @Override
    public String key() {
        return program;
    }
}
