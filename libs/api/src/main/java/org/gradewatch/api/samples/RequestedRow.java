package org.gradewatch.api.samples;

import java.util.Map;
import org.gradewatch.standards.specimens.Specimen;
import org.jspecify.annotations.Nullable;

/**
 * A row that would change what its sender may not change.
 *
 * @param sent its cells as they came
 * @param replaces the specimen that it would void
 * @param corrects the rejected row that it would resolve
 * @param cause why it needs an engineer
 * @param note the sender's reason, if there was one
 */
public record RequestedRow(
        Specimen specimen,
        Map<String, String> sent,
        @Nullable String replaces,
        @Nullable Long corrects,
        String cause,
        @Nullable String note) {}
