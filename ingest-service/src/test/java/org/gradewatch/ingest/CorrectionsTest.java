package org.gradewatch.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.harness.simulated.Pieces.piece;
import static org.gradewatch.harness.simulated.Pieces.with;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Checkout;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.service.RunningService;
import org.gradewatch.harness.service.Servers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a simulated piece is corrected, copied or exported, it counts once. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class CorrectionsTest {
    private final RunningService service = RunningService.get();
    private final Api api = service.engineer();
    private final String name = Unique.name("mended");
    private final String sample = "/samples/" + name;

    private Answer send(Object... rows) {
        return api.post(sample + "/specimens", List.of(rows));
    }

    private Answer sendWithoutIds(String values) {
        String rows = values.replaceAll("(\\S+) ?", "Pine A,SS,2x4,$1\n");
        return api.post(sample + "/specimens", "text/csv", "species,grade,size,mor_psi\n" + rows);
    }

    private static Map<String, Object> replacing(String mistaken, String id, int morPsi) {
        return with(piece(id, morPsi), "replaces", mistaken);
    }

    private List<Integer> counting(String path) {
        return api.items(path + "/specimens").stream()
                .filter(piece -> !piece.has("voided"))
                .map(piece -> piece.path("mor_psi").asInt())
                .toList();
    }

    private List<String> rejectionStates() {
        return api.items(sample + "/rejections").stream()
                .map(row -> row.path("state").asText())
                .toList();
    }

    @Test
    void aPieceIsCorrectedAgainOnlyThroughItsLatestRecord() {
        send(piece("A", 5000), replacing("A", "A1", 5100), replacing("A", "A2", 5200))
                .expect(422);
        send(replacing("A1", "A2", 5200)).expect(200);

        JsonNode refused = send(replacing("A", "A3", 5300)).expect(422).json();

        assertThat(refused.at("/rejected/0/message").asText()).contains("A2 counts in its place");
        assertThat(counting(sample)).containsExactly(5200);

        api.post(sample + "/specimens/A2/void", Map.of("reason", "Another board"))
                .expect(200);
        send(replacing("A", "A3", 5300)).expect(200);
        assertThat(counting(sample)).containsExactly(5300);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void anExportWithAReplacementReadsBackAndKeepsTheMistakeVoid(String format) {
        send(piece("A", 5000), piece("B", 6000), replacing("A", "A1", 5100)).expect(200);
        byte[] export = api.get(sample + "/specimens?format=" + format).bytes();
        String copy = sample + "-copy";

        JsonNode again = api.post(sample + "/specimens", "application/octet-stream", export)
                .expect(200)
                .json();
        api.post(copy + "/specimens", "application/octet-stream", export).expect(200);

        assertThat(again.path("duplicates").asInt()).isEqualTo(2);
        assertThat(counting(copy)).containsExactly(6000, 5100);

        api.post(copy + "/specimens", replacing("A", "A2", 5200)).expect(422);
        api.post(copy + "/specimens", piece("A", 5000)).expect(200);
        assertThat(counting(copy)).containsExactly(6000, 5100);
    }

    @Test
    void deletingABadRowNeitherDoublesThePieceAfterItNorCorrectsIt() {
        sendWithoutIds("5111 7222 4444 3777 6O33 8555").expect(422);

        JsonNode receipt =
                sendWithoutIds("5111 7222 4444 3777 8555").expect(200).json();

        assertThat(receipt.path("duplicates").asInt()).isEqualTo(5);
        assertThat(counting(sample)).containsExactly(5111, 7222, 4444, 3777, 8555);
        assertThat(rejectionStates()).containsExactly("unresolved");
    }

    @Test
    void aRowCorrectedByHandUnderAnotherIdIsNotStoredAgainFromTheMendedFile() {
        sendWithoutIds("5111 7222 6O33 4444").expect(422);
        String id = api.items(sample + "/rejections").get(0).path("id").asText();
        api.post(sample + "/specimens?corrects=" + id, with(piece("third", 6033), "grade", "SS"))
                .expect(200);

        sendWithoutIds("5111 7222 6033 4444 3900").expect(200);

        assertThat(counting(sample)).containsExactly(5111, 7222, 4444, 6033, 3900);
    }

    @Test
    void aLongFileIsKnownAgainAfterManyOthers() {
        String file = IntStream.range(0, 2500).mapToObj(i -> 3000 + i + " ").collect(Collectors.joining());
        sendWithoutIds(file.replace("3001", "3OO1").replace("5400", "54O0")).expect(422);
        IntStream.range(0, 11)
                .forEach(i -> sendWithoutIds((7000 + i) + " " + (8000 + i)).expect(200));

        JsonNode receipt = sendWithoutIds(file.replace("3001 ", "")).expect(200).json();

        assertThat(receipt.path("accepted").asInt()).isOne();
        assertThat(rejectionStates()).containsExactly("unresolved", "corrected");
    }

    /** Runs the migration on temporary tables, which hide the real ones from this connection. */
    @Test
    void theUpgradeFindsTheReplacementsThatWereStored() throws IOException, SQLException {
        Path migrations = Checkout.root().resolve("ingest-service/src/main/resources/db/migration");
        try (Connection database = service.connect();
                Statement statement = database.createStatement()) {
            statement.execute("set search_path = pg_temp");
            statement.execute(Files.readString(migrations.resolve("V1_3__archive.sql")));
            statement.execute("""
                    insert into specimen values
                      (1, 0, 1, 'A1', '{"specimen_id":"A1","replaces":"2\\" \\\\ é","nail_load_lbf":9}', '{}'),
                      (1, 0, 2, 'B', '{"specimen_id":"B","lot":"\\"replaces\\":\\"A1\\""}', '{}')""");

            statement.execute(Files.readString(migrations.resolve("V2_1__replacements_and_copies.sql")));

            try (ResultSet found = statement.executeQuery(
                    "select string_agg(specimen_id || ' for ' || mistaken_id, ', ') from replacement")) {
                found.next();
                assertThat(found.getString(1)).isEqualTo("A1 for 2\" \\ é");
            }
        }
    }

    @Test
    void aFileFromTheFirstReleaseIsADuplicateThoughMoreOfItIsReadToday() throws SQLException {
        String file = "specimen_id,species,grade,size,mor_psi,broke\n" + name + ",Pine A,SS,2x4,4000,no\n";
        api.post(sample + "/specimens?map=broke=ignore", "text/csv", file).expect(200);
        api.post(sample + "/specimens", "text/csv", file).expect(422);
        try (Connection database = service.connect();
                PreparedStatement asMigrated = database.prepareStatement(
                        "update specimen set from_first_release = true where specimen_id = ?")) {
            asMigrated.setString(1, name);
            asMigrated.executeUpdate();
        }

        JsonNode receipt =
                api.post(sample + "/specimens", "text/csv", file).expect(200).json();

        assertThat(receipt.path("duplicates").asInt()).isOne();
        assertThat(receipt.at("/warnings/0").asText()).contains("without their broke", name);
        api.post(sample + "/specimens", "text/csv", file.replace("4000", "4100"))
                .expect(422);
    }
}
