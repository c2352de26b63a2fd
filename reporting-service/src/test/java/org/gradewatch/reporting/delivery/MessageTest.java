package org.gradewatch.reporting.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gradewatch.api.alerts.Alert;
import org.gradewatch.events.Json;
import org.junit.jupiter.api.Test;

class MessageTest {
    @Test
    void revisedValuesAreListedOldBesideNewAndAWithdrawnOneIsNotZero() {
        var values = List.of(
                Map.of("grade", "No.2", "size", "2x4", "value", "Fb", "old_psi", 1500, "new_psi", 1250),
                Map.of("grade", "No.2", "size", "2x4", "value", "Ft", "old_psi", 675));
        var alert = Map.of("type", "design_values_revised", "headline", "Revised", "details", Map.of("values", values));

        assertThat(Dispatch.of(Json.read(Json.bytes(alert), Alert.class)).text())
                .contains("No.2 2x4 Fb: 1,500, now 1,250", "No.2 2x4 Ft: 675, now none");
    }
}
