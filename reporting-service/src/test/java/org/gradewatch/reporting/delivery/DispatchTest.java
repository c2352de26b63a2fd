package org.gradewatch.reporting.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.alerts.Alert;
import org.gradewatch.events.Json;
import org.gradewatch.standards.working.Message;
import org.gradewatch.standards.working.Quantity;
import org.junit.jupiter.api.Test;

class DispatchTest {
    @Test
    void revisedValuesAreListedOldBesideNewAndAWithdrawnOneIsNotZero() {
        var values = List.of(
                Map.of("grade", "No.2", "size", "2x4", "value", "Fb", "old_psi", 1500, "new_psi", 1250),
                Map.of("grade", "No.2", "size", "2x4", "value", "Ft", "old_psi", 675));
        Message said = Message.of("Fb was {fb} on {day}.", Quantity.psi(1500), LocalDate.of(2026, 3, 4));
        var alert = Map.of(
                "type",
                "design_values_revised",
                "headline",
                "Revised",
                "message",
                said.text(),
                "wording",
                said,
                "details",
                Map.of("values", values));

        assertThat(Dispatch.of(Json.read(Json.bytes(alert), Alert.class)).text())
                .contains(
                        "No.2 2x4 Fb: 1,500 psi (10.34 MPa), now 1,250 psi (8.62 MPa)",
                        "No.2 2x4 Ft: 675 psi (4.65 MPa), now none",
                        "Fb was 1,500 psi (10.34 MPa) on 4 Mar 2026.");
    }
}
