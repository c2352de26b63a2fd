package org.gradewatch.system.programs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.harness.simulated.Wood;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

/** A program's forms and lists when people act at once, and when there is much to show. */
@SystemTest
class ProgramFormsIT {
    private static final int PIECES = 10;

    private final Watch watch = Watch.named("forms");

    @Test
    void aChangeThatNamesAnOlderStateIsRefusedWithThePresentOne() {
        watch.started();
        String read = watch.api().get(watch.path()).header("ETag");
        var colleague = new Watch(watch.api().header("If-Match", read), watch.name());
        colleague.setUp(Map.of("least_pieces", 100)).expect(200);
        assertThat(colleague
                        .setUp(Map.of("least_pieces", 200))
                        .expect(412)
                        .json()
                        .at("/current/least_pieces")
                        .asInt())
                .isEqualTo(100);
        colleague.act("start-evaluation").expect(412);
        colleague.submit("some-sample").expect(412);
        assertThat(watch.api().get(watch.path()).json().path("stage").asText()).isEqualTo("monitoring");
    }

    @Test
    void aFormActsOnceAndOnlyInTheStageInWhichItWasOpened() {
        watch.started();
        Browser browser = Browser.signedIn(RunningSystem.shared(), Roles.ENGINEER)
                .open(watch.path() + "/actions/record-approval");
        browser.fill("reason", "A letter").driver().executeAsyncScript("""
                const form = document.querySelector('main form'), done = arguments[0];
                form.approved_on.value = '2024-03-03';
                const send = () => fetch(form.action, {method: 'POST', body: new URLSearchParams(new FormData(form))});
                Promise.all([send(), send()]).then(() => done());""");
        assertThat(Watch.texts(list("/history?signed=true"), "type"))
                .containsExactly("program_set_up", "approval_recorded");
        assertThat(browser.open(watch.path() + "/history?q=letter").text())
                .contains("approved on 3 Mar 2024")
                .doesNotContain("was set up", "2024-03-03");

        // Stage 3 is open from Stage 2 as well, so only the form's age stands in the way.
        browser.open(watch.path() + "/actions/start-reassessment").fill("reason", "No time to evaluate");
        watch.act("start-evaluation").expect(200);
        assertThat(browser.click("Go to reassessment").text()).contains("Stage is now evaluation");
        assertThat(Watch.texts(
                        watch.api()
                                .get("/programs?stage=evaluation&q=" + watch.name())
                                .json()
                                .path("items"),
                        "name"))
                .containsExactly(watch.name());
        assertThat(browser.open("/programs?sort=-stage&stage=monitoring&q=" + watch.name())
                        .text())
                .contains("Nothing matches");
        for (String sort : List.of("name", "stage", "verdict_count", "due_on")) {
            assertThat(browser.open("/programs?q=" + watch.name() + "&sort=" + sort)
                            .count("tbody tr"))
                    .isOne();
        }
    }

    @Test
    void anOldVerdictKeepsItsTrendAndHistoryAndAnOldSampleCanBePicked() {
        watch.publish(watch.sample("baseline", Wood.baseline()));
        String old = watch.sample("old", Wood.strong("o"));
        watch.api()
                .put("/series/" + watch.name(), Simulation.seriesPlan(PIECES))
                .expect(200, 201);
        watch.setUp(Map.of("series", watch.name(), "properties", List.of("mor")))
                .expect(200);
        watch.stream(IntStream.range(0, 110)
                .boxed()
                .flatMap(place ->
                        Wood.scaled(Wood.baseline().subList(0, PIECES), place + "-", 1.4 + place / 1000.0, 1).stream())
                .toList());
        watch.awaitVerdicts(110);

        String report = watch.api()
                .get("/reports" + watch.path() + "/verdicts/" + watch.name() + ".5")
                .expect(200)
                .text();
        assertThat(report)
                .contains("Trend up to this sample", "In sample " + watch.name() + ".5,", "Entries 1 to 7 of 112")
                .doesNotContain("In sample " + watch.name() + ".110");
        assertThat(list("/verdicts/" + watch.name() + ".5/trend").at("/0/shifts_pct"))
                .hasSize(5);
        assertThat(watch.api()
                        .get("/reports" + watch.path() + "/verdicts/" + watch.name() + ".110")
                        .expect(200)
                        .text())
                .contains("Entries 13 to 112 of 112");

        assertThat(Watch.texts(list("/verdicts?sort=-judged_at&limit=2&q=" + watch.name() + ".10"), "sample"))
                .containsExactly(watch.name() + ".109", watch.name() + ".108");
        assertThat(list("/verdicts?low=true&sort=pieces")).isEmpty();
        Browser browser = Browser.signedIn(RunningSystem.shared(), Roles.ENGINEER)
                .open(watch.path() + "/verdicts?low=false&sort=outcome");
        assertThat(browser.click("Show the next ones")
                        .click("Show the next ones")
                        .count("tbody tr"))
                .isEqualTo(10);

        IntStream.range(0, 51)
                .forEach(i -> watch.api()
                        .post(
                                "/samples/" + watch.name() + "-newer" + i + "/specimens",
                                Wood.baseline().subList(0, 1))
                        .expect(200));
        assertThat(browser.open(watch.path() + "/actions/submit-sample").text())
                .contains("There are more")
                .doesNotContain(old);
        browser.pick("sample", old).inspect("program-picker").click("Submit a sample");
        watch.await(program -> program.at("/latest/sample").asText().equals(old));
    }

    private JsonNode list(String path) {
        return watch.api().get(watch.path() + path).expect(200).json().required("items");
    }
}
