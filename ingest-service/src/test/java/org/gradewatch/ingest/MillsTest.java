package org.gradewatch.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.Pieces.piece;
import static org.gradewatch.harness.simulated.Pieces.with;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;

/** The register and its matching, with made-up mills and simulated pieces. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class MillsTest {
    private final RunningService service = RunningService.get();
    private final Api api = service.engineer();
    private final String code = Unique.name("M");
    private final String other = Unique.name("N");
    private final String name = Unique.name("Pine Ridge");
    private final String sample = Unique.name("sample");

    private Answer register(String mill, String millName) {
        return api.put("/mills/" + mill, Map.of("name", millName, "region", "South", "production_mmbf", 10));
    }

    private JsonNode send(String id, String mill) {
        return api.post("/samples/" + sample + "/specimens", with(piece(id, 5000), "mill", mill))
                .expect(200)
                .json();
    }

    private List<String> piecesOf(String mill) {
        return service.mill(mill).items("/mills/" + mill + "/pieces?limit=1").stream()
                .map(piece -> piece.path("specimen_id").asText())
                .toList();
    }

    private List<String> unknown() {
        return api.items("/unknown-mills?sample=" + sample).stream()
                .map(one -> one.path("mill").asText() + " " + one.path("pieces"))
                .toList();
    }

    @Test
    void piecesStoredBeforeAndAfterAreMatchedByCodeOrNameAndStayAsTheyWere() {
        send("A", name.toUpperCase(Locale.ROOT).replace(" ", ""));
        send("B", code.toLowerCase(Locale.ROOT));
        JsonNode before = api.get("/samples/" + sample).json();
        assertThat(unknown()).hasSize(2);

        register(code, name).expect(200);

        assertThat(api.get("/samples/" + sample).json()).isEqualTo(before);
        assertThat(send("C", name).has("warnings")).isFalse();
        assertThat(piecesOf(code)).containsExactly("A", "B", "C");
        assertThat(unknown()).isEmpty();
    }

    @Test
    void anUnknownMillIsStoredAndPointedOutUntilItIsNamedAsASpelling() {
        register(code, name).expect(200);
        String typo = name + "x";

        assertThat(send("A", typo).at("/warnings/0").asText())
                .startsWith("Not in the mill register: " + typo)
                .doesNotContain(code);
        assertThat(unknown()).containsExactly(typo + " 1");
        assertThat(api.items("/unknown-mills?q=" + typo.replace(' ', '+'))).hasSize(1);
        assertThat(piecesOf(code)).isEmpty();

        api.post("/mills/" + code + "/spellings", Map.of("spelling", typo)).expect(200);
        register(code, name).expect(200);
        assertThat(piecesOf(code)).containsExactly("A");

        api.delete("/mills/" + code).expect(204);
        assertThat(unknown()).containsExactly(typo + " 1");
    }

    @Test
    void aNameOfTwoMillsGoesToNeitherAndNoMillTakesAnothersCode() {
        register(code, name).expect(200);
        send("A", name);
        assertThat(register(other, code).expect(409).text()).contains("is also the code of " + code);
        register(code.toLowerCase(Locale.ROOT), "Another").expect(409);
        register(other, name).expect(200);

        assertThat(piecesOf(code)).isEmpty();
        assertThat(piecesOf(other)).isEmpty();
        api.post("/mills/" + code + "/spellings", Map.of("spelling", name)).expect(200);
        api.post("/mills/" + other + "/spellings", Map.of("spelling", name)).expect(409);
        assertThat(piecesOf(code)).containsExactly("A");
    }

    @Test
    void aRenamedMillKeepsItsPiecesAndAVoidPieceIsNoOnes() {
        register(code, name).expect(200);
        send("A", name);
        send("B", name);
        send("C", other);
        for (String id : List.of("B", "C")) {
            api.post("/samples/" + sample + "/specimens/" + id + "/void", Map.of("reason", "Another mill's"))
                    .expect(200);
        }
        register(code, name + " Lumber").expect(200);

        assertThat(piecesOf(code)).containsExactly("A");
        service.mill(code).get("/mills/" + code + "/pieces/" + sample + "/B").expect(404);
        assertThat(unknown()).isEmpty();
    }

    @Test
    void aFileIsTakenWholeOrNotAtAllAndAddsItsYears() {
        String header = "Code,Region,Production 2024 (MMBF)\n";
        assertThat(api.post("/mills", "text/csv", header + code + ",South,10\n" + other + ",North,\n")
                        .expect(422)
                        .text())
                .contains("line 3", "needs its production");
        api.get("/mills/" + code).expect(404);

        api.post("/mills", "text/csv", header + code + ",South,10\n").expect(200);
        String earlier = "mill,2023 MMBF\n" + code.toLowerCase(Locale.ROOT) + ",7\n";
        assertThat(api.post("/mills", "text/csv", earlier)
                        .json()
                        .path("changed")
                        .asInt())
                .isOne();
        assertThat(api.post("/mills", "text/csv", earlier)
                        .json()
                        .path("unchanged")
                        .asInt())
                .isOne();

        JsonNode mill = api.get("/mills/" + code).json();
        assertThat(mill.path("production_by_year").toString()).isEqualTo("{\"2023\":7.0,\"2024\":10.0}");
        assertThat(mill.path("production_mmbf").asDouble()).isEqualTo(10);
        assertThat(mill.path("region").asText()).isEqualTo("South");
    }

    @Test
    void badEntriesAndStaleSavesAreRefused() {
        String tag = register(code, name).header("ETag");
        String path = "/mills/" + code;
        assertThat(api.put(path, Map.of("species", "Fir"))
                        .expect(200)
                        .json()
                        .path("species")
                        .toString())
                .isEqualTo("[\"Fir\"]");

        api.header("If-Match", tag).put(path, Map.of("active", false)).expect(412);
        api.put(path, Map.of("production_mmbf", -1)).expect(422);
        api.put(path, Map.of("production_by_year", Map.of("24", 1))).expect(422);
        api.put(path, Map.of("production_by_year", Map.of("last", 1))).expect(400, 422);
        api.put(path, Map.of("name", " ")).expect(422);
        api.put("/mills/" + other, Map.of("name", other, "region", "South")).expect(422);
    }

    @Test
    void anExportHoldsEveryPieceInTheUnitsAskedFor() {
        register(code, name).expect(200);
        String rows = String.join(
                "",
                IntStream.range(0, 2001)
                        .mapToObj(i -> "P" + i + ",Pine A,No.2,2x4,48.3,38,20," + code + "\n")
                        .toList());
        api.post(
                        "/samples/" + sample + "/specimens",
                        "text/csv",
                        "specimen_id,species,grade,size,mor_mpa,thickness_mm,temperature_c,mill\n" + rows)
                .expect(200);

        List<String> lines = service.mill(code)
                .get("/mills/" + code + "/export?units=mpa")
                .expect(200)
                .text()
                .lines()
                .toList();

        assertThat(lines).hasSize(2002).doesNotHaveDuplicates();
        assertThat(lines.get(0))
                .contains("mor_mpa", "thickness_mm", "temperature_c", "load_slope_kn_per_mm")
                .doesNotContain("_psi", "_in,", "_lbf");
        assertThat(lines.get(1)).contains(",48.3,", ",20,38,").endsWith(sample);
    }

    @Test
    void aTechnicianSendsAndCorrectsButDropsNothing() {
        Api technician = service.as("Tess", Roles.TECHNICIAN);
        String path = "/samples/" + sample;
        technician.post(path + "/specimens", piece("A", "broken")).expect(422);
        JsonNode row = technician.items(path + "/rejections").get(0).path("id");

        technician
                .post(path + "/rejections/" + row + "/dismiss", Map.of("reason", "Too weak"))
                .expect(403);
        technician.post(path + "/specimens?corrects=" + row, piece("A", 4000)).expect(200);
        technician.post(path + "/close").expect(403);
        api.post(path + "/close").expect(200);
        technician.post(path + "/specimens", piece("B", 4000)).expect(409);
    }
}
