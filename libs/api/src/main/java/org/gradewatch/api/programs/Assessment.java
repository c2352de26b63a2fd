package org.gradewatch.api.programs;

import java.time.Instant;
import java.util.List;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.working.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * An evaluation (D1990 15.4) or a reassessment (16.1.1): several samples and cells against the pinned version. The
 * components that a {@link Verdict} has too mean the same.
 *
 * @param offered with {@code values}, the version that a reassessment tested
 * @param revisedTo that version, once the program has moved to it, at once or by waivers
 */
public record Assessment(
        List<String> samples,
        String study,
        int version,
        Instant judgedAt,
        Stage stageBefore,
        Stage stageAfter,
        String outcome,
        List<Property> low,
        List<CellResult> cells,
        @Nullable VersionId offered,
        @Nullable VersionId revisedTo,
        List<ValueChange> values,

        List<Diagnostic> diagnostics,
        boolean affected,
        List<SpecimenVoided> affectedBy,
        List<CheckWaiver> waivers,
        @Nullable String softwareVersion)
        implements Judged {}
