package org.gradewatch.monitoring.programs.standing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.standards.d1990.stages.Finding;
import org.gradewatch.standards.d1990.stages.ProgramState;
import org.gradewatch.standards.d1990.stages.StageEvent;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.junit.jupiter.api.Test;

class CaveatsTest {
    private static final LocalDate VERSIONS_APPROVAL = LocalDate.parse("2019-05-01");
    private static final LocalDate TODAY = LocalDate.parse("2020-06-01");
    private static final Instant NOW = Instant.parse("2020-06-01T00:00:00Z");

    @Test
    void aSetUpThatPutsTheStartOfTheCycleOffIsMarked() {
        assertThat(Caveats.untestedApproval(startedOn(TODAY), VERSIONS_APPROVAL))
                .asString()
                .contains("2020-06-01", "had passed the required checks");
        assertThat(Caveats.untestedApproval(startedOn(VERSIONS_APPROVAL), VERSIONS_APPROVAL))
                .isNull();
        assertThat(Caveats.untestedApproval(startedOn(VERSIONS_APPROVAL.minusYears(1)), VERSIONS_APPROVAL))
                .isNull();
    }

    @Test
    void aNewerVersionHidesNoSuspectedShift() {
        Program quiet = startedOn(TODAY);
        var low = new Finding(List.of("s"), List.of(Property.MOR), List.of(), false);
        Program confirming = quiet.with("pine", quiet.state().after(new StageEvent.ActionLevelReached(low), NOW));

        ProgramStanding standing = ProgramStanding.of(
                confirming, new Caveats(Caveats.newerVersion(confirming, 2, List.of()), null), TODAY);

        assertThat(standing.status().text())
                .startsWith("A shift in MOR is suspected. Version 2 of pine is now the latest");
        assertThat(standing.nextStep()).startsWith("Test a second sample").endsWith("once it is back in monitoring.");
    }

    private static Program startedOn(LocalDate day) {
        var definition = new ProgramDefinition(
                "pine", Grade.NO_2, new NominalSize(2, 4), List.of(Property.MOR), null, null, null, null, null, day);
        ProgramState state = ProgramState.NEW.after(new StageEvent.BaselinePinned(new VersionId("pine", 1), day), NOW);
        return new Program("watch", definition, NOW, "pine", state, 1, 0, null, null, null);
    }
}
