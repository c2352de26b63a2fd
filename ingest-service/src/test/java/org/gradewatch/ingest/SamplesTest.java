package org.gradewatch.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gradewatch.harness.simulated.Pieces.piece;
import static org.gradewatch.harness.simulated.Pieces.with;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gradewatch.events.Digest;
import org.gradewatch.events.SampleClosed;
import org.gradewatch.events.SpecimensArchived;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.standards.specimens.Specimen;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Servers.class)
class SamplesTest {
    private final RunningService service = RunningService.get();
    private final Api api = service.engineer();
    private final String name = Unique.name("sample");
    private final String sample = "/samples/" + name;

    private Answer send(Object... rows) {
        return api.post(sample + "/specimens", List.of(rows));
    }

    private JsonNode state() {
        return api.get(sample).expect(200).json();
    }

    @Test
    void siColumnsAreConvertedAndWhatWasSentIsKeptBeside() {
        api.post(sample + "/specimens", "text/csv", "specimen_id,species,grade,size,mor_mpa\nA1,Pine A,#2,2x4,50\n")
                .expect(200);

        JsonNode archived = api.items(sample + "/specimens").get(0);

        assertThat(archived.path("mor_psi").asDouble()).isCloseTo(7251.887, within(0.001));
        assertThat(archived.path("grade").asText()).isEqualTo("No.2");
        assertThat(archived.at("/sent/mor_mpa").asText()).isEqualTo("50");
        assertThat(archived.at("/sent/grade").asText()).isEqualTo("#2");
    }

    @Test
    void aResendIsADuplicateAndOtherValuesUnderTheSameIdAreAConflict() {
        send(piece("A1", 5000), piece("A2", 6000)).expect(200);

        JsonNode receipt = send(piece("A1", 5000), piece("A2", 3000), piece("A3", 7000))
                .expect(422)
                .json();

        assertThat(receipt.path("accepted").asInt()).isEqualTo(1);
        assertThat(receipt.path("duplicates").asInt()).isEqualTo(1);
        assertThat(receipt.at("/rejected/0/row").asInt()).isEqualTo(2);
        assertThat(receipt.at("/rejected/0/message").asText()).contains("conflict", "mor_psi");
        assertThat(api.items(sample + "/specimens"))
                .extracting(row -> row.path("mor_psi").asInt())
                .containsExactly(5000, 6000, 7000);
    }

    @Test
    void resendingTheArchivedPieceDoesNotSettleAConflict() {
        send(piece("A1", 5000), piece("A1", 2000)).expect(422);

        send(piece("A1", 5000)).expect(200);

        api.post(sample + "/close").expect(409);
    }

    @Test
    void aBadRowIsKeptOnceAndBlocksClosingUntilItIsResent() {
        JsonNode receipt = send(piece("A1", 5000), piece("A2", -3)).expect(422).json();
        send(piece("A1", 5000), piece("A2", -3)).expect(422);

        assertThat(receipt.at("/rejected/0/field").asText()).isEqualTo("mor_psi");
        assertThat(api.items(sample + "/rejections"))
                .singleElement()
                .satisfies(row -> assertThat(row.at("/sent/mor_psi").asText()).isEqualTo("-3"));
        api.post(sample + "/close").expect(409);

        send(piece("A2", 3000)).expect(200);

        assertThat(api.items(sample + "/rejections?state=corrected")).hasSize(1);
        assertThat(api.post(sample + "/close").expect(200).json().path("count").asInt())
                .isEqualTo(2);
    }

