package org.gradewatch.tokens;

import java.time.Instant;
import java.util.List;

/** What a token lets its holder do. The samples and series matter for the rig role only, and the mills for a mill's. */
public record Grant(
        String name,
        List<String> roles,
        List<String> samples,
        List<String> series,
        List<String> mills,
        Instant expiresAt) {
    public static final String SAMPLES_CLAIM = "samples";
    public static final String SERIES_CLAIM = "series";
    public static final String MILLS_CLAIM = "mills";

    public Grant {
        for (String role : roles) {
            if (!Roles.ALL.contains(role)) {
                throw new IllegalArgumentException(
                        "\"" + role + "\" is not a role: use " + String.join(", ", Roles.ALL));
            }
        }
        if (roles.contains(Roles.RIG) && samples.isEmpty() && series.isEmpty()) {
            throw new IllegalArgumentException("a rig's token must name the samples or series that it may send to");
        }
        roles = List.copyOf(roles);
        samples = List.copyOf(samples);
        series = List.copyOf(series);
        mills = List.copyOf(mills);
    }

    public Grant(String name, String role, List<String> samples, List<String> series, Instant expiresAt) {
        this(name, List.of(role), samples, series, List.of(), expiresAt);
    }
}
