package org.gradewatch.api.samples;

import org.jspecify.annotations.Nullable;

/**
 * An engineer's answer to a request.
 *
 * @param replaces the record that counts now, needed to accept if the piece was replaced after the request was made
 */
public record RequestDecision(String reason, @Nullable String replaces) {}
