package org.gradewatch.api.sampling;

import java.time.LocalDate;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.jspecify.annotations.Nullable;

/**
 * A sampling plan in a list.
 *
 * @param collected absent while none is recorded
 * @param inSample the sample's pieces that are not void, of any mill and cell
 */
public record SamplingSummary(
        String name,
        String sample,
        Grade grade,
        NominalSize size,
        @Nullable LocalDate dueOn,
        SamplingState state,
        int planned,
        @Nullable Integer collected,
        int inSample) {}
