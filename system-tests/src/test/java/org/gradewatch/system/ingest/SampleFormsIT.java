package org.gradewatch.system.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.Pieces.piece;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The forms of samples and series when they are sent twice, out of date, or with odd text. Simulated pieces. */
@SystemTest
class SampleFormsIT {
    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.engineer();
    private final String name = Unique.name("forms");
    private final String path = "/samples/" + name;

    @TempDir
    Path folder;

    @Test
    void anImportSentTwiceAtOnceLeadsToTheSampleBothTimes() throws IOException {
        Path file = Files.writeString(
                folder.resolve(name + ".csv"), "id,species,grade,size,mor_psi\nA,Pine A,#2,2x4,6100\n");
        Browser browser = Browser.signedIn(system, Roles.ENGINEER)
                .open("/samples")
                .attach("file", file)
                .click("Read the file");

        Object ends = browser.driver().executeScript("""
                const button = document.querySelector('[name=import]');
                const body = new URLSearchParams(new FormData(button.form, button));
                const send = () => fetch(button.form.action, {method: 'POST', body})
                    .then(answer => answer.status + ' ' + new URL(answer.url).pathname);
                return Promise.all([send(), send()]).then(async both => [...both, await send()])""");

        assertThat(ends).isEqualTo(Collections.nCopies(3, "200 " + path));
        assertThat(api.items(path + "/specimens")).hasSize(1);
    }

    @Test
    void aSampleIsNotClosedOverPiecesThatItsEngineerHasNotSeen() {
        api.post(path + "/specimens", piece("A", 5000)).expect(200);
        Api outOfDate = api.header("If-Match", api.get(path).header("ETag"));
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open(path);
        // As when the page has not refreshed itself yet.
        browser.driver().executeScript("document.getElementById('sample').classList.add('edited')");
        api.post(path + "/specimens", piece("B", 6000)).expect(200);

        outOfDate.post(path + "/close").expect(412);
        assertThat(browser.click("Close the sample").inspect("sample-stale").text())
                .contains("Pieces is now 2");
        assertThat(api.get(path).json().path("state").asText()).isEqualTo("open");
        assertThat(browser.click("Close the sample").text()).contains("The sample is closed.");
    }

    @Test
    void aSeriesFormUndoesNoColleaguesWork() {
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open("/series");
        browser.fill("name", name).fill("grade", "SS").fill("size", "2x6").fill("pieces", "3");
        planSeriesOf(60);
        assertThat(browser.click("Set up series").text()).contains("already exists");

        browser.open("/series/" + name).fill("pieces", "70");
        planSeriesOf(360);
        assertThat(browser.click("Change the size").text()).contains("Pieces is now 360");
        assertThat(api.get("/series/" + name).json().path("pieces").asInt()).isEqualTo(360);
    }

    @Test
    void aSecondReasonIsNotDroppedUnderASuccessMessage() {
        api.post(path + "/specimens", List.of(piece("A", 5000), piece("B", "slipped")))
                .expect(422);
        String row = path + "/rejections/"
                + api.items(path + "/rejections").get(0).path("id").asText();
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open(row).fill("reason", "Mine");
        api.post(row + "/dismiss", Map.of("reason", "Theirs")).expect(200);
        assertThat(browser.click("Dismiss the row").text()).contains("your reason was not kept: Mine", ": Theirs");

        browser.open(path + "/specimen?id=A").fill("reason", "Mine");
        api.post(path + "/specimens/A/void", Map.of("reason", "Theirs")).expect(200);
        assertThat(browser.click("Void this specimen").text()).contains("your reason was not kept: Mine", ": Theirs");
    }

    @Test
    void anIdOfAnyCharactersNamesItsOwnSpecimen() {
        String odd = "A;b/c %41 {id} 5%+&?#é";
        api.post(path + "/specimens", List.of(piece("A", 5000), piece(odd, 6000)))
                .expect(200);
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open(path + "/specimens");

        assertThat(browser.fill("q", odd).click("Search").count("tbody tr")).isOne();
        assertThat(browser.click(odd)
                        .fill("reason", "Wrong span")
                        .click("Void this specimen")
                        .text())
                .contains("Specimen " + odd, "The specimen is void.");
        assertThat(api.items(path + "/specimens?voided=true"))
                .map(item -> item.path("specimen_id").asText())
                .containsExactly(odd);
    }

    @Test
    void underMpaAMetricFileMeetsNoInchPoundUnitAndNoInnerName() {
        String header = "id,species,grade,size,MOR (MPa),Width (mm),Temperature (C)\n";
        api.post(path + "/specimens", "text/csv", header + "A,Pine A,SS,2x4,48.3,89,20\n")
                .expect(200);
        api.post(path + "/specimens", "text/csv", header + "A,Pine A,SS,2x4,51.7,88,20\n")
                .expect(422);
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open(path).click("MPa");
        String row = "/rejections/"
                + api.items(path + "/rejections").get(0).path("id").asText();

        for (String page : List.of("", "/specimens", "/specimen?id=A", "/rejections", row)) {
            // A list of fields names every unit that a file's column may be in.
            browser.open(path + page).driver().executeScript("document.querySelector('[name=other_field]')?.remove()");
            assertThat(browser.within("main").text()).as(page).doesNotContainPattern("psi|\\bin\\.|°F|[a-z]_[a-z]");
        }
        assertThat(browser.text()).contains("Specimen A is already archived with another MOR, Width.");
        assertThat(browser.valueOf("value.mor_mpa")).isEqualTo("51.7");
        browser.fill("value.specimen_id", "B").click("Store the corrected row");
        assertThat(browser.open(path + "/specimen?id=B").text()).contains("MOR (MPa) 51.70", "Width (mm) 88");
    }

    private void planSeriesOf(int pieces) {
        api.put("/series/" + name, Map.of("grade", "No.2", "size", "2x4", "test", "bending", "pieces", pieces))
                .expect(200);
    }
}
