package org.gradewatch.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.RaisedAlerts;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class AlertsTest {
    private final RunningService service = RunningService.get();
    private final Api agency = service.agency();
    private final String program = Unique.name("program");

    @Test
    void alertsAreListedNewestFirstAcrossPages() {
        List<String> ids = Stream.generate(
                        () -> RaisedAlerts.raise(service, program).id())
                .limit(3)
                .toList();

        assertThat(agency.items("/alerts?limit=2&program=" + program))
                .extracting(alert -> alert.get("id").asText())
                .containsExactly(ids.get(2), ids.get(1), ids.get(0));
        assertThat(agency.items("/alerts?type=advisory&program=" + program)).isEmpty();
    }

    @Test
    void aMistypedFilterIsRefusedNotAnsweredWithNoAlerts() {
        JsonNode problem = agency.get("/alerts?type=action_level").expect(422).json();

        assertThat(problem.get("detail").asText()).contains("action_level_reached");
        agency.get("/alerts?acknowledged=no").expect(422);
    }

    @Test
    void theFirstAcknowledgementStands() {
        AlertRaised alert = RaisedAlerts.raise(service, program);
        String acknowledge = "/alerts/" + alert.id() + "/acknowledge";
        assertThat(agency.items("/alerts?acknowledged=false&program=" + program))
                .hasSize(1);

        agency.post(acknowledge, Map.of("note", "Second sample ordered.")).expect(200);
        JsonNode acknowledgement =
                service.engineer().post(acknowledge).expect(200).json().get("acknowledgement");

        assertThat(acknowledgement.get("by").asText()).isEqualTo("test-agency");
        assertThat(acknowledgement.get("note").asText()).isEqualTo("Second sample ordered.");
        assertThat(agency.items("/alerts?acknowledged=false&program=" + program))
                .isEmpty();
        agency.post("/alerts/unknown/acknowledge").expect(404);
    }
}
