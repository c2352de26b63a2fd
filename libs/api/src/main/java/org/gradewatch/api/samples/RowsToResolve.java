package org.gradewatch.api.samples;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Many rejected rows of one sample, to be dismissed or mended together.
 *
 * @param all in place of the ids: every unresolved row, provided that there are this many
 * @param set to mend: the values that every row gets, by field
 */
public record RowsToResolve(
        @Nullable List<Long> ids,
        @Nullable Integer all,
        @Nullable String reason,
        @Nullable Map<String, String> set,
        @Nullable Boolean allowLowStrength) {}
