package org.gradewatch.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.events.SignedOff;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.Approvals;
import org.gradewatch.harness.simulated.ProgramMoves;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The setting is the service's own, and its tests run one at a time. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class WaitingForSignOffTest {
    private final RunningService service = RunningService.get();
    private final Api approver = service.as("test-approver", Roles.APPROVER);
    private final PlayedWatch watch = PlayedWatch.named("sign-off");

    @AfterEach
    void stopWaiting() {
        makeProgramsWait(false);
    }

    @Test
    void byDefaultAResultMovesTheStageAndIsSignedOffAfterwardsByAnotherPerson() {
        assertThat(approver.get("/sign-off-setting")
                        .json()
                        .required("programs_wait")
                        .asBoolean())
                .isFalse();
        service.engineer()
                .put("/sign-off-setting", Map.of("programs_wait", true))
                .expect(403);
        service.admin().put("/sign-off-setting", Map.of()).expect(422);
        startEvaluation(watch.started());
        watch.evaluate(watch.sample("tail", Wood.weakInTheTail("t")));
        assertThat(signOff(approver, "evaluations/1").expect(409).text()).contains("inconclusive");

        service.admin()
                .post(watch.path() + "/actions/accept-shortfall", Map.of("reason", "Within range"))
                .expect(200);

        assertThat(watch.awaitStage("monitoring").at("/evaluations/0/made_by"))
                .extracting(JsonNode::asText)
                .containsExactly("test-engineer", "test-admin");
        assertThat(signOff(service.admin(), "evaluations/1").expect(409).text()).contains("You had a part");
        signOff(service.as("test-engineer", Roles.APPROVER), "evaluations/1").expect(409);
        signOff(approver, "evaluations/2").expect(404);
        assertThat(queued(approver)).containsExactly("evaluation");
        assertThat(queued(service.admin())).isEmpty();
        signOff(approver, "evaluations/1").expect(201);
        signOff(approver, "evaluations/1").expect(200);
        assertThat(program().at("/evaluations/0/sign_offs").findValuesAsText("by"))
                .containsExactly("test-approver");
        assertThat(queued(approver)).isEmpty();
    }

    @Test
    void aWeakSampleWaitsInPlainSightForItsBaselinesSignOff() {
        makeProgramsWait(true);
        watch.publish(watch.sample("baseline", Wood.baseline()));
        watch.setUp(Map.of()).expect(200);
        String weak = watch.sample("weak", Wood.weak("w"));
        watch.submit(weak).expect(200);

        assertThat(watch.awaitAlert("inconclusive").path("message").asText())
                .contains("is signed off", "perhaps weak: " + weak);
        assertThat(program().path("status").asText()).contains(weak);
        assertThat(program().path("needs_attention").asBoolean()).isTrue();
        assertThat(program().path("verdict_count").asInt()).isZero();

        announceSignOff(1);
        watch.awaitStage("confirming");
    }

    @Test
    void aProgramMovesOnlyToASignedVersionThoughTheSignOffCameFirst() {
        startSigned();
        watch.publish(watch.sample("newer", Wood.strong("n")));
        assertThat(watch.act("pin-version", "version", 2).expect(409).text()).contains("is not signed off");
        assertThat(program().path("version").asInt()).isOne();

        announceSignOff(2);
        Waiting.until(
                "version 2 can be pinned",
                () -> watch.act("pin-version", "version", 2).status() == 200);
    }

    @Test
    void anAcceptedShortfallWaitsAndASampleThatClosedMeanwhileStillCounts() {
        makeProgramsWait(true);
        announceSignOff(1);
        watch.publish(watch.sample("baseline", Wood.baseline()));
        watch.setUp(Map.of("series", watch.name())).expect(200);
        watch.await(program -> program.has("version"));
        startEvaluation(watch);
        watch.evaluate(watch.sample("tail", Wood.weakInTheTail("t")));

        JsonNode held = watch.act("accept-shortfall").expect(200).json();
        assertThat(held.path("stage").asText()).isEqualTo("evaluation");
        assertThat(held.at("/awaited_sign_off/kind").asText()).isEqualTo("evaluation");
        watch.act("accept-shortfall").expect(409);
        watch.closeFirstOfSeries(Wood.weak("w"));
        watch.await(program -> program.path("status").asText().contains("perhaps weak"));

        signOff(approver, "evaluations/1").expect(201);
        assertThat(watch.awaitStage("confirming").at("/evaluations/0/effect").asText())
                .isEqualTo("applied");
        watch.awaitAlert("evaluation_passed");
    }

    @Test
    void aCellThatIsAddedToTheResponseSetsAnAcceptedShortfallAside() {
        makeProgramsWait(true);
        announceSignOff(1);
        watch.publish(
                watch.sample("baseline", Wood.baseline()),
                watch.sample("select", Wood.changed(Wood.strong("ss"), piece -> piece.grade(Grade.parse("SS")))));
        watch.setUp(Map.of()).expect(200);
        watch.await(program -> program.has("version"));
        startEvaluation(watch);
        watch.evaluate(watch.sample("tail", Wood.weakInTheTail("t")));
        watch.act("accept-shortfall").expect(200);

        service.engineer()
                .post(
                        watch.path() + "/actions/record-response",
                        Map.of(
                                "cause",
                                "Young stands",
                                "response",
                                "Sort the logs",
                                "correction",
                                true,
                                "cells",
                                List.of(Map.of("grade", "SS", "size", "2x4"))))
                .expect(200);

        assertThat(program().at("/evaluations/0/effect").asText()).isEqualTo("set_aside");
        signOff(approver, "evaluations/1").expect(201);
        assertThat(program().path("stage").asText()).isEqualTo("evaluation");
    }

    @Test
    void aLowEvaluationIsToldAtOnceAndNewValuesNeedBothSignOffs() {
        startSigned();
        startEvaluation(watch);
        assertThat(watch.evaluate(watch.sample("low", Wood.weak("l")))
                        .path("stage_after")
                        .asText())
                .isEqualTo("evaluation");
        assertThat(watch.awaitAlert("advisory").path("message").asText()).contains("still low", "MOR");
        watch.act("submit-evaluation", "samples", List.of("other")).expect(409);
        assertThat(ProgramMoves.texts(program().path("allowed_actions"), ""))
                .containsExactly("start-reassessment", "record-approval");
        signOff(approver, "evaluations/1").expect(201);
        assertThat(watch.awaitAlert("reassessment_required").at("/details/results"))
                .isNotEmpty();

        watch.publish(watch.sample("again", Wood.weak("a")));
        assertThat(watch.await(program -> program.path("reassessments").has(0))
                        .at("/reassessments/0")
                        .has("revised_to"))
                .isFalse();
        signOff(approver, "reassessments/1").expect(201);
        assertThat(program().path("stage").asText()).isEqualTo("reassessment");
        assertThat(program().at("/awaited_sign_off/kind").asText()).isEqualTo("study");

        announceSignOff(2);
        assertThat(watch.awaitStage("monitoring")
                        .at("/reassessments/0/revised_to/version")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void anotherCourseSetsAResultAsideAndTurningTheSettingOffReleasesOne() {
        startSigned();
        startEvaluation(watch);
        watch.evaluate(watch.sample("first", Wood.strong("f")));
        assertThat(watch.respond().at("/evaluations/0/effect").asText())
                .as("after a correction")
                .isEqualTo("awaits_sign_off");
        watch.act("record-response", "cause", "Young stands", "response", "Tighten the knot limits")
                .expect(200);
        signOff(approver, "evaluations/1").expect(201);
        assertThat(program().path("stage").asText()).isEqualTo("evaluation");
        assertThat(program().at("/evaluations/0/effect").asText()).isEqualTo("set_aside");
        assertThat(approver.post(watch.path() + "/evaluations/1/recomputation")
                        .expect(200)
                        .json()
                        .required("same")
                        .asBoolean())
                .isTrue();

        assertThat(watch.evaluate(watch.sample("second", Wood.scaled(Wood.baseline(), "s", 1.4, 1.4)))
                        .path("effect")
                        .asText())
                .isEqualTo("awaits_sign_off");
        makeProgramsWait(false);
        assertThat(watch.awaitStage("monitoring").at("/evaluations/1/sign_offs"))
                .isEmpty();
    }

    private void startSigned() {
        makeProgramsWait(true);
        announceSignOff(1);
        watch.started();
    }

    private static void startEvaluation(PlayedWatch started) {
        started.act("start-evaluation").expect(200);
        started.respond();
    }

    private void makeProgramsWait(boolean on) {
        service.admin().put("/sign-off-setting", Map.of("programs_wait", on)).expect(200);
    }

    private void announceSignOff(int version) {
        service.events()
                .publish(new SignedOff(
                        SignOffSubject.of(new VersionId(watch.name(), version)), "test-approver", Instant.now()));
    }

    private Answer signOff(Api person, String result) {
        return Approvals.signOff(person, watch.path() + "/" + result);
    }

    private JsonNode program() {
        return approver.get(watch.path()).expect(200).json();
    }

    private List<String> queued(Api person) {
        return person.items("/unsigned-results?q=" + watch.name()).stream()
                .map(item -> item.at("/subject/kind").asText())
                .toList();
    }
}
