package org.gradewatch.api.sampling;

import java.time.LocalDate;
import java.util.List;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.jspecify.annotations.Nullable;

/**
 * What a sampling plan is drawn from.
 *
 * @param sample the one that will hold the pieces; it need not exist yet
 * @param species leaves out the mills whose entry lists species, and none of these
 * @param reason needed to change anything but the due date once collection has begun
 */
public record SamplingPlanRequest(
        String sample,
        Grade grade,
        NominalSize size,
        int pieces,
        int perMill,
        String seed,
        @Nullable LocalDate dueOn,
        @Nullable List<String> species,
        @Nullable String reason) {}
