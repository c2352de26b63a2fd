package org.gradewatch.monitoring.verdicts;

import java.time.Instant;
import java.util.List;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.monitoring.versions.ValueChange;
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
        List<Waiver> waivers,
        @Nullable String softwareVersion) {

    Assessment with(Remarks remarks) {
        List<Diagnostic> checks = remarks.markWaived(diagnostics);
        boolean adopted = checks.stream()
                .noneMatch(check -> check.blocks() && !check.name().equals(Inputs.VOIDED_SPECIMENS));
        return new Assessment(
                samples,
                study,
                version,
                judgedAt,
                stageBefore,
                stageAfter,
                outcome,
                low,
                cells,
                offered,
                revisedTo == null && adopted ? offered : revisedTo,
                values,
                checks,
                !remarks.voids().isEmpty(),
                remarks.voids(),
                remarks.waivers(),
                softwareVersion);
    }
}
