package org.gradewatch.system.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.events.TokenRevoked;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.simulated.Approvals;
import org.gradewatch.system.composite.LvlPlant;
import org.gradewatch.system.harness.Backlogs;
import org.gradewatch.system.harness.KafkaAccess;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.WatchedSeries;
import org.gradewatch.system.harness.WebhookSink;
import org.gradewatch.tokens.Roles;

/** Puts simulated work into every table that holds users' data. */
final class StoredStory {
    /** Left in step 1, with three verdicts behind it. */
    static final WatchedSeries SERIES = new WatchedSeries("kept");

    private final RunningSystem system;
    private final Api api;
    private final List<String> paths = new ArrayList<>();

    StoredStory(RunningSystem system) {
        this.system = system;
        api = system.admin();
    }

    /** Returns the paths at which the API shows the work. Their answers do not depend on the date. */
    List<String> tell() throws IOException, ExecutionException, InterruptedException {
        addOpenSample();
        addMill();
        addDeletedSample();
        addProgram();
        addTroubledProgram();
        addProductionLine();
        addSignOffs();
        addSubscriptions();
        addRevokedToken();
        addPerson();
        addParkedEvent();
        Backlogs.awaitNone(system);
        api.items("/alerts").forEach(alert -> paths.add("/alerts/" + idOf(alert)));
        paths.add("/audit?limit=50");
        return paths;
    }

    private void addOpenSample() {
        api.post("/samples/open/specimens", "text/csv", """
                specimen_id,species,grade,size,mor_mpa,moe_gpa,moisture_pct,mill
                A1,Simulated pine,No.2,2x4,41.5,10.2,14,Sägewerk
                A2,Simulated pine,No.2,2x4,38.0,9.7,15,M02
                A3,Simulated pine,No.2,2x4,broken,9.1,15,M03
                """).expect(422);
        api.post("/samples/open/specimens", "text/csv", """
                species,grade,size,mor_psi
                Simulated pine,No.2,2x4,6100
                Simulated pine,No.2,2x4,5800
                """).expect(200);
        voidPiece("open", "A2");
        show("/samples/open", "", "/specimens", "/rejections");
    }

    private void addDeletedSample() {
        api.post("/samples/mistaken/specimens", WatchedSeries.strong(9).subList(0, 3))
                .expect(200);
        api.delete("/samples/mistaken?reason=Mistaken").expect(204);
    }

    private void addMill() {
        api.put("/mills/M90", Map.of("name", "Sägewerk", "region", "North", "production_by_year", Map.of("2025", 12.5)))
                .expect(200);
        assertThat(api.items("/mills/M90/pieces")).hasSize(1);
        api.put(
                        "/sampling-plans/kept",
                        Map.of(
                                "sample",
                                "open",
                                "grade",
                                "No.2",
                                "size",
                                "2x4",
                                "pieces",
                                40,
                                "per_mill",
                                10,
                                "seed",
                                "1"))
                .expect(200);
        api.put("/sampling-plans/kept/collections/M90", Map.of("pieces", 4)).expect(200);
        assertThat(api.items("/mills/M90/scorecard")).hasSize(1);
        paths.add("/sampling-plans/kept");
        show("/mills/M90", "", "/pieces", "/pick-lists");
    }

    private void addProgram() {
        String name = WatchedSeries.setUp(api, SERIES.name()).name();
        api.post(SERIES.intake(), WatchedSeries.strong(2)).expect(200);
        api.post(SERIES.intake(), WatchedSeries.weak(3)).expect(200);
        api.post(SERIES.intake(), WatchedSeries.strong(4)).expect(200);
        Backlogs.awaitNone(system);
        assertThat(SERIES.stageAlerts(api)).hasSize(2);
        for (JsonNode alert : api.items("/alerts?program=" + name)) {
            api.post("/alerts/" + idOf(alert) + "/acknowledge", Map.of("note", "Seen"))
                    .expect(200);
        }
        paths.addAll(List.of(
                "/series/" + name,
                "/samples/" + SERIES.baseline(),
                "/samples/" + SERIES.sample(2) + "/specimens",
                "/studies/" + name + "/versions/1"));
        api.post("/samples/y2001/specimens", WatchedSeries.weak(8)).expect(200);
        api.post("/samples/y2001/close").expect(200);
        api.post("/programs/" + name + "/past-samples", Map.of("sample", "y2001", "tested_on", "2001-06-01"))
                .expect(200);
        show("/programs/" + name, "", "/history", "/timeline");
    }

    /** A waived verdict, a baseline piece voided after it was used, and a sample that waits to be judged. */
    private void addTroubledProgram() {
        var series = WatchedSeries.setUp(api, "troubled");
        String program = "/programs/" + series.name();
        addGroup(series.name());
        api.post(series.intake(), WatchedSeries.weak(5)).expect(200);
        api.post(series.intake(), List.of(Map.of("specimen_id", "bad", "mor_psi", -1)))
                .expect(422);
        api.post(series.intake(), WatchedSeries.strong(6)).expect(200);
        JsonNode checks = api.await(program, json -> json.path("verdict_count").asInt() == 2)
                .required("waivable_checks");
        api.post(program + "/actions/waive", Map.of("checks", checks, "reason", "A typing slip"))
                .expect(200);
        voidFirstPiece(series.baseline());
        addRequest(series.baseline());
        api.post(program + "/samples", Map.of("sample", "open")).expect(200);
        paths.add("/studies/" + series.name() + "/versions/1");
        show(program, "", "/history");
    }

