package org.gradewatch.system.composite;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.gradewatch.events.Digest;
import org.gradewatch.events.Json;
import org.gradewatch.events.ProductVersionPublished;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.standards.d5456.Qualification;
import org.gradewatch.standards.d5456.QualificationSettings;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.KafkaAccess;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

/** What may not clear a lot: another plant's pieces, a missing strength test, or too low a proof load. */
@SystemTest
class LvlPlantsIT {
    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.engineer();
    private final String name = Unique.name("plants");

    @Test
    void eachPlantIsQualifiedAndWatchedByItself() {
        var plant = new LvlPlant(api, name);
        assertThat(sendTwoQualifications(plant).path("problem").asText()).contains("choose one of North, South");
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open("/composite" + plant.product() + "/settings");
        assertThat(browser.fill("plant", "North")
                        .click("Save and show the draft")
                        .text())
                .contains("Samples from North");
        plant.publish(api.get(plant.product()).json()).expect(201);
        JsonNode south = api.put(plant.product(), Map.of("samples", List.of(name + "-south")))
                .expect(200)
                .json();
        assertThat(plant.publish(south).expect(409).text()).contains("was qualified for North");
        watch(plant);

        assertThat(check(plant, 1, from("South", plant.lvl().lot("L1", 0)))
                        .path("doubts")
                        .toString())
                .contains("from South and not from North");
        assertThat(outcome(check(plant, 2, from("North", plant.lvl().lot("L2", 0)))))
                .isEqualTo("in_control");
        api.put(plant.line(), Map.of("product", name, "plant", "South")).expect(422);
    }

    @Test
    void aLineWhoseQualificationNamesNoPlantKeepsToTheFirstUntilItIsTold() {
        LvlPlant plant = LvlPlant.running(api, name);

        assertThat(outcome(check(plant, 1, from("South", plant.lvl().lot("L1", 0)))))
                .isEqualTo("in_control");
        assertThat(outcome(check(plant, 2, from("North", plant.lvl().lot("L2", 0)))))
                .isEqualTo("inconclusive");
        assertThat(LvlPlant.failed(plant.draftEvaluation().at("/result/diagnostics")))
                .contains("one_plant");

        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open("/composite/lines/" + name);
        assertThat(browser.text()).contains("Took South as the line's plant");
        assertThat(browser.click("Tests and settings")
                        .fill("plant", "North")
                        .click("Save")
                        .text())
                .contains("made at North");
        assertThat(outcome(check(plant, 3, from("North", plant.lvl().lot("L3", 0)))))
                .isEqualTo("in_control");
    }

    /** The event is as release 0.1.0 published it: with no plant, from the samples of two. */
    @Test
    void aVersionThatPooledPlantsClearsNoLot() throws Exception {
        var plant = new LvlPlant(api, name);
        sendTwoQualifications(plant);
        Qualification values = Qualification.of(plant.lvl().qualification(), QualificationSettings.DEFAULTS);
        var pooled = new ProductVersionPublished(
                name,
                1,
                Digest.EMPTY,
                values.product(),
                null,
                List.of(name + "-north", name + "-south"),
                values.valuesInForce(),
                "test",
                Instant.now());
        try (var kafka = new KafkaAccess(system)) {
            kafka.publish(pooled.eventType(), UUID.randomUUID().toString(), Json.bytes(pooled));
        }
        watch(plant);
        api.await(plant.line(), line -> line.at("/rule_changes/0/name").asText().equals("one_plant"));

        assertThat(check(plant, 1, from("North", plant.lvl().lot("L1", 0)))
                        .path("doubts")
                        .toString())
                .contains("pool pieces from North, South");
        assertThat(Browser.signedIn(system, Roles.AGENCY)
                        .open("/composite/lines/" + name)
                        .inspect("composite-pooled")
                        .text())
                .contains("No lot can be cleared", "A rule was corrected in release 0.2.0");
    }

    @Test
    void neitherStiffnessAloneNorALowProofLoadClearsALot() {
        LvlPlant plant = LvlPlant.running(api, name);
        List<Specimen> stiffness = plant.lvl().lot("L1", 0).stream()
                .filter(piece -> piece.moePsi() != null)
                .map(piece -> piece.toBuilder().morPsi(null).build())
                .toList();
        assertThat(outcome(check(plant, 1, stiffness))).isEqualTo("inconclusive");
        assertThat(api.get(plant.line()).json().path("lots_tested"))
                .isEqualTo(Json.tree(Map.of("moe_edge", 1, "mor_edge", 0, "uts", 0)));
        Browser browser = Browser.signedIn(system, Roles.AGENCY).open("/composite/lines/" + name);
        assertThat(browser.within("#values").text()).contains("Not tested yet").containsOnlyOnce("Yes");

        List<Specimen> proofLoaded = plant.lvl().lot("L2", 0).stream()
                .map(piece -> piece.morPsi() == null
                        ? piece
                        : piece.toBuilder().morPsi(5000.0).broke(false).build())
                .toList();
        assertThat(outcome(check(plant, 2, proofLoaded))).isEqualTo("inconclusive");
        assertThat(browser.open("/composite/lines/" + name)
                        .inspect("composite-proof-loaded")
                        .text())
                .contains("5 unbroken: mean at least 5,000 psi", "The proof load was too low");
    }

    private JsonNode sendTwoQualifications(LvlPlant plant) {
        send(name + "-north", from("North", plant.lvl().qualification()));
        send(name + "-south", from("South", plant.lvl().qualification()));
        return plant.define(name + "-north", name + "-south");
    }

    private void watch(LvlPlant plant) {
        api.put(plant.line(), Map.of("product", name, "version", 1)).expect(201);
    }

    /** Answers the line's lot of that number. */
    private JsonNode check(LvlPlant plant, int number, List<Specimen> pieces) {
        String sample = name + "-lot" + number;
        send(sample, pieces);
        api.post(plant.line() + "/samples", Map.of("sample", sample)).expect(200, 202);
        plant.awaitLots(number);
        return api.items(plant.line() + "/lots").get(0);
    }

    private void send(String sample, List<Specimen> pieces) {
        api.post("/samples/" + sample + "/specimens", pieces).expect(200);
        api.post("/samples/" + sample + "/close").expect(200);
    }

    private static String outcome(JsonNode lot) {
        return lot.path("outcome").asText();
    }

    private static List<Specimen> from(String mill, List<Specimen> pieces) {
        return pieces.stream()
                .map(piece -> piece.toBuilder().mill(mill).build())
                .toList();
    }
}
