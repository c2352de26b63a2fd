package org.gradewatch.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.Pieces.piece;
import static org.gradewatch.harness.simulated.Pieces.with;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gradewatch.api.samples.ArchivedSpecimen;
import org.gradewatch.events.Json;
import org.gradewatch.events.SpecimenCorrected;
import org.gradewatch.events.SpecimenRestored;
import org.gradewatch.events.SpecimenVoided;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

/** People replace, restore and mend simulated pieces. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class ReplacingTest {
    private final RunningService service = RunningService.get();
    private final Api api = service.engineer();
    private final String name = Unique.name("history");
    private final String sample = "/samples/" + name;
    private final Api technician = service.as("tess", Roles.TECHNICIAN);

    private Answer replace(Api who, String id, String field, String value) {
        return who.post(
                sample + "/specimens/" + id + "/replace",
                Map.of("reason", "Mistyped", "changes", Map.of(field, value)));
    }

    private Answer amend(String id, String how) {
        return api.post(sample + "/specimens/" + id + "/" + how, Map.of("reason", "Checked again"));
    }

    @Test
    void whatIsNotChangedStaysExactlyAsStored() {
        api.post(sample + "/specimens", "text/csv", """
                specimen_id,species,grade,size,mor_mpa,moe_gpa,width_mm,thickness_mm,temperature_c,moisture_pct,tested_at,lot,broke
                A,Pine A,SS,2x4,41.37,11.3,88.7,38.3,21.1,14.2,2026-03-02T10:15:30Z,007,no
                """).expect(200);
        Specimen old = Json.read(api.get(sample + "/specimens/A").bytes(), ArchivedSpecimen.class)
                .specimen();

        replace(technician, "A", "mor_psi", "6O00").expect(422);
        assertThat(replace(technician, "A", "mor_psi", "").expect(422).text()).contains("strength");
        assertThat(replace(technician, "A", "moisture_pct", "14.2").expect(422).text())
                .contains("No value is changed");
        replace(technician, "A", "moisture_pct", "12.4").expect(200);

        assertThat(Json.read(api.get(sample + "/specimens/A-c1").bytes(), ArchivedSpecimen.class)
                        .specimen())
                .isEqualTo(old.toBuilder()
                        .specimenId("A-c1")
                        .replaces("A")
                        .moisturePct(12.4)
                        .build());
        assertThat(api.items(sample + "/rejections")).isEmpty();
        assertThat(api.get(sample + "/specimens/A/records")
                        .json()
                        .at("/history/0/reason")
                        .asText())
                .isEqualTo("Replaced by A-c1: Mistyped");
    }

    @Test
    void aClosedSampleKeepsItsCorrectionBesideItsCountAndOnlyOneRecordEverCounts() {
        api.post(sample + "/specimens", List.of(piece("A", 3000), piece("B", 6000)))
                .expect(200);
        api.post(sample + "/close").expect(200);

        assertThat(replace(technician, "A", "mor_psi", "3200")
                        .expect(200)
                        .json()
                        .at("/request/state")
                        .asText())
                .isEqualTo("waiting");
        assertThat(replace(api, "A", "mor_psi", "3100")
                        .expect(200)
                        .json()
                        .at("/record/after_closing")
                        .asBoolean())
                .isTrue();
        assertThat(api.get(sample).json().path("count").asInt()).isEqualTo(2);
        api.post(
                        sample + "-copy/specimens",
                        "text/csv",
                        api.get(sample + "/specimens?format=csv").bytes())
                .expect(200);
        assertThat(counting(sample + "-copy")).containsExactly(6000, 3100);

        assertThat(amend("A", "restore").expect(409).text()).contains("A-c1");
        amend("A-c1", "void").expect(200);
        amend("A", "restore").expect(200);
        amend("A", "restore").expect(200);
        amend("A-c1", "restore").expect(409);
        replace(api, "A-c1", "mor_psi", "3300").expect(422);
        assertThat(counting(sample)).containsExactly(3000, 6000);
        amend("A", "void").expect(200);

        Waiting.untilAsserted(() -> assertThat(service.events().read(SpecimenVoided.TYPE, name))
                .extracting(SpecimenVoided::sequence)
                .containsExactly(1, 3, 5));
        assertThat(service.events().read(SpecimenCorrected.TYPE, name))
                .extracting(SpecimenCorrected::sequence)
                .containsExactly(2);
        assertThat(service.events().read(SpecimenRestored.TYPE, name))
                .extracting(SpecimenRestored::sequence)
                .containsExactly(4);
    }

    @Test
    void aCorrectionOfAClosedSampleIsAmongItsMillsPieces() {
        String code = "C" + name.substring(name.length() - 8).toUpperCase(Locale.ROOT);
        api.put("/mills/" + code, Map.of("name", name, "region", "North", "production_mmbf", 10))
                .expect(200, 201);
        api.post(sample + "/specimens", with(piece("A", 3000), "mill", code)).expect(200);
        api.post(sample + "/close").expect(200);
        replace(api, "A", "mor_psi", "3100").expect(200);

        assertThat(api.get("/mills/" + code + "/pieces").expect(200).json().findValuesAsText("specimen_id"))
                .containsExactly("A-c1");
    }

    @Test
    void aPieceIsFoundInEverySampleThatHasItsId() {
        api.post(sample + "/specimens", List.of(piece(name, 3000), piece(name + "x", 3000)))
                .expect(200);
        api.post(sample + "-b/specimens", piece(name, 4000)).expect(200);

        assertThat(technician.items("/specimens?id=" + name))
                .extracting(found -> found.path("sample").asText())
                .containsExactly(name, name + "-b");
    }

    @Test
    void manyRowsAreMendedAllOrNoneAndTheRestDismissed() {
        api.post(
                        sample + "/specimens",
                        List.of(
                                with(piece("A", 3000), "size", "2by"),
                                with(piece("B", 4000), "size", "2by"),
                                piece("C", "slipped"),
                                piece("D", "slipped")))
                .expect(422);
        List<Long> ids = api.items(sample + "/rejections").stream()
                .map(row -> row.path("id").asLong())
                .toList();
        String mend = sample + "/mended-rejections";

        assertThat(technician
                        .post(mend, Map.of("all", 4, "set", Map.of("size", "2x4")))
                        .expect(422)
                        .text())
                .contains("row 3");
        technician
                .post(mend, Map.of("ids", ids.subList(2, 4), "set", Map.of("mor_psi", "5000")))
                .expect(422);
        assertThat(counting(sample)).isEmpty();
        technician
                .post(mend, Map.of("ids", ids.subList(0, 2), "set", Map.of("size", "2x4")))
                .expect(200);
        api.post(sample + "/rejections/dismiss", Map.of("all", 4, "reason", "Slipped"))
                .expect(409);
        api.post(sample + "/rejections/dismiss", Map.of("ids", ids, "reason", "Slipped"))
                .expect(409);
        api.post(sample + "/rejections/dismiss", Map.of("all", 2, "reason", "Slipped"))
                .expect(200);

        assertThat(counting(sample)).containsExactly(3000, 4000);
        assertThat(api.items(sample + "/rejections"))
                .extracting(row -> row.path("state").asText())
                .containsExactly("corrected", "corrected", "dismissed", "dismissed");
    }

    private List<Integer> counting(String path) {
        return api.items(path + "/specimens?voided=false").stream()
                .map(piece -> piece.path("mor_psi").asInt())
                .toList();
    }
}
