package org.gradewatch.system.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.Pieces.piece;
import static org.gradewatch.harness.simulated.Pieces.with;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

/** Simulated pieces under a proof load, from the file to the other services, the exports and the pages. */
@SystemTest
class SurvivorsIT {
    private static final String FILE = """
            specimen_id,species,grade,size,mor_psi,moe_psi,loading,span_in,load_span_in,broke
            A,Pine A,No.2,2x4,3100,1200000,four_point,60,18,yes
            B,Pine A,No.2,2x4,4000,1500000,four_point,60,18,no
            C,Pine A,No.2,2x4,4000,1800000,four_point,60,18,no
            """;

    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.engineer();
    private final String name = Unique.name("proof");
    private final String sample = "/samples/" + name;

    @TempDir
    Path folder;

    @Test
    void sayingThatAPieceBrokeIsADuplicateAndThatItSurvivedAConflict() {
        api.post(sample + "/specimens", piece("A", 5000)).expect(200);

        JsonNode broke = api.post(sample + "/specimens", with(piece("A", 5000), "broke", true))
                .expect(200)
                .json();
        JsonNode survived = api.post(sample + "/specimens", with(piece("A", 5000), "broke", false))
                .expect(422)
                .json();

        assertThat(broke.path("duplicates").asInt()).isOne();
        assertThat(survived.at("/rejected/0/message").asText()).contains("another broke");
    }

    @Test
    void survivorsAndLoadSpansAreInTheExportsAndInAStudysCopy() {
        api.post(sample + "/specimens", "text/csv", FILE).expect(200);
        JsonNode digest = api.post(sample + "/close").expect(200).json().path("digest");

        JsonNode piece = api.get(sample + "/specimens/B").json();
        assertThat(piece.path("broke").toString()).isEqualTo("false");
        assertThat(piece.path("load_span_in").asDouble()).isEqualTo(18);
        api.put("/studies/" + name, Map.of("samples", List.of(name))).expect(201);
        api.await(
                "/studies/" + name,
                study -> study.path("up_to_date").asBoolean()
                        && study.path("specimen_count").asInt() == 3);
        for (String export : List.of(
                sample + "/specimens?format=csv",
                sample + "/specimens?format=xlsx",
                "/studies/" + name + "/specimens")) {
            String copy = "/samples/" + Unique.name("proof-copy");
            api.post(
                            copy + "/specimens",
                            "application/octet-stream",
                            api.get(export).expect(200).bytes())
                    .expect(200);
            assertThat(api.get(copy).json().path("digest")).as(export).isEqualTo(digest);
        }
    }

    @Test
    void thePagesMarkSurvivorsAndShowNoMeanStrength() throws IOException {
        Browser browser = Browser.signedIn(system, Roles.ENGINEER).open("/samples");
        browser.attach("file", Files.writeString(folder.resolve(name + ".csv"), FILE))
                .click("Read the file");
        assertThat(browser.text()).contains("Yes", "No, survived");

        browser.click("Import").open(sample).inspect("sample-survivors");

        assertThat(browser.text())
                .contains("Survived: at least this strong", "MOR 3 2 — —", "1,500,000")
                .doesNotContain("3,700");
        assertThat(browser.open(sample + "/specimen?id=B")
                        .inspect("sample-survivor")
                        .text())
                .contains("survived its proof load", "Load span");
    }
}
