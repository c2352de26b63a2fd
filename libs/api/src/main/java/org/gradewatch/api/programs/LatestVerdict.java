package org.gradewatch.api.programs;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.gradewatch.standards.specimens.Property;

/** A program's last verdict in brief, for lists and meters. The p-values are keyed by property. */
public record LatestVerdict(
        String sample, Instant judgedAt, List<Property> low, boolean sound, Map<String, Double> pValues) {}
