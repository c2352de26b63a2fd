package org.gradewatch.api.programs;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.signoffs.SignOff;
import org.gradewatch.events.Amendment;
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
 * @param madeBy who submitted its samples or published its version, and who waived a check or accepted a shortfall
 * @param effect like the two components after it, worked out when the result is read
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
        List<Amendment> affectedBy,
        List<CheckWaiver> waivers,
        @Nullable String softwareVersion,
        @Nullable Effect effect,
        List<String> madeBy,
        List<SignOff> signOffs)
        implements Judged {

    /** What became of the move of stage that a result calls for. */
    public enum Effect {
        /** It is inconclusive, and calls for none. */
        NONE,
        AWAITS_SIGN_OFF,
        /** An engineer took another course while it waited. */
        SET_ASIDE,
        APPLIED
    }

    public Assessment {
        madeBy = Objects.requireNonNullElse(madeBy, List.of());
        signOffs = Objects.requireNonNullElse(signOffs, List.of());
    }

    /** As it is judged and stored. */
    public Assessment(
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
            List<Amendment> affectedBy,
            List<CheckWaiver> waivers,
            @Nullable String softwareVersion) {
        this(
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
                revisedTo,
                values,
                diagnostics,
                affected,
                affectedBy,
                waivers,
                softwareVersion,
                null,
                List.of(),
                List.of());
    }

    /** A move that was not made does not show as made. */
    public Assessment with(Effect since, List<String> makers, List<SignOff> given) {
        boolean moved = since == Effect.APPLIED;
        return new Assessment(
                samples,
                study,
                version,
                judgedAt,
                stageBefore,
                moved ? stageAfter : stageBefore,
                outcome,
                low,
                cells,
                offered,
                moved ? revisedTo : null,
                values,
                diagnostics,
                affected,
                affectedBy,
                waivers,
                softwareVersion,
                since,
                makers,
                given);
    }

    public boolean settled() {
        return effect != Effect.NONE;
    }
}
