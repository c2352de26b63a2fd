package org.gradewatch.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import org.gradewatch.events.Json;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class InboxTest {
    private final RunningService service = RunningService.get();
    private final String topic = Unique.name("topic");

    @Test
    void anEventThatArrivesTwiceIsAppliedOnce() {
        byte[] json = Json.bytes(Notes.event(topic, "twice"));
        service.events().publish(SpecimenVoided.TYPE, topic, topic, json);
        service.events().publish(SpecimenVoided.TYPE, topic, topic, json);
        service.events().publish(Notes.event(topic, "last"));

        Waiting.until("the last is applied", () -> Notes.texts(topic).contains("last"));

        assertThat(Notes.texts(topic)).containsExactly("last", "twice");
    }

    @Test
    void anEventThatFailsIsUndoneAndParkedAndHoldsUpNoOther() {
        String broken = topic + "-broken";
        Notes.BROKEN.add(broken);
        service.events().publish(SpecimenVoided.TYPE, broken, topic, Json.bytes(Notes.event(broken, "late")));
        service.events().publish(Notes.event(topic, "behind"));

        Waiting.until("the one behind is applied", () -> Notes.texts(topic).contains("behind"));
        assertThat(Notes.texts(broken)).isEmpty();

        String parked = "/services/notes/parked-events";
        JsonNode event = service.admin().items(parked).get(0);
        assertThat(event.path("event_id").asText()).isEqualTo(broken);
        service.admin().post(parked + "/" + event.path("id") + "/retry").expect(409);
        Notes.BROKEN.remove(broken);
        service.admin().post(parked + "/" + event.path("id") + "/retry").expect(200);
        assertThat(Notes.texts(broken)).containsExactly("late");
        assertThat(service.admin().items(parked)).isEmpty();
    }
}