    @Test
    void aRejectedRowIsDismissedOnlyWithAReasonOrCorrectedByItsNumber() {
        send(piece("A1", 5000), piece("A2", "broken"), piece("A1", 2000)).expect(422);
        List<JsonNode> rejected = api.items(sample + "/rejections");
        String dismiss = sample + "/rejections/" + rejected.get(0).path("id") + "/dismiss";

        api.post(dismiss, Map.of("reason", " ")).expect(422);
        JsonNode dismissed = api.post(dismiss, Map.of("reason", "Calibration run"))
                .expect(200)
                .json();
        api.post(sample + "/specimens?corrects=" + rejected.get(1).path("id"), piece("A3", 2000))
                .expect(200);

        assertThat(dismissed.path("resolved_by").asText()).isEqualTo("test-engineer");
        assertThat(api.items(sample + "/rejections"))
                .extracting(row -> row.path("state").asText())
                .containsExactly("dismissed", "corrected");
        api.post(sample + "/close").expect(200);
    }

    @Test
    void blankingItsStrengthDoesNotCorrectARow() {
        send(piece("A1", 5000), with(piece("A2", 90), "moe_psi", 900_000)).expect(422);
        JsonNode rejected = api.items(sample + "/rejections").get(0);
        Map<String, Object> blanked = with(piece("A2", ""), "moe_psi", 900_000);

        JsonNode refusal = api.post(sample + "/specimens?corrects=" + rejected.path("id"), blanked)
                .expect(422)
                .json();
        assertThat(refusal.path("detail").asText()).contains("had a strength");
        assertThat(state().path("count").asInt()).isEqualTo(1);

        send(blanked).expect(200);
        assertThat(state().path("unresolved_rejections").asInt()).isEqualTo(1);
        api.post(sample + "/close").expect(409);
    }

    @Test
    void aClosedSampleTakesResendsAndRefusesNewRows() {
        send(piece("A1", 5000)).expect(200);
        api.post(sample + "/close").expect(200);

        assertThat(send(piece("A1", 5000)).expect(200).json().path("duplicates").asInt())
                .isEqualTo(1);
        send(piece("A1", 5000), piece("A2", 6000)).expect(409);
        send(piece("A3", -1)).expect(409);

        assertThat(state().path("count").asInt()).isEqualTo(1);
        assertThat(state().path("unresolved_rejections").asInt()).isZero();
    }

    @Test
    void voidingAndReplacingKeepTheCountAndTheDigest() {
        send(piece("A1", 5000), piece("A2", 6000)).expect(200);
        String digest = state().path("digest").asText();

        api.post(sample + "/specimens/A1/void", Map.of("reason", "Wrong grade stamp"))
                .expect(200);

        assertThat(state().path("digest").asText()).isEqualTo(digest);

        send(with(piece("A2b", 6100), "replaces", "A2")).expect(200);
        send(with(piece("A9", 6100), "replaces", "A8")).expect(422);

        assertThat(state().path("count").asInt()).isEqualTo(3);
        assertThat(api.items(sample + "/specimens"))
                .extracting(row -> row.at("/voided/reason").asText())
                .containsExactly("Wrong grade stamp", "Replaced by A2b", "");
    }

    @Test
    void aLargeUploadThatBreaksAtItsEndStoresNothing() {
        String rows = IntStream.range(0, 5000)
                .mapToObj(
                        i -> "{\"specimen_id\":\"P" + i + "\",\"species\":\"Pine A\",\"grade\":\"SS\",\"size\":\"2x4\","
                                + "\"mor_psi\":" + (4000 + i) + "}")
                .collect(Collectors.joining(",\n", "[", ""));

        api.post(sample + "/specimens", rows + ",{\"specimen_id\"").expect(422);
        api.get(sample).expect(404);

        api.post(sample + "/specimens", rows + "]").expect(200);
        assertThat(api.get(sample + "/specimens?format=csv").text().lines()).hasSize(5001);
    }

