package org.gradewatch.monitoring.programs.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import org.gradewatch.api.programs.ValueChange;
import org.gradewatch.events.Json;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.working.Message;
import org.junit.jupiter.api.Test;

class GroundsTest {
    private static final GradeSize CELL = new GradeSize(Grade.NO_2, new NominalSize(2, 4));
    private static final Grounds REVISED = new Grounds(
            List.of(), List.of(), List.of(new ValueChange(CELL.grade(), CELL.size(), "Fb", 1500, 1200, -20.0)));

    @Test
    void revisedValuesStayDataAndReadAsTheyDid() {
        Message said = REVISED.valuesInWords(CELL).findFirst().orElseThrow();
        assertThat(said.text()).isEqualTo("Dry values of No.2 2x4, old → new: Fb 1,500 psi → 1,200 psi.");
        assertThat(said.quantities()).containsOnly(entry("old_psi", 1500.0), entry("new_psi", 1200.0));
    }

    @Test
    void anAlertsFiguresKeepTheKeysAndWholeNumbersOfTheFirstRelease() {
        assertThat(Json.text(REVISED.revisions())).isEqualTo("""
                [{"grade":"No.2","size":"2x4","value":"Fb","old_psi":1500,"new_psi":1200,"change_pct":-20.0}]""");
    }
}
