package org.gradewatch.monitoring.programs.standing;

import jakarta.inject.Singleton;
import java.util.List;
import org.gradewatch.api.programs.ValueChange;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.baselines.Publications;
import org.gradewatch.monitoring.programs.baselines.ValueChanges;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.working.Message;
import org.jspecify.annotations.Nullable;

/** Finds a program's {@link Caveats} among the published versions. */
@Singleton
public class ProgramCaveats {
    private final HeldVersions versions;

    ProgramCaveats(HeldVersions versions) {
        this.versions = versions;
    }

    public Caveats of(Program program) {
        return of(program, versions.of(program.study()));
    }

    /** For many programs, whose studies' publications were read at once. */
    public Caveats of(Program program, Publications ofStudy) {
        VersionId pinned = program.state().pinned();
        if (pinned == null) {
            return Caveats.NONE;
        }
        return new Caveats(
                ofStudy.latest()
                        .filter(latest -> latest > pinned.version())
                        .map(latest -> Caveats.newerVersion(program, latest, values(program, latest)))
                        .orElse(null),
                untestedApproval(program));
    }

    /** For a program that has its baseline. */
    @Nullable
    Message untestedApproval(Program program) {
        VersionId first =
                program.state().past().formerVersions().stream().findFirst().orElse(program.pinned());
        return Caveats.untestedApproval(
                program, versions.event(first).orElseThrow().cycleStart());
    }

    private List<ValueChange> values(Program program, int latest) {
        return ValueChanges.of(
                program.definition().cell(),
                versions.event(program.pinned()).orElseThrow(),
                versions.event(new VersionId(program.study(), latest)).orElseThrow());
    }
}
