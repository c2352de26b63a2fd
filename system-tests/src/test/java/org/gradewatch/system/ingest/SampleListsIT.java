package org.gradewatch.system.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.Pieces.piece;
import static org.gradewatch.harness.simulated.Pieces.with;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Samples, series, specimens and rejected rows are searched, sorted, filtered and paged in the query. Simulated pieces. */
@SystemTest
class SampleListsIT {
    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.engineer();
    private final String name = Unique.name("listed");
    private final String path = "/samples/" + name;

    @TempDir
    Path folder;

    @Test
    void samplesAndSeriesAreFoundAmongOthers() {
        api.post(path + "-a/specimens", List.of(piece("A", 5000), piece("B", 6000)))
                .expect(200);
        api.post(path + "-b/specimens", piece("A", 5000)).expect(200);
        api.post(path + "-b/close").expect(200);
        api.put("/series/" + name + "-c", Map.of("grade", "No.2", "size", "2x4", "test", "bending", "pieces", 9))
                .expect(200);
        api.put("/series/" + name + "-d", Map.of("product", name + " LVL", "test", "bending", "pieces", 3))
                .expect(200);

        String samples = "/samples?limit=2&q=" + name;
        assertThat(listed(samples + "&sort=count", "name"))
                .containsExactly(name + "-c.1", name + "-d.1", name + "-b", name + "-a");
        assertThat(listed(samples + "&state=closed", "name")).containsExactly(name + "-b");
        assertThat(listed(samples + "&state=open&in_series=false", "name")).containsExactly(name + "-a");
        assertThat(api.get("/samples?state=shut").expect(422).text()).contains("open, closed");
        assertThat(listed("/series?sort=pieces&q=" + name, "name")).containsExactly(name + "-d", name + "-c");
        assertThat(listed("/series?kind=lumber&q=" + name, "name")).containsExactly(name + "-c");
        assertThat(listed("/series?q=" + name + "+lvl", "name")).containsExactly(name + "-d");

        Browser reader = Browser.signedIn(system, Roles.AGENCY)
                .open("/samples")
                .fill("q", name)
                .click("Search");
        assertThat(reader.click("Still open")
                        .click("In no series")
                        .inspect("samples-found")
                        .within("tbody")
                        .text())
                .contains(name + "-a")
                .doesNotContain(name + "-b", name + "-c");
        reader.open("/series").fill("q", name).click("Search").click("Composite products");
        assertThat(reader.inspect("series-found").within("tbody").text())
                .contains(name + " LVL")
                .doesNotContain(name + "-c");
        for (String page :
                List.of("/samples", "/series", path + "-a", "/series/" + name + "-c", path + "-a/specimen?id=A")) {
            assertThat(reader.open(page).count("main :is(input, select):not([type=hidden], [type=search])"))
                    .as("a reader's fields on " + page)
                    .isZero();
        }
    }

    @Test
    void theWeakestSpecimenIsFoundWhateverItsPage() {
        var pieces = IntStream.range(0, 60)
                .mapToObj(i -> with(piece("P" + i, 10_500 - 100 * i), "lot", "Lot " + i % 30))
                .toList();
        api.post(path + "/specimens", pieces).expect(200);
        api.post(path + "/specimens/P7/void", Map.of("reason", "Wrong span")).expect(200);

        assertThat(listed(path + "/specimens?q=lot+29", "specimen_id")).containsExactly("P29", "P59");
        assertThat(listed(path + "/specimens?voided=true", "specimen_id")).containsExactly("P7");
        assertThat(listed(path + "/specimens?sort=mor_psi&limit=25", "specimen_id"))
                .hasSize(60)
                .startsWith("P59", "P58")
                .endsWith("P1", "P0");

        Browser browser = Browser.signedIn(system, Roles.AGENCY).open(path + "/specimens");
        assertThat(browser.within("tbody").text()).doesNotContain("P59");
        assertThat(browser.click("MOR (psi)")
                        .inspect("specimens-sorted")
                        .within("tbody")
                        .text())
                .startsWith("P59");
        assertThat(browser.click("Show the next ones").within("tbody").text()).startsWith("P9 ");
    }

    @Test
    void rejectedRowsAreFoundByIdOrCauseWhateverTheirCellsHold() {
        api.post(path + "/specimens", List.of(piece("Z", "slipped"), piece("Y", "nul\0"), piece("X", "lost")))
                .expect(422);

        assertThat(listed(path + "/rejections?q=SLIPPED", "specimen_id")).containsExactly("Z");
        assertThat(listed(path + "/rejections?sort=specimen_id&limit=2", "specimen_id"))
                .containsExactly("X", "Y", "Z");
        assertThat(listed(path + "/rejections?sort=-row", "row")).containsExactly("3", "2", "1");
        assertThat(listed(path + "/rejections?state=dismissed", "row")).isEmpty();
    }

    @Test
    void aSeriesPageReachesItsFirstSample() {
        api.put("/series/" + name, Map.of("grade", "No.2", "size", "2x4", "test", "bending", "pieces", 1))
                .expect(200);
        api.post(
                        "/series/" + name + "/specimens",
                        IntStream.range(0, 51)
                                .mapToObj(i -> piece("P" + i, 5000 + i))
                                .toList())
                .expect(200);

        Browser browser = Browser.signedIn(system, Roles.AGENCY).open("/series/" + name);
        assertThat(browser.within("tbody").text()).startsWith(name + ".52 ");
        assertThat(browser.click("Show the next ones").within("tbody").text())
                .containsSubsequence(name + ".2 ", name + ".1 ");
    }

    @Test
    void aFileJoinsAnOpenSampleThatThePickerFinds() throws IOException {
        IntStream.rangeClosed(10, 31)
                .forEach(i -> api.post(path + "-" + i + "/specimens", piece("A", 5000))
                        .expect(200));
        Path file = Files.writeString(
                folder.resolve(name + ".csv"), "id,species,grade,size,mor_psi\nB,Pine A,#2,2x4,6100\n");
        Browser browser = Browser.signedIn(system, Roles.ENGINEER)
                .open("/samples")
                .attach("file", file)
                .click("Read the file");
        assertThat(browser.text()).contains("There are more").doesNotContain(name + "-31");

        browser.fill("_find.join", name + "-31")
                .awaitText(name + "-31")
                .tick("join", name + "-31")
                .inspect("upload-picker");
        assertThat(browser.click("Import").text()).contains("Nothing is imported yet", "These pieces will join it");
        assertThat(browser.click("Import").path()).isEqualTo(path + "-31");
        assertThat(listed(path + "-31/specimens", "specimen_id")).containsExactly("A", "B");
    }

    private List<String> listed(String list, String key) {
        return api.items(list).stream().map(item -> item.required(key).asText()).toList();
    }
}
