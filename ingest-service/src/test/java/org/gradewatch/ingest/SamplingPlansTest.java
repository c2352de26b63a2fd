package org.gradewatch.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.Pieces.piece;
import static org.gradewatch.harness.simulated.Pieces.with;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.api.sampling.SamplingPlan;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Cli;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.standards.d1990.sampling.Draw;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

/** With made-up mills and simulated pieces. The register is shared, so a species of its own picks each test's mills. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class SamplingPlansTest {
    private final RunningService service = RunningService.get();
    private final Api api = service.engineer();
    private final String name = Unique.name("plan");
    private final String path = "/sampling-plans/" + name;
    private final String sample = Unique.name("sample");
    private final Map<String, Object> asked = Map.of(
            "sample",
            sample,
            "grade",
            "#2",
            "size",
            "2x4",
            "pieces",
            35,
            "per_mill",
            10,
            "seed",
            3040,
            "species",
            List.of(name));

    /** Other tests' mills are given a species, since one that lists none would stand in the draw. */
    private SamplingPlan drawn() {
        for (int i = 0; i < 8; i++) {
            api.put(
                            "/mills/" + name + i,
                            Map.of(
                                    "name",
                                    "Mill " + name + i,
                                    "region",
                                    i < 4 ? "South" : "=Coast, upper",
                                    "production_mmbf",
                                    100.125,
                                    "species",
                                    List.of(name)))
                    .expect(200);
        }
        for (JsonNode mill : api.items("/mills?active=true")) {
            if (mill.path("species").isEmpty()) {
                api.put("/mills/" + mill.path("code").asText(), Map.of("species", List.of("Another")))
                        .expect(200);
            }
        }
        return planIn(api.put(path, asked));
    }

    private static SamplingPlan planIn(Answer answer) {
        return Json.read(answer.expect(200).bytes(), SamplingPlan.class);
    }

    private void send(Map<String, Object> piece, String mill) {
        api.post("/samples/" + sample + "/specimens", with(piece, "mill", mill)).expect(200);
    }

    @Test
    void theCommandRepeatsThePlanFromItsFileAfterTheRegisterHasChanged() throws IOException {
        SamplingPlan plan = drawn();
        api.put("/mills/" + plan.mills().get(0).mill(), Map.of("production_mmbf", 0))
                .expect(200);
        JsonNode again =
                api.put(path, with(asked, "due_on", "2090-01-01")).expect(200).json();
        Path file = Files.write(
                Files.createTempFile("mills", ".csv"),
                api.get(path + "/register").expect(200).bytes());

        JsonNode printed = Cli.run(
                        "draw", file, "--pieces", "35", "--per-mill", "10", "--seed", "3040", "--format", "json")
                .expectSuccess()
                .json();

        assertThat(Files.readString(file)).contains("'=Coast");
        Files.delete(file);
        assertThat(Json.read(again, Draw.class)).isEqualTo(Json.read(printed, Draw.class));
        assertThat(plan.planned()).isEqualTo(40);
        assertThat(again.path("mills").findValuesAsText("received")).containsExactly("0", "0", "0", "0");
        assertThat(again.findValues("collected")).isEmpty();
    }

    @Test
    void receivedCountsAMillsPiecesByAnySpellingAndPointsOutTheUnplanned() {
        SamplingPlan plan = drawn();
        String mill = plan.mills().get(0).mill();
        String undrawn = Objects.requireNonNull(plan.mills().get(0).next());
        send(piece("A", 5000), mill);
        send(piece("B", 5000), "mill " + mill);
        send(piece("Void", 5000), mill);
        send(with(piece("Wide", 5000), "size", "2x8"), mill);
        send(piece("C", 5000), undrawn);
        send(piece("D", 5000), "Stranger");
        api.post("/samples/" + sample + "/specimens/Void/void", Map.of("reason", "A slip"))
                .expect(200);

        plan = planIn(api.get(path));

        assertThat(List.of(
                        plan.mills().get(0).received(),
                        plan.mills().get(0).tested(),
                        plan.regions().get(0).tested(),
                        plan.missing()))
                .containsExactly(3, 2, 2, 38);
        assertThat(plan.unplanned())
                .containsExactlyInAnyOrder(
                        new SamplingPlan.Unplanned(undrawn, true, 1, null),
                        new SamplingPlan.Unplanned("Stranger", false, 1, null));
        assertThat(api.items("/sampling-plans?sample=" + sample)
                        .get(0)
                        .path("in_sample")
                        .asInt())
                .isEqualTo(5);
    }

    @Test
    void theNextMillTakesOverWhatWasNotCollectedAndEachSeesOnlyItsOwnList() {
        SamplingPlan.PlannedMill first = drawn().mills().get(0);
        String next = Objects.requireNonNull(first.next());
        Api technician = service.as("technician", Roles.TECHNICIAN);
        String collection = path + "/collections/" + first.mill();
        technician.put(collection, Map.of("pieces", 40)).expect(422);
        technician
                .put(collection, Map.of("pieces", 4, "collected_on", "2099-01-01"))
                .expect(422);
        technician.put(path + "/collections/" + next, Map.of("pieces", 4)).expect(404);
        technician.put(collection, Map.of("pieces", 4)).expect(200);
        technician.put(collection, Map.of("pieces", 4)).expect(200);
        String list = "/mills/" + next + "/pick-lists/";
        assertThat(service.mill(next).get(list + name).expect(404).text().replace("named " + name, "named none"))
                .isEqualTo(service.mill(next).get(list + "none").text());

        api.post(path + "/replacements", Map.of("mill", first.mill(), "reason", " "))
                .expect(422);
        SamplingPlan plan = planIn(api.post(path + "/replacements", Map.of("mill", first.mill(), "reason", "A fire")));
        api.post(path + "/replacements", Map.of("mill", first.mill(), "reason", "A fire"))
                .expect(409);

        assertThat(plan.mill(first.mill()).orElseThrow().pieces()).isEqualTo(4);
        assertThat(plan.planned()).isEqualTo(40);
        assertThat(plan.collected()).isEqualTo(4);
        Answer own = service.mill(next).get(list + name).expect(200);
        assertThat(own.json().path("specimen_ids")).hasSize(6);
        assertThat(own.json().fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder(
                        "plan", "mill", "mill_name", "species", "grade", "size", "pieces", "finished", "specimen_ids");
        assertThat(service.mill(next).items("/mills/" + next + "/pick-lists?finished=false"))
                .containsExactly(own.json());
        service.mill(next).get("/mills/" + first.mill() + "/pick-lists/" + name).expect(404);
        service.mill(next).get(path).expect(403);
    }

    @Test
    void onceTheSampleHoldsAPieceTheSeedChangesOnlyWithAReasonThatStaysOnThePlan() {
        drawn();
        assertThat(planIn(api.put(path, with(asked, "seed", "other"))).revisions())
                .isEmpty();
        send(piece("A", 5000), name + 0);

        api.put(path, asked).expect(409);
        api.put(path, with(with(asked, "seed", "other"), "sample", "elsewhere")).expect(409);
        api.delete(path).expect(409);
        api.put(path, with(asked, "reason", "The wrong seed")).expect(200);
        SamplingPlan plan = planIn(api.put(path, with(asked, "due_on", "2090-01-01")));

        assertThat(plan.revisions()).singleElement().satisfies(revision -> {
            assertThat(revision.before().seed()).isEqualTo("other");
            assertThat(revision.reason()).isEqualTo("The wrong seed");
        });
    }

    @Test
    void aPlanIsDueThenLateUntilItsSampleIsClosed() {
        drawn();
        LocalDate today = LocalDate.ofInstant(service.clock().instant(), ZoneOffset.UTC);
        List<List<String>> states = new ArrayList<>();
        for (int days : List.of(31, 30, 0, -1)) {
            api.put(path, with(asked, "due_on", today.plusDays(days).toString()))
                    .expect(200);
            states.add(api.get("/sampling-plans?due=true&q=" + name).json().findValuesAsText("state"));
        }
        send(piece("A", 5000), name + 0);
        api.post("/samples/" + sample + "/close").expect(200);

        assertThat(states).containsExactly(List.of(), List.of("due"), List.of("due"), List.of("late"));
        assertThat(api.get("/sampling-plans?due=false&q=" + name).json().findValuesAsText("state"))
                .containsExactly("finished");
    }

    @Test
    void aMistypedSpeciesOrARegionInTwoSpellingsIsRefused() {
        drawn();
        api.delete(path).expect(204);
        api.put("/mills/" + name + 1, Map.of("region", "south")).expect(200);

        assertThat(api.put(path, with(asked, "species", List.of("Pnie")))
                        .expect(422)
                        .text())
                .contains("Pnie");
        assertThat(api.put(path, asked).expect(409).text()).contains(name + 1, "one region");
        api.get(path).expect(404);
    }
}
