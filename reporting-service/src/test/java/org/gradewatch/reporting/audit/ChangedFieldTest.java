package org.gradewatch.reporting.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d5456.QualificationSettings;
import org.junit.jupiter.api.Test;

class ChangedFieldTest {
    @Test
    void aProductsChangedSettingsAreNamedInTheReadersUnits() {
        var before = QualificationSettings.builder()
                .product("LVL")
                .baseDepthIn(10.0)
                .plant("north_1")
                .build();
        var after = QualificationSettings.builder()
                .product("LVL")
                .baseDepthIn(5.0)
                .depthsIn(List.of(5.0, 10.0))
                .build();

        assertThat(ChangedField.ofRecords(before, after, StressUnit.MPA))
                .containsExactly(
                        new ChangedField("Base depth", "254 mm", "127 mm"),
                        new ChangedField("Plant", "north_1", null),
                        new ChangedField("Depths", null, "127 mm, 254 mm"));
    }
}
