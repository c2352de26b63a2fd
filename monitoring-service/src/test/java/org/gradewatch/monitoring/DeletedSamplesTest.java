package org.gradewatch.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.gradewatch.events.DeletionAnswered;
import org.gradewatch.events.DeletionStep;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.EventTopics;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.platform.database.Sql;
import org.junit.jupiter.api.Test;

/** Monitoring's part in a deletion, whose events come from the test in any order. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class DeletedSamplesTest {
    @Inject
    Sql sql;

    private final Api api = RunningService.get().engineer();
    private final EventTopics events = RunningService.get().events();
    private final PlayedWatch watch = PlayedWatch.named("deleted");

    @Test
    void aSampleThatWasEverPutToAProgramIsInUse() {
        watch.started();
        String open = watch.name() + "-open";
        watch.ingest().archive(open, Wood.weak("w").subList(0, 5));
        watch.submit(open).expect(200);
        watch.act("withdraw-sample", "sample", open).expect(200);
        watch.act("retire").expect(200);

        assertThat(ask(step(open))).containsExactly("the program " + watch.name());
    }

    @Test
    void anUnusedSampleIsHiddenFromTheQuestionOnAndComesBackIfThatIsCalledOff() {
        watch.started();
        DeletionStep asked = step(watch.sample("spare", Wood.strong("s")));
        assertThat(ask(asked)).isEmpty();

        assertThat(watch.submit(asked.name()).json().at("/waiting_for/0").asText())
                .startsWith("No piece of sample");
        events.publish(asked.in(DeletionStep.Phase.CALLED_OFF));

        watch.awaitVerdicts(1);
    }

    @Test
    void aDeletedSampleStaysGoneWhenItsEventsComeAfterTheEnd() {
        watch.started();
        DeletionStep asked = step(watch.name() + "-gone");
        events.publish(asked.in(DeletionStep.Phase.DONE));
        events.publish(asked);
        // Events of one name stay in order, so this answer shows that both were applied.
        DeletionStep later = step(asked.name());
        ask(later);
        events.publish(later.in(DeletionStep.Phase.CALLED_OFF));
        watch.sample("gone", Wood.weak("g"));

        Waiting.until(
                "its closing is held",
                () -> sql.number("select count(closing) from held_sample where name = ?", asked.name()) == 1);

        JsonNode program = watch.submit(asked.name()).expect(200).json();

        assertThat(program.at("/waiting_for/0").asText())
                .isEqualTo("No piece of sample " + asked.name() + " has arrived.");
    }

    @Test
    void aPastSampleStaysInUseAfterItIsTakenOff() {
        watch.started();
        String weak = watch.sample("weak", Wood.weak("w"));
        addPast(weak, "2001-01-01");
        api.post(watch.path() + "/past-samples/" + weak + "/removal", Map.of("reason", "It was weak"))
                .expect(200);

        assertThat(ask(step(weak))).containsExactly("the program " + watch.name());
    }

    @Test
    void aDeletedSampleIsNotOfferedForThePastAndHoldsUpNoOtherYear() {
        watch.started();
        DeletionStep asked = step(watch.sample("gone", Wood.weak("g")));
        String kept = watch.sample("kept", Wood.strong("k"));
        Waiting.until(
                "both are held",
                () -> sql.number("select count(closing) from held_sample where name in (?, ?)", asked.name(), kept)
                        == 2);
        assertThat(ask(asked)).isEmpty();

        assertThat(api.items(watch.path() + "/unused-samples?q=" + watch.name()))
                .extracting(one -> one.path("sample").asText())
                .containsExactly(kept);
        addPast(asked.name(), "2001-01-01");
        addPast(kept, "2002-01-01");
        watch.await(program -> program.at("/past_verdicts/0/sample").asText().equals(kept));
    }

    private void addPast(String sample, String day) {
        api.post(watch.path() + "/past-samples", Map.of("sample", sample, "tested_on", day))
                .expect(200);
    }

    private static DeletionStep step(String sample) {
        return new DeletionStep(
                Unique.name("deletion"), DeletionStep.Thing.SAMPLE, sample, List.of(sample), DeletionStep.Phase.ASKED);
    }

    private List<String> ask(DeletionStep step) {
        events.publish(step);
        Supplier<Optional<DeletionAnswered>> answer = () -> events.read(DeletionAnswered.TYPE, step.name()).stream()
                .filter(one -> one.deletion().equals(step.deletion()))
                .findFirst();
        Waiting.until("monitoring answers", () -> answer.get().isPresent());
        return answer.get().orElseThrow().usedBy();
    }
}
