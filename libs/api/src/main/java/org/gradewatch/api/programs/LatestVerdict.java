package org.gradewatch.api.programs;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.gradewatch.standards.specimens.Property;
import org.jspecify.annotations.Nullable;

/** A program's last verdict in brief, for lists and meters. The p-values are keyed by property. {@code adviceWarns} is present if advice alone was given. */
public record LatestVerdict(
        String sample,
        Instant judgedAt,
        List<Property> low,
        boolean sound,
        Map<String, Double> pValues,
        @Nullable List<Property> adviceWarns) {}