    @Test
    void aMendedCopyOfAFileWithoutIdsAddsOnlyWhatIsNew() {
        String header = "species,grade,size,mor_psi\n";
        List<String> rows = IntStream.range(0, 30)
                .mapToObj(i -> "Pine A,SS,2x4," + (5000 + 7 * i) + "\n")
                .toList();
        String file = header + String.join("", rows);
        api.post(sample + "/specimens", "text/csv", file.replace("5014", "5O14"))
                .expect(422);

        JsonNode receipt = api.post(sample + "/specimens", "text/csv", file + "Pine A,SS,2x4,4000\n")
                .expect(200)
                .json();
        api.post(sample + "/specimens", "text/csv", header + String.join("", rows.subList(1, 30)) + rows.get(0))
                .expect(409);
        api.post(sample + "/specimens", "text/csv", file.replace(",5", ",6")).expect(200);

        assertThat(receipt.path("accepted").asInt()).isEqualTo(2);
        assertThat(receipt.path("duplicates").asInt()).isEqualTo(29);
        assertThat(api.post(sample + "/close").expect(200).json().path("count").asInt())
                .isEqualTo(61);
    }

    @Test
    void aCopyWithoutIdsIsNotDoubledByANewColumnOrByBeingSortedAndLengthened() {
        String header = "species,grade,size,mor_psi";
        List<String> rows = IntStream.range(0, 40)
                .mapToObj(i -> "Pine A,SS,2x4," + (5000 + 7 * i))
                .toList();
        api.post(sample + "/specimens", "text/csv", header + "\n" + String.join("\n", rows.subList(10, 40)))
                .expect(200);

        String withMoisture = header + ",moisture_pct\n" + String.join(",12\n", rows.subList(10, 40)) + ",12";
        JsonNode receipt = api.post(sample + "/specimens", "text/csv", withMoisture)
                .expect(422)
                .json();
        api.post(sample + "/specimens", "text/csv", header + "\n" + String.join("\n", rows))
                .expect(409);

        assertThat(receipt.at("/rejected/0/message").asText()).contains("another moisture_pct");
        assertThat(state().path("count").asInt()).isEqualTo(30);
    }

    @Test
    void aSpeciesKeepsItsFirstSpellingAcrossUploads() {
        send(with(piece("A1", 5000), "species", "Larch " + name)).expect(200);
        send(with(piece("A2", 5000), "species", "LARCH " + name)).expect(200);

        assertThat(api.items(sample + "/specimens"))
                .extracting(row -> row.path("species").asText())
                .containsOnly("Larch " + name);
    }

    @Test
    void aRigSendsOnlyWhereItsTokenSays() {
        Api rig = service.rig(name);

        rig.post(sample + "/specimens", piece("A1", 5000)).expect(200);

        rig.post(sample + "-other/specimens", piece("A1", 5000)).expect(403);
        rig.get(sample).expect(403);
    }

    @Test
    void aMistypedKeyIsNamedInAProblem() {
        Answer answer = api.put(
                "/series/" + name,
                Map.of("grade", "SS", "size", "2x4", "test", "bending", "pieces", 5, "specis", "Fir"));

        assertThat(answer.expect(422).header("Content-Type")).startsWith("application/problem+json");
        assertThat(answer.json().path("field").asText()).isEqualTo("specis");
    }

    @Test
    void theEventsOfAClosedSampleCarryItsPiecesAndTheirDigest() {
        send(piece("A1", 5000), piece("A2", 6000)).expect(200);
        send(piece("A2", 6000), piece("A3", 7000)).expect(200);
        api.post(sample + "/close").expect(200);

        Waiting.until(
                "the closing is published",
                () -> !service.events().read(SampleClosed.TYPE, name).isEmpty());

        List<Specimen> sent = service.events().read(SpecimensArchived.TYPE, name).stream()
                .flatMap(batch -> batch.specimens().stream())
                .toList();
        assertThat(sent).extracting(Specimen::specimenId).containsExactly("A1", "A2", "A3");
        assertThat(service.events().read(SampleClosed.TYPE, name))
                .extracting(SampleClosed::digest)
                .containsExactly(Digest.ofSpecimens(sent));
    }
}
