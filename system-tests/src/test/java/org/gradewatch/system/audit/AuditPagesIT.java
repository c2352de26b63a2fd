package org.gradewatch.system.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Cli;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.composite.LvlPlant;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.system.harness.WatchedSeries;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SystemTest
class AuditPagesIT {
    private final RunningSystem system = RunningSystem.shared();
    private final String name = Unique.name("trail");
    private final Api tester = system.as("Tester " + name, Roles.ENGINEER);

    private void awaitActions(String subject, String... actions) {
        Waiting.untilAsserted(() -> assertThat(system.agency().items("/audit?subject=" + subject))
                .extracting(entry -> entry.get("action").asText())
                .containsSubsequence(actions));
    }

    @Test
    void aReaderFollowsAProgramsStoryAndAnAuditorChecksTheExport(@TempDir Path folder) throws IOException {
        WatchedSeries watched = WatchedSeries.setUp(tester, name);
        system.rig(name).post(watched.intake(), WatchedSeries.weak(2)).expect(200);
        awaitActions("programs/" + name, "program.set_up", "program.baseline_pinned", "program.action_level_reached");
        tester.post(
                        "/programs/" + name + "/actions/start-evaluation",
                        Map.of("reason", "Mill <b>7</b> changed its kiln"))
                .expect(200);
        awaitActions("programs/" + name, "program.evaluation_required");
        awaitActions("studies/" + name, "study.created", "version.published");

        Browser browser =
                Browser.signedIn(system, Roles.AGENCY).open("/programs/" + name).click("Audit trail");
        assertThat(browser.inspect("audit-program").text())
                .containsSubsequence(
                        "Program: evaluation required",
                        "Tester " + name,
                        "Reason: Mill <b>7</b> changed its kiln",
                        "Stage Confirming → Evaluation",
                        "Program: action level reached",
                        "Gradewatch",
                        "Program: set up");
        assertThat(browser.fill("q", "KILN").click("Search").within(".items").text())
                .contains("evaluation required")
                .doesNotContain("set up");
        assertThat(browser.open("/audit?from=2026-02-02&to=2026-01-01").text())
                .contains("The last day lies before the first.");

        browser.open("/studies/" + name).click("Audit trail").click("MPa");
        assertThat(browser.inspect("audit-study")
                        .click("Version published")
                        .inspect("audit-entry")
                        .within("main")
                        .text())
                .contains("Study " + name + ", version 1", "What changed")
                .doesNotContain("psi", "°F");

        String fingerprint = browser.open("/audit")
                .fill("by", "tester " + name)
                .click("Search")
                .inspect("audit")
                .within("#fingerprint")
                .text();
        Api pages = tester.outsideApi();
        assertThat(pages.get("/audit/export?format=csv&by=&subject=series/" + name)
                        .expect(200)
                        .text())
                .contains("Series created");
        Path file = Files.write(
                folder.resolve("trail.ndjson"),
                pages.get("/audit/export").expect(200).bytes());
        Cli.run("verify", file, "--key", fingerprint).expectSuccess();
        Files.writeString(file, Files.readString(file).replace("changed its kiln", "is fine"));
        assertThat(Cli.run("verify", file).err()).matches("(?s)Entry \\d+ was changed.*");
    }

    @Test
    void compositeLumberLeavesItsStoryToo() {
        LvlPlant plant = LvlPlant.running(tester, name);
        plant.produce(1, new double[11]);
        plant.record(plant.draftEvaluation()).expect(201);

        awaitActions("products/" + name, "product.created", "version.published");
        awaitActions("production-lines/" + name, "line.created", "line.lots_checked", "line.evaluated");
        Browser browser = Browser.signedIn(system, Roles.AGENCY)
                .open("/composite/lines/" + name)
                .click("MPa")
                .click("Audit trail");
        assertThat(browser.inspect("audit-line").within("main").text())
                .contains("Line evaluated")
                .doesNotContain("psi");
    }

    @Test
    void anotherServicesExportsAndRefusalsAreRecordedOnce() {
        tester.post("/samples/" + name + "/specimens", WatchedSeries.strong(1)).expect(200);
        tester.outsideApi().get("/samples/" + name + "/export?format=csv").expect(200);
        system.as(name, Roles.AGENCY).post("/samples/" + name + "/close").expect(403);
        tester.outsideApi()
                .get("/audit/export?format=csv&subject=samples/" + name)
                .expect(200);
        Waiting.until(
                "the later export is recorded",
                () -> !system.agency()
                        .items("/audit?subject=audit&by=Tester+" + name)
                        .isEmpty());

        awaitActions("samples/" + name, "sample.opened", "pieces.imported", "file.exported", "access.refused");
        assertThat(system.agency().items("/audit?action=file&subject=samples/" + name))
                .hasSize(1);
        Api technician = system.as(name, Roles.TECHNICIAN).outsideApi();
        technician.get("/audit").expect(403);
        assertThat(technician.get("/samples/" + name).text()).doesNotContain("/audit");
    }
}
