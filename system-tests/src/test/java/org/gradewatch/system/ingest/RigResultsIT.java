package org.gradewatch.system.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Simulated results in a rig's own words, on the upload page and as JSON. */
@SystemTest
class RigResultsIT {
    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.engineer();
    private final String name = Unique.name("rig");
    private final String path = "/samples/" + name;

    @TempDir
    Path folder;

    @Test
    void theQuestionsAboutSurvivorsAndDepthAreAnsweredOnThePage() throws IOException {
        Path file = Files.writeString(folder.resolve("rig.csv"), """
                Specimen,Status,Species,Grade,Size,Width (mm),Thickness (mm),Span (mm),Inner span (mm),Max load (kgf)
                A,0,Simulated spruce,C24,45x95,45,95,1100,300,1400
                B,1,Simulated spruce,C24,45x95,45,95,1100,300,1800
                """);
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open("/samples");

        assertThat(browser.attach("file", file)
                        .click("Read the file")
                        .inspect("upload-outcome")
                        .text())
                .contains("If it means survived, choose Survived for it under Columns")
                .doesNotContain("--");
        browser.fill("sample", name).select("field.2", "survived");
        assertThat(browser.click("Read again").text()).contains("2 rows rejected", "a rig's word for the depth");
        browser.select("other_field", "orientation").fill("other_value", "edge");
        assertThat(browser.click("Read again").inspect("upload-exchanged").text())
                .contains("2 pieces read", "were exchanged")
                .doesNotContain("--");
        assertThat(browser.click("Import").text()).contains("2 new", "were exchanged");

        JsonNode survivor = api.get(path + "/specimens/B").json();
        assertThat(survivor.path("broke").asText()).isEqualTo("false");
        assertThat(survivor.path("size").asText()).isEqualTo("45x95");
        assertThat(survivor.path("loading").asText()).isEqualTo("four_point");
        assertThat(survivor.path("width_in").asDouble()).isBetween(3.74, 3.741);
    }

    /** At the third points, 2100 × 59.5 / (1.5 × 3.5²) = 6,800 psi. */
    @Test
    void postedPiecesAreCheckedAndTheRejectedOnesKept() {
        String query = "?set=species=Pine&set=grade=No.2&set=size=2x4&set=loading=third_point&set=span_in=59.5";

        JsonNode receipt =
                api.post(path + "/specimens" + query, "application/json", """
                [{"id": "A", "thickness_in": 3.5, "width_in": 1.5, "peak_load_lbf": 2100, "status": "survived"},
                 {"id": "B", "thickness_in": 1.5, "width_in": 3.5, "peak_load_lbf": 2100, "mor_psi": 10200},
                 {"id": "C", "mor_psi": 6800, "tested_at": "2162-03-14"}]""").json();

        assertThat(receipt.path("accepted").asInt()).isOne();
        assertThat(receipt.at("/reading/warnings/0").asText()).contains("were exchanged");
        assertThat(api.get(path + "/rejections").json().toString())
                .contains("disagrees by more than 2 %", "in the future");
        JsonNode piece = api.get(path + "/specimens/A").json();
        assertThat(piece.path("width_in").asDouble()).isEqualTo(3.5);
        assertThat(piece.path("broke").asText()).isEqualTo("false");
    }
}
