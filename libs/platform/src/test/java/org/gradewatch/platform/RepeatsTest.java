package org.gradewatch.platform;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.stream.IntStream;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.platform.Notes.Note;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class RepeatsTest {
    private final RunningService service = RunningService.get();
    private final String topic = Unique.name("topic");
    private final Api keyed = service.agency().header("Idempotency-Key", topic);
    private final String path = "/notes/" + topic;
    private final Note note = new Note("Once", 1);

    @Test
    void aRequestSentSeveralTimesAtOnceActsOnceAndEachGetsItsAnswer() {
        assertThat(IntStream.range(0, 4)
                        .parallel()
                        .mapToObj(each -> keyed.post(path, note).expect(200).json()))
                .containsOnly(Json.tree(note));
        assertThat(Notes.texts(topic)).containsExactly("Once");
    }

    @Test
    void aKeyFitsOneRequestOfOneCaller() {
        keyed.post(path, note).expect(200);

        keyed.post(path, new Note("Another", 1)).expect(422);
        service.engineer().header("Idempotency-Key", topic).post(path, note).expect(200);

        assertThat(Notes.texts(topic)).containsExactly("Once", "Once");
    }

    @Test
    void aRefusedRequestCanBeTriedAgainUnderItsKey() {
        Notes.BROKEN.add(topic);
        keyed.post(path, note).expect(409);
        Notes.BROKEN.remove(topic);

        keyed.post(path, note).expect(200);

        assertThat(Notes.texts(topic)).containsExactly("Once");
    }

    @Test
    void aKeyIsForgottenAfterADay() {
        keyed.post(path, note).expect(200);

        service.clock().advance(Duration.ofHours(23));
        keyed.post(path, note).expect(200);
        assertThat(Notes.texts(topic)).hasSize(1);

        service.clock().advance(Duration.ofHours(2));
        keyed.post(path, note).expect(200);
        assertThat(Notes.texts(topic)).hasSize(2);
    }
}
