package org.gradewatch.system.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gradewatch.harness.simulated.Pieces.piece;
import static org.gradewatch.harness.simulated.Pieces.with;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

/** A new user puts simulated pieces right in a browser. */
@SystemTest
class CorrectionPagesIT {
    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.engineer();
    private final String name = Unique.name("mend");
    private final String path = "/samples/" + name;

    @Test
    void aMistypedPieceOfAClosedSampleIsFoundReplacedInMegapascalsAndBroughtBack() {
        api.post(path + "/specimens", with(piece(name, 6100), "moe_psi", 1_612_345))
                .expect(200);
        api.post(path + "/close").expect(200);
        Browser browser =
                Browser.signedIn(system, Roles.ENGINEER).open("/pieces").click("MPa");
        browser.fill("q", name)
                .click("Search")
                .inspect("piece-find")
                .click(name)
                .click("Replace this piece");

        assertThat(browser.inspect("piece-replace").text()).contains("is closed", "every later draft");
        assertThat(browser.valueOf("value.mor_mpa")).isEqualTo("42.058");
        assertThat(browser.fill("reason", "Typed from the wrong line")
                        .click("Replace the piece")
                        .text())
                .contains("No value is changed");
        assertThat(browser.fill("value.mor_mpa", "3O")
                        .click("Replace the piece")
                        .text())
                .contains("3O");
        assertThat(browser.fill("value.mor_mpa", "30")
                        .click("Replace the piece")
                        .inspect("piece-records")
                        .text())
                .contains(name + "-c1 counts in sample " + name, "Typed from the wrong line", "Differs");

        JsonNode stored = api.get(path + "/specimens/" + name + "-c1").json();
        assertThat(stored.path("mor_psi").asDouble()).isCloseTo(4351.13, within(0.01)); // 30 MPa at 145.0377 psi each
        assertThat(stored.path("moe_psi").asDouble()).isEqualTo(1_612_345);

        browser.fill("reason", "The first was right").click("Void this specimen");
        browser.open(path + "/specimen?id=" + name)
                .fill("reason", "Checked the sheet")
                .click("Undo the void");
        assertThat(browser.inspect("piece-restored").text()).contains("counts again", "Checked the sheet");
        browser.click("psi");
    }

    @Test
    void aRigsRequestIsAcceptedAndManyRejectedRowsAreResolved() {
        api.post(
                        path + "/specimens",
                        List.of(
                                piece("A", 3000),
                                with(piece("B", 4000), "size", "2by"),
                                with(piece("C", 4100), "size", "2by"),
                                piece("D", "slipped")))
                .expect(422);
        system.rig(name)
                .post(path + "/specimens", with(piece("A1", 3900), "replaces", "A"))
                .expect(200);
        List<String> rows = api.items(path + "/rejections").stream()
                .map(row -> row.path("id").asText())
                .toList();
        String request = api.items("/correction-requests?sample=" + name)
                .get(0)
                .path("id")
                .asText();
        Browser browser = Browser.signedIn(system, Roles.ENGINEER);

        assertThat(browser.open("/").text()).contains("See the requests");
        browser.open(path).click("See the requests").inspect("requests").click("Request " + request);
        assertThat(browser.inspect("request").text()).contains("3,000", "3,900", "not sent by this rig");
        assertThat(browser.fill("reason", "The lab agrees")
                        .click("Accept the request")
                        .text())
                .contains("It is stored as A1");

        browser.open(path + "/rejections").select("other_field", "size").fill("other_value", "2x4");
        assertThat(browser.click("Mend the rows").text()).contains("Tick the rows first");
        browser.tick("row", rows.get(0)).tick("row", rows.get(1)).inspect("rejections-many");
        assertThat(browser.click("Mend the rows").text()).contains("Rows mended and stored: 2");
        assertThat(browser.tick("all", "1")
                        .fill("reason", "Slipped in the grips")
                        .click("Dismiss the rows")
                        .text())
                .contains("Rows dismissed: 1");
        assertThat(api.items(path + "/specimens?voided=false"))
                .extracting(piece -> piece.path("mor_psi").asInt())
                .containsExactly(3900, 4000, 4100);
    }
}
