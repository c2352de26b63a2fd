package org.gradewatch.reporting.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.Json;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.standards.d1990.DerivationSettings;
import org.gradewatch.standards.d1990.GradeDefinition;
import org.gradewatch.standards.specimens.Grade;
import org.junit.jupiter.api.Test;

class SettingsFormTest {
    private static final String SET_BY_API = """
            {"length_in": 192, "sizes": ["2x6"], "temperature_model": {"dry_moe": [7, -0.1]},
             "moe_conversion": {"span_to_depth": 21, "shear_coefficients": {"uniform": 1.0}},
             "clear_wood": {"shear": {"limit_psi": 522}, "factors": {"shear_seasoning": 1.05}}}""";

    private static DerivationSettings saved(Map<String, String> typed) {
        var fields = new HashMap<String, List<String>>();
        typed.forEach((name, value) -> fields.put(name, List.of(value)));
        DerivationSettings current = Json.read(SET_BY_API, DerivationSettings.class);
        return new SettingsForm(Form.of(fields)).appliedTo(current);
    }

    @Test
    void anEmptiedFormGivesTheDefaults() {
        assertThat(saved(Map.of("length_in", " ", "grades.0.grade", ""))).isEqualTo(DerivationSettings.DEFAULTS);
    }

    @Test
    void coefficientsThatOnlyTheApiSetsSurviveASave() {
        var settings = Json.tree(saved(Map.of(
                "temperature_model",
                "true",
                "moe_conversion.span_to_depth",
                "17",
                "clear_wood.shear.limit_psi",
                "500")));
        assertThat(settings.at("/temperature_model/dry_moe/0").asDouble()).isEqualTo(7);
        assertThat(settings.at("/moe_conversion/shear_coefficients/uniform").asDouble())
                .isEqualTo(1);
        assertThat(settings.at("/moe_conversion/span_to_depth").asDouble()).isEqualTo(17);
        assertThat(settings.at("/clear_wood/factors/shear_seasoning").asDouble())
                .isEqualTo(1.05);
    }

    @Test
    void rowsListsAndMetricFiguresAreRead() {
        DerivationSettings read = saved(Map.of(
                "_units", "mpa",
                "length_in", "6096",
                "added_species", "Fir, white\r\nHemlock",
                "existing_values.1.grade", "#2",
                "existing_values.1.measure", "mor/tolerance_limit",
                "existing_values.1.value_psi", "20",
                "grades.1.grade", "Utility",
                "grades.1.bending_gqi", "9",
                "grades.1.compression_gqi", "30"));
        assertThat(read.lengthIn()).isCloseTo(240, within(1e-9));
        assertThat(read.addedSpecies()).containsExactly("Fir, white", "Hemlock");
        assertThat(read.grades()).containsExactly(new GradeDefinition(new Grade("Utility"), 9.0, 30.0));
        assertThat(read.existingValues()).singleElement().satisfies(value -> {
            assertThat(value.grade()).isEqualTo(Grade.NO_2);
            assertThat(value.valuePsi()).isCloseTo(2900.75, within(0.01));
        });
    }

    @Test
    void aHalfFilledRowIsRefusedRatherThanSkipped() {
        assertThatThrownBy(() -> saved(Map.of("grades.0.bending_gqi", "40"))).hasMessageContaining("Name the grade");
    }
}
