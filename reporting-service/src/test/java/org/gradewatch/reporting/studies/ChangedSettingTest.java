package org.gradewatch.reporting.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.GradeDefinition;
import org.gradewatch.standards.d245.ClearStrength;
import org.gradewatch.standards.d245.ClearWood;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.statistics.PointEstimateRule;
import org.junit.jupiter.api.Test;

class ChangedSettingTest {
    private static final DerivationSettings USUAL = DerivationSettings.DEFAULTS;

    // 144 in. is 3657.6 mm, and by NIST SP 811 522 psi is 3.59906 MPa.
    @Test
    void aSettingIsNamedPlainlyAndShownInTheReadersUnits() {
        DerivationSettings changed = USUAL.toBuilder()
                .lengthIn(240.0)
                .pointEstimate(PointEstimateRule.HYNDMAN_FAN_7)
                .clearWood(ClearWood.NONE.withShear(ClearStrength.ofLimit(522)))
                .build();

        assertThat(ChangedSetting.between(USUAL, changed, StressUnit.MPA))
                .extracting(ChangedSetting::from, ChangedSetting::to)
                .contains(
                        tuple("3,657.6 mm", "6,096 mm"),
                        tuple("At 0.05(n + 1)", "As spreadsheets do"),
                        tuple("None", "3.59906 MPa"));
        assertThat(ChangedSetting.between(USUAL, changed, StressUnit.MPA))
                .extracting(ChangedSetting::label)
                .contains("Length", "Clear wood, shear, limit");
    }

    @Test
    void listsAndRowsKeepTheUsersOwnText() {
        DerivationSettings changed = USUAL.toBuilder()
                .addedSpecies(List.of("white_fir"))
                .grades(List.of(new GradeDefinition(new Grade("mill_run"), 40.0, 50.0)))
                .build();

        assertThat(ChangedSetting.between(USUAL, changed, StressUnit.PSI))
                .extracting(ChangedSetting::to)
                .containsExactly("mill_run", "40", "50", "white_fir");
    }
}