    private void addGroup(String study) {
        api.put("/species-groups/pine", Map.of("species", List.of(Simulation.SPECIES), "studies", List.of(study)))
                .expect(200);
        api.put(
                        "/species-groups/pine/approved-values",
                        Map.of(
                                "approved_on",
                                LocalDate.now(ZoneOffset.UTC).toString(),
                                "values",
                                List.of(Map.of("grade", "No.2", "size", "2x4", "fb_psi", 700))))
                .expect(200);
        show("/species-groups/pine", "", "/approved-values", "/programs");
    }

    /** A rejected lot, an evaluation, and pieces voided after they were used. */
    private void addProductionLine() {
        LvlPlant plant = LvlPlant.running(api, "lvl");
        plant.produce(1, new double[11]);
        plant.produce(12, 0.5);
        JsonNode held =
                api.items(plant.line() + "/lots?state=awaiting_decision").get(0);
        api.post(
                        plant.line() + "/lots/" + idOf(held) + "/disposition",
                        Map.of("decision", "rejected", "reason", "A cold press"))
                .expect(200);
        plant.record(plant.draftEvaluation()).expect(201);
        voidFirstPiece(plant.name() + ".1");
        voidFirstPiece(plant.name() + "-qualification");
        paths.add(plant.product() + "/versions/1");
        show(plant.line(), "/lots", "/evaluations/1", "/history");
    }

    /** A signed version, and a low evaluation that was set aside while it waited. The setting is off again after. */
    private void addSignOffs() {
        Backlogs.awaitNone(system);
        String name = WatchedSeries.setUp(api, "signed").name();
        String program = "/programs/" + name;
        Approvals.signOff(system.as("test-approver", Roles.APPROVER), "/studies/" + name + "/versions/1")
                .expect(201);
        api.await(program, json -> json.path("version_sign_offs").has(0));
        api.put("/sign-off-setting", Map.of("programs_wait", true)).expect(200);
        api.post(program + "/actions/start-evaluation", Map.of("reason", "A doubt"))
                .expect(200);
        api.post(program + "/actions/record-response", Map.of("cause", "Young stands", "response", "Sorted"))
                .expect(200);
        api.post("/samples/response/specimens", WatchedSeries.weak(7)).expect(200);
        api.post("/samples/response/close").expect(200);
        api.post(program + "/actions/submit-evaluation", Map.of("samples", List.of("response")))
                .expect(200);
        api.await(program, json -> json.has("awaited_sign_off"));
        api.post(program + "/actions/start-reassessment", Map.of("reason", "Still low"))
                .expect(200);
        api.put("/sign-off-setting", Map.of("programs_wait", false)).expect(200);
        paths.addAll(List.of("/studies/" + name + "/versions/1", program + "/history", "/sign-off-setting"));
    }

    /** The webhook's subscription is deleted again, so that its secret is not stored. */
    private void addSubscriptions() throws IOException {
        api.put("/subscriptions/agency", Map.of("email", "agency@example.org", "programs", List.of("another")))
                .expect(200);
        try (var receiver = new WebhookSink()) {
            api.put("/subscriptions/former", Map.of("webhook_url", receiver.url(), "programs", List.of("another")))
                    .expect(200);
            api.post("/subscriptions/former/test").expect(200, 201, 202);
            JsonNode deliveries = api.await(
                    "/deliveries?state=delivered", json -> json.path("items").has(0));
            paths.add("/deliveries/" + idOf(deliveries.at("/items/0")));
        }
        api.delete("/subscriptions/former").expect(200, 204);
        paths.add("/subscriptions/agency");
    }

    private void addRevokedToken() {
        JsonNode token = api.post("/tokens", Map.of("name", "former", "role", "agency"))
                .expect(201)
                .json();
        api.post("/tokens/" + idOf(token) + "/revoke").expect(200);
        paths.add("/tokens");
    }

    private void addPerson() {
        api.put("/users/mill-desk", Map.of("roles", List.of("mill"), "mills", List.of("M1")))
                .expect(200);
        api.put("/users/sso:leaver", Map.of("roles", List.of("agency"), "disabled", true))
                .expect(200);
        paths.add("/users");
    }

    private void addParkedEvent() throws ExecutionException, InterruptedException {
        try (var kafka = new KafkaAccess(system)) {
            kafka.publish(TokenRevoked.TYPE, "undecodable", new byte[] {0, -1, '{'});
        }
        String parked = "/services/ingest/parked-events";
        api.await(parked, json -> json.path("items").has(0));
        paths.add(parked);
    }

    private void addRequest(String sample) {
        String piece = api.items("/samples/" + sample + "/specimens?voided=false")
                .get(0)
                .required("specimen_id")
                .asText();
        system.as("technician", Roles.TECHNICIAN)
                .post(
                        "/samples/" + sample + "/specimens/" + piece + "/replace",
                        Map.of("reason", "The wrong rig", "changes", Map.of("rig", "Rig 9")))
                .expect(200);
        paths.add("/correction-requests");
    }

    private void voidFirstPiece(String sample) {
        JsonNode first = api.items("/samples/" + sample + "/specimens").get(0);
        voidPiece(sample, first.required("specimen_id").asText());
    }

    private void voidPiece(String sample, String id) {
        api.post("/samples/" + sample + "/specimens/" + id + "/void", Map.of("reason", "The wrong span"))
                .expect(200);
    }

    private void show(String path, String... parts) {
        List.of(parts).forEach(part -> paths.add(path + part));
    }

    private static String idOf(JsonNode item) {
        return item.required("id").asText();
    }
}
