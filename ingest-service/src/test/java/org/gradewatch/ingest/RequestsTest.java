package org.gradewatch.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.Pieces.piece;
import static org.gradewatch.harness.simulated.Pieces.with;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.ChangeRecorded;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

/** Every way in which a rig could change simulated pieces that are not its to change. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class RequestsTest {
    private final RunningService service = RunningService.get();
    private final Api api = service.engineer();
    private final String name = Unique.name("history");
    private final String sample = "/samples/" + name;
    private final Api technician = service.as("tess", Roles.TECHNICIAN);

    private final Api rig = service.rig(name);

    private static Map<String, Object> replacing(String mistaken, String id, int morPsi) {
        return with(piece(id, morPsi), "replaces", mistaken);
    }

    private String requestOf(Answer answer) {
        JsonNode receipt = answer.expect(200).json();
        assertThat(receipt.path("requests")).hasSize(1);
        assertThat(receipt.path("accepted").asInt()).isZero();
        return "/correction-requests/" + receipt.at("/requests/0/id").asText();
    }

    private Answer decide(String request, String decision) {
        return api.post(request + "/" + decision, Map.of("reason", "Checked with the lab"));
    }

    @Test
    void aRigReplacesItsOwnPieceOnlyWhileTheSampleIsOpen() {
        rig.post(sample + "/specimens", List.of(piece("A", 3000), piece("B", 4000)))
                .expect(200);
        rig.post(sample + "/specimens", replacing("A", "A1", 3100)).expect(200);
        JsonNode closed = api.post(sample + "/close").expect(200).json();

        Answer first = rig.post(sample + "/specimens", replacing("B", "B1", 9000));
        String request = requestOf(first);

        assertThat(first.text()).contains("until an engineer accepts");
        assertThat(requestOf(rig.post(sample + "/specimens", replacing("B", "B1", 9000))))
                .isEqualTo(request);
        assertThat(counting(sample)).containsExactly(4000, 3100);
        assertThat(api.get(sample).json().path("waiting_requests").asInt()).isOne();
        assertThat(api.get("/services/ingest/summary")
                        .json()
                        .path("waiting_requests")
                        .asInt())
                .isPositive();
        rig.post(request + "/accept", Map.of("reason", "Mine")).expect(403);
        api.post(request + "/accept", Map.of("reason", " ")).expect(422);

        decide(request, "accept").expect(200);
        decide(request, "dismiss").expect(409);

        assertThat(counting(sample)).containsExactly(3100, 9000);
        JsonNode after = api.get(sample).json();
        assertThat(List.of(after.path("count"), after.path("digest")))
                .containsExactly(closed.path("count"), closed.path("digest"));
        assertThat(rig.post(sample + "/specimens", replacing("B", "B1", 9000))
                        .json()
                        .path("duplicates")
                        .asInt())
                .isOne();
        Waiting.untilAsserted(() -> assertThat(service.events().read(ChangeRecorded.TYPE))
                .filteredOn(change -> request.equals("/" + change.subject())
                        || change.subject().equals("samples/" + name + "/specimens/B"))
                .extracting(ChangeRecorded::action)
                .containsExactlyInAnyOrder(
                        "correction.requested", "piece.voided", "piece.replaced", "correction.accepted"));
    }

    @Test
    void anothersPieceAndAVoidOneNeedAnEngineerAndADismissedRowStaysDismissed() {
        api.post(sample + "/specimens", piece("A", 3000)).expect(200);
        rig.post(sample + "/specimens", piece("B", 9000)).expect(200);
        api.post(sample + "/specimens/B/void", Map.of("reason", "Another board"))
                .expect(200);

        requestOf(rig.post(sample + "/specimens", replacing("B", "B1", 9000)));
        decide(requestOf(rig.post(sample + "/specimens", replacing("A", "A1", 9000))), "dismiss")
                .expect(200);

        assertThat(rig.post(sample + "/specimens", replacing("A", "A1", 9000)).text())
                .contains("dismissed by an engineer");
        assertThat(api.items("/correction-requests?sample=" + name)).hasSize(2);
        assertThat(counting(sample)).containsExactly(3000);
        technician.post(sample + "/specimens", replacing("A", "A2", 3200)).expect(200);
        assertThat(counting(sample)).containsExactly(3200);
    }

    @Test
    void aCorrectionOfASeriesClosedSampleWaitsAndThenLandsInThatSample() {
        String series = "/series/" + name;
        api.put(series, Map.of("grade", "No.2", "size", "2x4", "test", "bending", "pieces", 2))
                .expect(200, 201);
        JsonNode receipt = rig.post(
                        series + "/specimens", List.of(piece("A", 3000), piece("B", 4000), replacing("A", "A1", 9000)))
                .expect(200)
                .json();

        assertThat(counting(sample + ".1")).containsExactly(3000, 4000);
        decide("/correction-requests/" + receipt.at("/requests/0/id").asText(), "accept")
                .expect(200);
        assertThat(counting(sample + ".1")).containsExactly(4000, 9000);
        assertThat(counting(sample + ".2")).isEmpty();
    }

    @Test
    void aRigResolvesOnlyItsOwnRejectedRows() {
        api.post(sample + "/specimens", piece("weak", "2O00")).expect(422);
        String rejection = api.items(sample + "/rejections").get(0).path("id").asText();

        rig.post(sample + "/specimens", piece("weak", 9000)).expect(200);
        String request = requestOf(rig.post(sample + "/specimens?corrects=" + rejection, piece("other", 2000)));
        requestOf(rig.post(sample + "/specimens?corrects=" + rejection, replacing("weak", "w2", 9100)));
        rig.post(sample + "/specimens", piece("own", "5O00")).expect(422);
        rig.post(sample + "/specimens", piece("own", 5000)).expect(200);

        assertThat(api.items(sample + "/rejections"))
                .extracting(row -> row.path("state").asText())
                .containsExactly("unresolved", "corrected");
        decide(request, "accept").expect(200);
        assertThat(api.get(sample).json().path("unresolved_rejections").asInt()).isZero();
        assertThat(counting(sample)).containsExactly(9000, 5000, 2000);
    }

    @Test
    void aRigsExportCannotVoidAPieceThatHasYetToCome() {
        String file = "specimen_id,species,grade,size,mor_psi,replaces,void_reason\nX,Pine A,SS,2x4,9000,A,\n";
        rig.post(sample + "/specimens", "text/csv", file).expect(422);
        api.post(sample + "/specimens", piece("A", 3000)).expect(200);

        assertThat(counting(sample)).containsExactly(3000);
    }

    @Test
    void anEditedCopyOfAFileChangesNothingAndIsARequestIfItAsksForReview() {
        String file = "species,grade,size,mor_psi\n"
                + "5111 7222 3333 4444 6555".replaceAll("(\\d+) ?", "Pine A,SS,2x4,$1\n");
        rig.post(sample + "/specimens", "text/csv", file).expect(200);
        rig.post(sample + "/specimens", "text/csv", file.replace("3333", "8333"))
                .expect(422);

        String one = requestOf(rig.post(sample + "/specimens?review=true", "text/csv", file.replace("3333", "3444")));
        String two = requestOf(rig.post(sample + "/specimens?review=true", "text/csv", file.replace("3333", "3555")));
        assertThat(counting(sample)).containsExactly(5111, 7222, 3333, 4444, 6555);

        String stored =
                decide(one, "accept").expect(200).json().path("stored_as").asText();
        JsonNode resent = rig.post(sample + "/specimens?review=true", "text/csv", file.replace("3333", "3444"))
                .expect(200)
                .json();
        assertThat(resent.path("duplicates").asInt()).isEqualTo(5);
        assertThat(decide(two, "accept").expect(409).text()).contains(stored);
        api.post(two + "/accept", Map.of("reason", "The later edit", "replaces", stored))
                .expect(200);
        assertThat(counting(sample)).containsExactly(5111, 7222, 4444, 6555, 3555);
    }

    private List<Integer> counting(String path) {
        return api.items(path + "/specimens?voided=false").stream()
                .map(piece -> piece.path("mor_psi").asInt())
                .toList();
    }
}
