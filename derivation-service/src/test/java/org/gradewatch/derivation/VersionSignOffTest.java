package org.gradewatch.derivation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.events.ChangeRecorded;
import org.gradewatch.events.SignedOff;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.PlayedIngest;
import org.gradewatch.harness.simulated.StudyApi;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class VersionSignOffTest {
    private final RunningService service = RunningService.get();
    private final Api admin = service.admin();
    private final Api approver = service.as("test-approver", Roles.APPROVER);
    private final StudyApi study = new StudyApi(admin);
    private final String version = study.path() + "/versions/1";
    private final String signOffs = version + "/sign-offs";
    private final List<Map<String, String>> reasons = Stream.of("temperature", "regions", "grade_quality")
            .map(check -> Map.of("name", check, "reason", "A pilot study"))
            .toList();

    /** The admin publishes forty pieces on which three required checks cannot run. */
    @BeforeEach
    void publish() {
        var ingest = new PlayedIngest(service.events());
        ingest.archive(study.name(), VersionsTest.ladder(2100));
        ingest.close(study.name());
        study.define(Map.of("samples", List.of(study.name()))).expect(201);
        study.awaitClosed(study.name());
        study.publishWaivingAll(study.awaitDraftOf(40));
    }

    @Test
    void neitherItsPublisherNorAnyoneWithoutEveryReasonSignsItOff() {
        assertThat(admin.post(signOffs, Map.of("reasons", reasons)).expect(409).text())
                .contains("You published version 1");
        service.as("Test-Admin", Roles.APPROVER)
                .post(signOffs, Map.of("reasons", reasons))
                .expect(409);
        service.engineer().post(signOffs, Map.of("reasons", reasons)).expect(403);
        assertThat(approver.post(signOffs, Map.of("reasons", reasons.subList(0, 2)))
                        .expect(409)
                        .json()
                        .path("unrun_checks"))
                .extracting(JsonNode::asText)
                .containsExactly("grade_quality");
        approver.post(signOffs, Map.of()).expect(409);
        approver.post(signOffs, Map.of("reasons", List.of(Map.of("name", "cell_size", "reason", "Small"))))
                .expect(422);
        approver.post(study.path() + "/versions/2/sign-offs", Map.of()).expect(404);

        assertThat(admin.get(version).json().required("sign_offs")).isEmpty();
        assertThat(queued(approver)).containsExactly(1);
        assertThat(queued(admin)).isEmpty();
        study.publishWaivingAll(study.awaitDraftOf(40));
        assertThat(queued(approver)).containsExactly(2);
    }

    @Test
    void signingManyTimesAtOnceActsOnceAndLeavesTheVersionAsItWas() {
        ObjectNode before = (ObjectNode) admin.get(version).json();

        assertThat(IntStream.range(0, 4)
                        .parallel()
                        .mapToObj(each -> approver.post(signOffs, Map.of("note", "Read", "reasons", reasons))
                                .status())
                        .toList())
                .containsExactlyInAnyOrder(201, 200, 200, 200);
        service.as("second-approver", Roles.APPROVER).post(signOffs, Map.of()).expect(201);

        ObjectNode after = (ObjectNode) admin.get(version).json();
        JsonNode given = after.remove("sign_offs");
        before.remove("sign_offs");
        assertThat(after).isEqualTo(before);
        assertThat(given.findValuesAsText("by")).containsExactly("test-approver", "second-approver");
        assertThat(Instant.parse(given.at("/0/at").asText()))
                .isAfter(Instant.parse(before.path("published_at").asText()));
        assertThat(given.at("/0/reasons").findValuesAsText("given_by"))
                .hasSize(3)
                .containsOnly("test-approver");
        assertThat(queued(approver)).isEmpty();
        Waiting.untilAsserted(() -> {
            assertThat(service.events().read(SignedOff.TYPE, study.name()))
                    .extracting(SignedOff::by)
                    .containsExactly("test-approver", "second-approver");
            assertThat(service.events().read(ChangeRecorded.TYPE, version.substring(1)))
                    .filteredOn(change -> change.action().equals("version.signed_off"))
                    .extracting(ChangeRecorded::reason)
                    .containsExactly("Read", null);
        });
    }

    private List<Integer> queued(Api person) {
        return person.items("/unsigned-versions?q=" + study.name()).stream()
                .filter(item -> item.at("/subject/name").asText().equals(study.name()))
                .map(item -> item.at("/subject/number").asInt())
                .toList();
    }
}
