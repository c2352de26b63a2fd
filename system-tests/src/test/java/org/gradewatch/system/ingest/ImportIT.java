package org.gradewatch.system.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.cli.Gradewatch;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Cli;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The import command, with simulated pieces. */
@SystemTest
@Isolated("locks the table of specimens")
class ImportIT {
    private static final String HEADER = "specimen_id,species,grade,size,mor_psi\n";

    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.engineer();
    private final String name = Unique.name("import");
    private final String path = "/samples/" + name;

    @TempDir
    Path folder;

    @Test
    void optionsReachTheSystemAndAFileWithoutIdsMayBeSentTwice() throws IOException {
        Path file = file("f&m (N/mm2);Date\n48,3;03/04/2026 09:00\n48,3;03/04/2026 09:00\n");
        Object[] arguments = {
            file,
            "--sample",
            name,
            "--map",
            "f&m (N/mm2)=mor",
            "--set",
            "species=Fir & larch + 1",
            "--set",
            "grade=#2",
            "--set",
            "size=2x4",
            "--date-order",
            "dmy",
            "--time-zone",
            "+02:00",
            "--close"
        };

        JsonNode first = run(arguments).json();
        JsonNode second = run(arguments).json();

        assertThat(first.path("accepted").asInt()).isEqualTo(2);
        assertThat(second.path("accepted").asInt()).isZero();
        assertThat(second.path("duplicates").asInt()).isEqualTo(2);
        assertThat(api.get(path).json().path("state").asText()).isEqualTo("closed");
        JsonNode piece = api.get(path + "/specimens").json().at("/items/0");
        assertThat(piece.path("species").asText()).isEqualTo("Fir & larch + 1");
        assertThat(piece.path("tested_at").asText()).isEqualTo("2026-04-03T07:00:00Z");
        // NIST SP 811: 1 psi is 6,894.757 Pa.
        assertThat(piece.path("mor_psi").asDouble()).isCloseTo(48.3e6 / 6894.757, within(0.01));
    }

    @Test
    void aBadRowInTheLastFileStopsAllUnlessSkippedAndThenKeepsTheSampleOpen() throws IOException {
        Path good = file(HEADER + "A,Pine A,No.2,2x4,7000\n");
        Path bad = file(HEADER + "B,Pine A,No.2,2x4,6500\nC,Pine A,No.2,2x4,3l00\n");

        Cli stopped = run(good, bad, "--sample", name);
        assertThat(stopped.exitCode()).isEqualTo(2);
        assertThat(stopped.err()).contains(bad + ", line 3, column \"mor_psi\": \"3l00\" is not a number");
        api.get(path).expect(404);

        Cli skipped = run(good, bad, "--sample", name, "--skip-bad-rows", "--close");
        assertThat(skipped.exitCode()).isEqualTo(2);
        assertThat(skipped.err()).contains("Rejected and kept: 1 row", "stays open");
        assertThat(api.get(path).json().path("unresolved_rejections").asInt()).isOne();

        Files.writeString(bad, Files.readString(bad).replace("3l00", "3100"));
        JsonNode mended = run(bad, "--sample", name, "--close").json();
        assertThat(mended.path("accepted").asInt()).isOne();
        assertThat(mended.path("closed").asBoolean()).isTrue();
        assertThat(api.get(path).json().path("count").asInt()).isEqualTo(3);
    }

    @Test
    void aConflictThatOnlyTheSystemCanSeeFailsTheCommand() throws IOException {
        run(file(HEADER + "A,Pine A,No.2,2x4,7000\n"), "--sample", name).expectSuccess();

        Cli conflict = run(file(HEADER + "A,Pine A,No.2,2x4,2000\n"), "--sample", name);

        assertThat(conflict.exitCode()).isEqualTo(2);
        assertThat(conflict.err()).contains("Rejected and kept: 1 row");
        assertThat(api.get(path + "/specimens/A").json().path("mor_psi").asInt())
                .isEqualTo(7000);
    }

    @Test
    void aSeriesGivesItsCellToAFileOfSeveralSteps() throws IOException {
        var plan = Map.of("species", "Pine A", "grade", "No.2", "size", "2x4", "test", "tension", "pieces", 2000);
        api.put("/series/" + name, plan).expect(200);
        String rows = IntStream.range(0, 4500)
                .mapToObj(i -> "P" + i + "," + (2000 + i) + "\n")
                .collect(Collectors.joining());

        run(file("Piece #,Strength (psi)\n" + rows), "--series", name).expectSuccess();

        assertThat(api.items("/samples?series=" + name))
                .extracting(sample -> sample.path("count").asInt())
                .containsExactly(2000, 2000, 500);
        assertThat(api.get(path + ".3/specimens/P4499").json().path("uts_psi").asInt())
                .isEqualTo(6499);
    }

    @Test
    void anImportThatIsKeptWaitingSaysHowFarItHasGot() throws Exception {
        Path file = file(HEADER + "A,Pine A,No.2,2x4,7000\n");
        var notes = new StringWriter();
        String[] command = {
            "import",
            file.toString(),
            "--sample",
            name,
            "--url",
            system.url().toString(),
            "--token",
            system.token(Roles.ENGINEER)
        };
        CompletableFuture<Integer> exitCode;

        try (Connection database = system.connect(StackService.INGEST);
                Statement statement = database.createStatement()) {
            database.setAutoCommit(false);
            statement.execute("lock table specimen in exclusive mode");
            exitCode = CompletableFuture.supplyAsync(
                    () -> Gradewatch.run(new PrintWriter(new StringWriter()), new PrintWriter(notes, true), command));
            Waiting.untilAsserted(() -> assertThat(notes.toString()).contains(file + ": sent; storing"));
            database.rollback();
        }

        assertThat(exitCode.get()).isZero();
        assertThat(api.get(path).json().path("count").asInt()).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void anExportImportsToTheSameDigest(String format) throws IOException {
        Path file = file("""
                specimen_id,species,grade,size,mor_mpa,temperature_c,mill,tested_at
                =1+1,Épinette simulée,No.2,2x4,48.3,21.3,@east,2026-04-03T09:30:15Z
                007,Épinette simulée,SS,2x8,61.07,-4,-north,
                """);
        run(file, "--sample", name).expectSuccess();
        byte[] export =
                api.get(path + "/specimens?format=" + format).expect(200).bytes();

        run(Files.write(folder.resolve("export"), export), "--sample", name + "-copy")
                .expectSuccess();

        JsonNode copy = api.get(path + "-copy").json();
        assertThat(copy.path("count").asInt()).isEqualTo(2);
        assertThat(copy.path("digest")).isEqualTo(api.get(path).json().path("digest"));
    }

    private Path file(String content) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "results", ".csv"), content);
    }

    private Cli run(Object... arguments) {
        var command = Stream.<Object>of(
                "import", "--url", system.url(), "--token", system.token(Roles.ENGINEER), "--format", "json");
        return Cli.run(Stream.concat(command, Stream.of(arguments)).toArray());
    }
}
