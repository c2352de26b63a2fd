package org.gradewatch.api.groups;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** @param programs those to move; absent for all of the group's that are on another version */
public record MoveRequest(
        String study,
        int version,
        @Nullable List<String> programs,
        @Nullable String reason) {}
