package org.gradewatch.api.people;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an admin sets for a person. It replaces all that was set before.
 *
 * @param mills the codes of their mills, for the role mill only
 * @param email where their links are sent
 * @param disabled when absent it stays as it was, so that a change of roles lets nobody back in
 */
public record UserRequest(
        List<String> roles,
        @Nullable List<String> mills,
        @Nullable String email,
        @Nullable Boolean disabled) {}
