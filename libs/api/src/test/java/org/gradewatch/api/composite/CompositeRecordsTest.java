package org.gradewatch.api.composite;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.Json;
import org.gradewatch.standards.d5456.CompositeProperty;
import org.gradewatch.standards.d5456.ControlPoint;
import org.gradewatch.standards.d5456.LotCheck;
import org.gradewatch.standards.d5456.QualificationSettings;
import org.gradewatch.standards.working.Message;
import org.junit.jupiter.api.Test;

class CompositeRecordsTest {
    private static final Instant NOON = Instant.parse("2026-03-03T12:00:00Z");

    @Test
    void aLotKeepsItsResultAtTheTopOfItsJsonAndIsReadBackWhole() {
        var point = new ControlPoint(CompositeProperty.UTS, 2, 4100.5, 3900, 2000, 5500, 4200, 3500.0, true);
        var result = new LotResult(
                "press-7", "L7", 1, NOON, LotCheck.Outcome.HOLD, List.of(point), List.of(), 0, List.of(), null);
        var lot = new Lot("ab12", result, null, false, List.of(), List.of(), List.of());

        assertThat(Json.tree(lot).path("outcome").asText()).isEqualTo("hold");
        assertThat(Json.read(Json.text(lot), Lot.class)).isEqualTo(lot);
    }

    @Test
    void aVersionKeepsItsPublicationAtTheTopOfItsJsonAndIsReadBackWhole() {
        var publication = new ProductVersion.Publication(
                "lvl", 2, "f00d", List.of(), QualificationSettings.DEFAULTS, List.of(), "ann", NOON);
        var version = new ProductVersion(publication, List.of(), null, false, List.of(), List.of(), null, List.of());

        assertThat(Json.tree(version).path("published_by").asText()).isEqualTo("ann");
        assertThat(Json.read(Json.text(version), ProductVersion.class)).isEqualTo(version);
    }

    @Test
    void aChangeOfValueKeepsItsStressesAsData() {
        Message said = new CompositeValueChange(CompositeProperty.MOR_EDGE, 3200.0, null).describe();

        assertThat(said.text())
                .isEqualTo("The design value for edgewise bending strength goes from 3,200 psi to none.");
        assertThat(said.quantities()).containsExactly(Map.entry("old_psi", 3200.0));
    }
}
