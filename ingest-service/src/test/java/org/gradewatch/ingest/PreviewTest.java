package org.gradewatch.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.Pieces.piece;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.junit.jupiter.api.Test;

/** A preview says what the import will do. The pieces are simulated. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class PreviewTest {
    private static final String HEADER = "specimen_id,species,grade,size,mor_psi,replaces\n";

    private final Api api = RunningService.get().engineer();
    private final String name = Unique.name("preview");
    private final String sample = "/samples/" + name;

    private JsonNode preview(String query, String file) {
        return api.post("/files/preview" + query, "text/csv", file).expect(200).json();
    }

    private static void assertAlike(JsonNode preview, JsonNode receipt) {
        assertThat(preview.at("/report/specimens").asInt())
                .isEqualTo(receipt.path("accepted").asInt()
                        + receipt.path("duplicates").asInt());
        assertThat(preview.path("duplicates")).isEqualTo(receipt.path("duplicates"));
        assertThat(preview.at("/report/rejected")).isEqualTo(receipt.path("rejected_count"));
        assertThat(preview.path("first_rejected").findValuesAsText("message"))
                .isEqualTo(receipt.path("rejected").findValuesAsText("message"));
    }

    @Test
    void itRejectsWhatTheSampleWouldAndStoresNothing() {
        api.post(sample + "/specimens", List.of(piece("A", 5000), piece("B", 6000)))
                .expect(200);
        JsonNode before = api.get(sample).json();
        String file = HEADER + """
                A,Pine A,No.2,2x4,5000,
                B,Pine A,No.2,2x4,6100,
                C,Pine A,No.2,2x4,7000,
                C,Pine A,No.2,2x4,7100,
                D,Pine A,No.2,2x4,7200,Z
                E,Pine A,No.2,2x4,7x00,
                F,Pine A,No.2,2x4,7300,A
                """;

        JsonNode preview = preview("?sample=" + name, file);

        assertThat(api.get(sample).json()).isEqualTo(before);
        assertThat(preview.path("first_specimens").findValuesAsText("specimen_id"))
                .containsExactly("A", "C", "F");
        assertThat(preview.at("/first_rejected/3/column").asText()).isEqualTo("mor_psi");
        assertAlike(
                preview,
                api.post(sample + "/specimens", "text/csv", file).expect(422).json());
    }

    @Test
    void withNoSampleNamedItStillFindsAnIdUsedTwice() {
        String file = HEADER + "C,Pine A,No.2,2x4,7000,\nC,Pine A,No.2,2x4,7100,\n";

        JsonNode preview = preview("", file);
        preview("?sample=" + name, file);

        api.get(sample).expect(404);
        assertAlike(
                preview,
                api.post(sample + "/specimens", "text/csv", file).expect(422).json());
    }

    @Test
    void itRejectsWhatDoesNotFitASeriesAndClosesNoSample() {
        var plan = Map.of("grade", "No.2", "size", "2x4", "test", "bending", "pieces", 1);
        api.put("/series/" + name, plan).expect(200);
        String file = HEADER + "A,Pine A,No.2,2x4,7000,\nB,Pine A,No.2,2x6,7100,\n";

        JsonNode preview = preview("?series=" + name, file);

        assertThat(api.get(sample + ".1").json().path("state").asText()).isEqualTo("open");
        assertAlike(
                preview,
                api.post("/series/" + name + "/specimens", "text/csv", file)
                        .expect(422)
                        .json());
    }

    @Test
    void itSaysThatAClosedSampleRefusesTheFile() {
        api.post(sample + "/specimens", piece("A", 5000)).expect(200);
        api.post(sample + "/close").expect(200);

        JsonNode preview = preview("?sample=" + name, HEADER + "B,Pine A,No.2,2x4,7000,\n");

        assertThat(preview.path("problem").asText()).contains(name + " is closed");
        assertThat(preview.at("/report/specimens").asInt()).isZero();
    }

    @Test
    void aFileThatGivesNoStrengthIsWarnedOfBeforeAndAfter() {
        String file = "specimen_id,species,grade,size,moe_psi,Xq\nA,Pine A,No.2,2x4,1600000,7000\n";

        JsonNode warnings = preview("", file).path("warnings");

        assertThat(warnings.toString()).contains("Xq", "None of these pieces has a strength");
        assertThat(api.post(sample + "/specimens", "text/csv", file).json().path("warnings"))
                .isEqualTo(warnings);
        assertThat(api.post(sample + "/specimens", piece("B", 5000)).json().has("warnings"))
                .isFalse();
    }
}
