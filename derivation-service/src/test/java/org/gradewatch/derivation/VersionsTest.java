package org.gradewatch.derivation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gradewatch.events.AlertRaised;
import org.gradewatch.events.AlertType;
import org.gradewatch.events.Json;
import org.gradewatch.events.VersionPublished;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Checkout;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.harness.simulated.PlayedIngest;
import org.gradewatch.harness.simulated.StudyApi;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Forty made-up pieces that need no adjustment. The weakest, of 2100 psi, is the tolerance limit, so Fb is 1000 psi. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class VersionsTest {
    private final RunningService service = RunningService.get();
    private final Api api = service.engineer();
    private final PlayedIngest ingest = new PlayedIngest(service.events());
    private final StudyApi study = new StudyApi(api);
    private final String sample = Unique.name("ladder");
    private JsonNode draft;

    @BeforeEach
    void setUpTheStudy() {
        ingest.archive(sample, ladder(2100));
        study.define(Map.of("samples", List.of(sample))).expect(201);
        draft = study.awaitDraftOf(40);
    }

    @Test
    void onlyTheDraftSeenIsPublishedFromClosedSamplesWithEachFailureWaived() throws IOException {
        List<String> waived = List.of("cell_size");
        assertThat(study.publish(draft, waived).expect(409).text()).contains(sample + " is open");
        closeTheSample();
        assertThat(study.publish(draft, List.of()).expect(409).json().path("failed_diagnostics"))
                .extracting(JsonNode::asText)
                .isEqualTo(waived);
        assertThat(study.publish(draft, List.of("cell_size", "regions"))
                        .expect(422)
                        .text())
                .contains("is not a failed diagnostic");
        var noReason =
                Map.of("digest", draft.path("digest"), "waivers", List.of(Map.of("name", "cell_size", "reason", " ")));
        assertThat(api.post(study.path() + "/versions", noReason).expect(422).text())
                .contains("reason");

        study.define(Map.of("samples", List.of(sample), "length_in", 240)).expect(200);
        assertThat(study.publish(draft, waived).expect(409).text()).contains("have changed since you read it");
        assertThat(api.items(study.path() + "/versions")).isEmpty();

        JsonNode current = study.awaitDraftOf(40);
        JsonNode version = study.publish(current, waived).expect(201).json();
        assertThat(version.path("version").asInt()).isOne();
        assertThat(version.path("digest")).isEqualTo(current.path("digest"));
        assertThat(version.at("/settings/length_in").asInt()).isEqualTo(240);
        assertThat(version.path("software_version").asText()).isEqualTo(Checkout.version());
        assertThat(version.path("published_by").asText()).isNotBlank();
        assertThat(version.at("/waivers/0/waived_by")).isEqualTo(version.path("published_by"));
        assertThat(version.at("/waivers/0/reason").asText()).isEqualTo("Pilot study");
        assertThat(StudyApi.diagnostics(version.path("result"), "waived")).isEqualTo(waived);
        assertThat(version.at("/result/design_values")).isEqualTo(current.at("/draft/design_values"));
        assertThat(service.agency().get(study.path() + "/versions/1").json()).isEqualTo(version);
        Waiting.untilAsserted(() -> assertThat(service.events().read(VersionPublished.TYPE, study.name()))
                .extracting(event -> Json.tree(event.designValues()))
                .containsExactly(version.at("/result/design_values")));
    }

    @Test
    void aReasonIsKeptOnlyForARequiredCheckThatCouldNotRun() {
        closeTheSample();
        var regions = Map.of("name", "regions", "reason", "One valley");

        assertThat(publishWith(List.of(Map.of("name", "cell_size", "reason", "Pilot")))
                        .expect(422)
                        .text())
                .contains("those are temperature, regions, grade_quality");
        assertThat(publishWith(List.of(regions, regions)).expect(422).text()).contains("two reasons");
        publishWith(List.of(Map.of("name", "regions", "reason", " "))).expect(422);
        publishWith(List.of(Map.of("reason", "No name"))).expect(422);
        publishWith(List.of(regions)).expect(201);

        JsonNode version = api.get(study.path() + "/versions/1").json();
        assertThat(version.path("reasons").findValuesAsText("reason")).containsExactly("One valley");
        assertThat(version.at("/reasons/0/given_by")).isEqualTo(version.path("published_by"));
    }

    private void closeTheSample() {
        ingest.close(sample);
        study.awaitClosed(sample);
    }

    private Answer publishWith(List<Map<String, String>> reasons) {
        var waivers = List.of(Map.of("name", "cell_size", "reason", "Pilot study"));
        return api.post(
                study.path() + "/versions",
                Map.of("digest", draft.path("digest"), "waivers", waivers, "reasons", reasons));
    }

    @Test
    void versionsAreListedComparedAndNeverChanged() throws SQLException {
        closeTheSample();
        study.publishWaivingAll(draft);
        study.define(Map.of("samples", List.of(sample), "length_in", 240)).expect(200);
        study.publishWaivingAll(study.awaitDraftOf(40));

        assertThat(api.items(study.path() + "/versions?limit=1"))
                .extracting(version -> version.path("version").asInt())
                .containsExactly(1, 2);
        JsonNode comparison =
                api.get(study.path() + "/versions/2/comparison").expect(200).json();
        assertThat(comparison.path("changed_settings").findValuesAsText("name")).containsExactly("length_in");
        JsonNode fb = comparison.at("/design_values/0"); // 1000 (144/240)^0.14 = 931
        assertThat(List.of("from_psi", "to_psi", "change_psi"))
                .extracting(key -> fb.path(key).asInt())
                .containsExactly(1000, 925, -75);
        api.get(study.path() + "/versions/1/comparison").expect(422);
        api.get(study.path() + "/versions/1/comparison?with=3").expect(404);

        try (var connection = service.connect();
                var change = connection.prepareStatement("update study_version set note = 'Edited' where study = ?")) {
            change.setString(1, study.name());
            assertThatThrownBy(change::executeUpdate).hasMessageContaining("a published version cannot be changed");
        }
    }

    @Test
    void aVoidMovesTheDraftAndMarksTheVersionWhichStillRecomputes() {
        closeTheSample();
        JsonNode published = study.publishWaivingAll(draft);
        ingest.voidPiece(sample, "P0", "Slipped");

        JsonNode without = study.awaitDraftOf(39);
        assertThat(without.at("/draft/design_values/0/fb_psi").asInt()).isEqualTo(1100); // 2310 / 2.1
        assertThat(study.publish(without, List.of("cell_size")).expect(409).text())
                .contains("voided_specimens");
        JsonNode affected = api.get(study.path() + "/versions/1").json();
        assertThat(affected.path("affected").asBoolean()).isTrue();
        assertThat(affected.at("/voided_since/0/specimen_id").asText()).isEqualTo("P0");
        assertThat(affected.path("result")).isEqualTo(published.path("result"));
        Waiting.untilAsserted(() -> assertThat(service.events().read(AlertRaised.TYPE))
                .filteredOn(alert -> study.name().equals(alert.study()))
                .extracting(AlertRaised::type)
                .containsExactlyInAnyOrder(AlertType.SIGN_OFF_REQUIRED, AlertType.INPUTS_VOIDED));

        assertThat(study.publishWaivingAll(without).path("affected").asBoolean())
                .isFalse();
        assertThat(study.recompute(1).path("same").asBoolean()).isTrue();
        assertThat(study.recompute(2).path("same").asBoolean()).isTrue();
    }

    @Test
    void recomputingFindsSpecimensThatWereChangedInTheDatabase() throws SQLException {
        closeTheSample();
        study.publishWaivingAll(draft);
        String stronger = Unique.name("ladder");
        ingest.archive(stronger, ladder(4200));
        var other = new StudyApi(api);
        other.define(Map.of("samples", List.of(stronger))).expect(201);
        other.awaitDraftOf(40);

        swapHeldSpecimens(sample, stronger);
        JsonNode again = study.recompute(1);
        swapHeldSpecimens(sample, stronger);

        assertThat(again.required("inputs_match").asBoolean()).isFalse();
        assertThat(again.required("same").asBoolean()).isFalse();
        assertThat(again.required("intact").asBoolean()).isFalse();
        assertThat(again.path("differences").toString()).contains("held for " + sample, "was 2100.0 and is now 4200.0");
    }

    private void swapHeldSpecimens(String one, String other) throws SQLException {
        try (var connection = service.connect();
                var swap = connection.prepareStatement("""
                        update held_batch a set data = b.data from held_batch b
                        where a.sample = any(?) and b.sample = any(?) and a.sample <> b.sample""")) {
            swap.setObject(1, new String[] {one, other});
            swap.setObject(2, new String[] {one, other});
            assertThat(swap.executeUpdate()).isEqualTo(2);
        }
    }

    static List<Specimen> ladder(double weakestPsi) {
        return IntStream.range(0, 40)
                .mapToObj(i -> Specimen.builder("P" + i)
                        .species("Simulated pine")
                        .grade(Grade.NO_2)
                        .size(new NominalSize(2, 8))
                        .moisturePct(15.0)
                        .spanIn(144.0)
                        .morPsi(weakestPsi + 210 * i)
                        .build())
                .toList();
    }

    @Test
    void anUndoneVoidAndACorrectionCountInTheDraftAndChangeNoVersion() {
        closeTheSample();
        ingest.voidPiece(sample, "P0", "Slipped");
        study.publishWaivingAll(study.awaitDraftOf(39));

        ingest.restore(sample, "P0");
        assertThat(study.awaitDraftOf(40).at("/draft/design_values")).isEqualTo(draft.at("/draft/design_values"));
        assertThat(api.get(study.path() + "/versions/1")
                        .json()
                        .at("/voided_since/0/change")
                        .asText())
                .isEqualTo("restored");
        Waiting.untilAsserted(() -> assertThat(service.events().read(AlertRaised.TYPE))
                .filteredOn(alert -> study.name().equals(alert.study()))
                .filteredOn(alert -> alert.type() == AlertType.INPUTS_VOIDED)
                .extracting(AlertRaised::headline)
                .containsExactly("Published design values leave out a specimen that counts"));

        ingest.correct(sample, ingest.piecesOf(sample).get(0), 1890);
        // The weakest of 40 is the tolerance limit: 1890 / 2.1.
        JsonNode corrected = api.await(
                study.path(), json -> json.at("/draft/design_values/0/fb_psi").asInt() == 900);
        assertThat(study.publishWaivingAll(corrected)
                        .at("/samples/0/correction_ids/0")
                        .asText())
                .isEqualTo("P0-c1");
        assertThat(api.get(study.path() + "/versions/1")
                        .json()
                        .at("/voided_since/0/specimen_id")
                        .asText())
                .isEqualTo("P0-c1");

        ingest.voidPiece(sample, "P0-c1", "Another board");
        study.awaitDraftOf(39);
        assertThat(api.get(study.path() + "/versions/1").json().path("affected").asBoolean())
                .isFalse();
        assertThat(study.recompute(1).path("same").asBoolean()).isTrue();
        assertThat(study.recompute(2).path("same").asBoolean()).isTrue();
    }
}
