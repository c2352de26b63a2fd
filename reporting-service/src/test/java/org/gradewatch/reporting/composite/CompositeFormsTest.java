package org.gradewatch.reporting.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.gradewatch.reporting.pages.Form;
import org.junit.jupiter.api.Test;

class CompositeFormsTest {
    private static Form metric(String name, String text) {
        return Form.of(Map.of("_units", List.of("mpa"), name, List.of(text)));
    }

    @Test
    void depthsTypedInMillimetresAreSavedInInches() {
        assertThat(CompositeForms.product(metric("depths_in", "241.3, 355.6"))
                        .settingsOrDefaults()
                        .depthsIn())
                .containsExactly(9.5, 14.0);
    }

    @Test
    void aDecimalCommaIsNotTakenForTwoSizes() {
        assertThatThrownBy(() -> CompositeForms.product(metric("depths_in", "241,3")))
                .hasMessageContaining("Write decimals with a point");
    }

    @Test
    void aReasonWithoutAButtonDecidesNothing() {
        assertThatThrownBy(() -> CompositeForms.decision(metric("reason", "Tested again")))
                .hasMessage("Release the lot or reject it.");
    }
}
