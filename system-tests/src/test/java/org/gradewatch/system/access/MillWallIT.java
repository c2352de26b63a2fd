package org.gradewatch.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.system.access.TwoMills.Maker;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * Searches what a mill's user is answered for any trace of another mill. It asks every route and page that the access
 * table opens to mills; {@link AccessWalkIT} shows that all others refuse them.
 */
@SystemTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MillWallIT {
    private final RunningSystem system = RunningSystem.shared();
    private final TwoMills mills = TwoMills.load(system.engineer());
    private final Maker own = mills.own();
    private final Maker rival = mills.rival();
    private final Api user = system.mill(own.code());

    @Test
    void noAnswerHoldsATraceOfTheOtherMill() throws IOException {
        AccessTable table = AccessTable.read();
        List<String> traces = new ArrayList<>(rival.traces());
        traces.addAll(List.of(mills.digest(), "\"position\"", "\"sent\""));
        List<String> leaks = new ArrayList<>();
        var seen = new StringBuilder();

        for (Route route : table.leastRoles().keySet()) {
            if (route.method().equals("GET") && table.admits(route, Roles.MILL) && !table.isOpen(route)) {
                for (String path : requests(route)) {
                    for (Api door : doors(route)) {
                        Answer answer = door.get(path);
                        String text =
                                answer.text() + answer.response().headers().map();
                        seen.append(text);
                        // What the user typed may be said back to them.
                        traces.stream()
                                .filter(trace -> text.contains(trace) && !path.contains(trace))
                                .forEach(trace -> leaks.add(trace + " in " + door + path));
                        assertThat(answer.status()).as("%s", answer).isLessThan(500);
                    }
                }
            }
        }
        assertThat(leaks).isEmpty();
        assertThat(seen).as("the same search finds the mill's own").contains(own.traces());
    }

    /** Each parameter takes each name that could fit it, and the paths without the other mill take each query. */
    private Set<String> requests(Route route) {
        List<String> paths = List.of(route.template());
        for (List<String> names : List.of(
                List.of(own.code(), rival.code()),
                List.of(mills.sample()),
                List.of(own.pieceId(1), rival.pieceId(0)))) {
            paths = paths.stream()
                    .flatMap(path -> names.stream().map(name -> path.replaceFirst("\\{}", name)))
                    .toList();
        }
        Set<String> requests = new LinkedHashSet<>(paths);
        String inSample = "sample=" + mills.sample();
        for (String query : List.of(
                "q=birch",
                "q=Lumber",
                "sort=mor_psi&limit=1",
                "sort=position",
                "after=B",
                "limit=1",
                "format=csv&units=mpa",
                inSample + "&id=" + own.pieceId(1),
                inSample + "&id=" + rival.pieceId(0))) {
            paths.stream()
                    .filter(path -> !path.contains(rival.code()))
                    .forEach(path -> requests.add(path + "?" + query));
        }
        return requests;
    }

    private List<Api> doors(Route route) {
        return route.template().startsWith("/api/v1/mills")
                ? List.of(user.outsideApi(), user.outsideApi().at(system.urlOf(StackService.INGEST)))
                : List.of(user.outsideApi());
    }

    @Test
    void whatIsAnothersIsAnsweredExactlyAsWhatDoesNotExist() {
        String absent = Unique.name("none");
        for (String part : List.of("", "/pieces", "/export", "/pieces/" + mills.sample() + "/1")) {
            assertThat(user.get("/mills/" + rival.code() + part)
                            .expect(404)
                            .text()
                            .replace(rival.code(), absent))
                    .isEqualTo(user.get("/mills/" + absent + part).text());
        }
        String piece = "/mills/" + own.code() + "/pieces/" + mills.sample() + "/";
        assertThat(user.get(piece + rival.pieceId(0)).expect(404).text().replace(rival.pieceId(0), absent))
                .isEqualTo(user.get(piece + absent).text());
        assertThat(user.items("/mills/" + own.code() + "/pieces?q=" + rival.mark()))
                .isEmpty();
        assertThat(user.items("/mills/" + own.code() + "/pieces")).hasSize(31);
        assertThat(user.get("/mills?limit=1").json().has("next")).isFalse();
        assertThat(system.mill().items("/mills")).isEmpty();
    }

    @Test
    void anothersIdempotencyKeyReplaysNothing() {
        String key = Unique.name("key");
        Map<String, Object> same = Map.of("active", true);
        system.engineer()
                .header("Idempotency-Key", key)
                .put("/mills/" + rival.code(), same)
                .expect(200);

        user.header("Idempotency-Key", key).put("/mills/" + rival.code(), same).expect(403);
    }

    @Test
    void theFrontDoorsMetricsNameNoMillAndCountNoAlertForOutsiders() {
        Api door = system.anonymous().outsideApi();
        system.agency().outsideApi().get("/mills/" + rival.code()).expect(200);
        system.agency().outsideApi().get("/mills/" + rival.code() + "/export").expect(200);
        user.outsideApi().get("/mills/" + rival.code() + "/settings").expect(403);
        door.get("/mills/" + rival.code()).expect(303);
        door.post("/mills/" + rival.code() + "/delete").expect(403);

        assertThat(door.get("/q/metrics").expect(200).text())
                .contains("gradewatch_alerts_total")
                .doesNotContain(rival.code(), rival.mark(), mills.program());
        for (String path : List.of("/q/metrics", "/q/metrics/", "/q//metrics", "/q/%6detrics")) {
            assertThat(door.header("X-Forwarded-For", "192.0.2.1")
                            .get(path)
                            .expect(200)
                            .text())
                    .contains("process_uptime_seconds")
                    .doesNotContain("gradewatch_", "http_");
        }
    }

    @Test
    void aReportAndAnAlertShowNoMillsName() {
        String report = system.agency()
                .get("/reports/programs/" + mills.program() + "/verdicts/" + mills.sample())
                .expect(200)
                .text();

        assertThat(report).contains(own.code(), rival.code()).doesNotContain(own.name(), rival.name());
        assertThat(system.agency().get("/alerts?program=" + mills.program()).text())
                .doesNotContain(own.mark(), rival.mark());
    }
}
