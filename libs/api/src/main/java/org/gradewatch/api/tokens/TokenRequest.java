package org.gradewatch.api.tokens;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A token to issue.
 *
 * @param name who or what holds it; recorded beside everything done with it
 * @param days how long it lasts; a year if absent
 * @param mills the codes of its mills, for the role mill only
 */
public record TokenRequest(
        String name,
        String role,
        @Nullable List<String> samples,
        @Nullable List<String> series,
        @Nullable Integer days,
        @Nullable List<String> mills) {}
