package org.gradewatch.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.harness.EventTopics;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.platform.outbox.Outbox;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class OutboxTest {
    private final RunningService service = RunningService.get();
    private final String topic = Unique.name("topic");

    @Inject
    Outbox outbox;

    @Test
    void anEventIsPublishedOnlyIfItsTransactionCommits() {
        QuarkusTransaction.begin();
        outbox.add(Notes.event(topic, "undone"));
        QuarkusTransaction.rollback();
        raise(Notes.event(topic, "first"), Notes.event(topic, "second"));

        Waiting.untilAsserted(() -> assertThat(service.events().read(SpecimenVoided.TYPE, topic))
                .extracting(SpecimenVoided::specimenId)
                .containsExactly("first", "second"));
    }

    @Test
    void aReplaySendsAnEventAgainUnderItsId() {
        raise(Notes.event(topic, "kept"));
        Waiting.until("the outbox is empty", () -> outbox.waitingEvents() == 0);

        service.admin().post("/services/notes/replay").expect(200);

        Waiting.until("it is there twice", () -> publishedIds().size() >= 2);
        assertThat(publishedIds().stream().distinct()).hasSize(1);
    }

    @Test
    void anEventThatKafkaWouldRefuseNeverEntersTheOutbox() {
        assertThatThrownBy(() -> raise(Notes.event(topic, "x".repeat(Outbox.LARGEST_EVENT_BYTES))))
                .hasMessageContaining("an event may have");
    }

    private void raise(SpecimenVoided... events) {
        QuarkusTransaction.requiringNew().run(() -> outbox.addAll(List.of(events)));
    }

    private List<String> publishedIds() {
        return service.events().records(SpecimenVoided.TYPE).stream()
                .filter(record -> record.key().equals(topic))
                .map(record -> EventTopics.header(record, "ce_id"))
                .toList();
    }
}
