package org.gradewatch.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.gradewatch.cli.Gradewatch;
import org.gradewatch.events.Json;
import org.gradewatch.standards.d1990.comparison.Comparison;
import org.gradewatch.standards.specimens.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code simulate} writes the files that {@code compare} and {@code plan} read. A leading @ marks one. */
class CompareCommandsTest {
    @TempDir
    Path folder;

    private record Run(int exit, String out, String err) {
        JsonNode json() {
            assertThat(exit).as(err).isZero();
            return Json.read(out, JsonNode.class);
        }
    }

    @BeforeEach
    void simulate() {
        assertThat(run("simulate --out @old.csv").out()).startsWith("Wrote 360 simulated specimens");
        run("simulate --out @new.csv --seed 2 --loss 15 --loss-of strength");
    }

    @Test
    void theJsonReadsBackAsTheComparison() {
        Comparison comparison =
                Json.read(run("compare @old.csv @new.csv --format json").json(), Comparison.class);

        assertThat(comparison.lowProperties()).containsExactly(Property.MOR);
        assertThat(comparison.result(Property.MOR).orElseThrow().shift().estimatePct())
                .isBetween(-20.0, -10.0);
    }

    @Test
    void theTablesEndWithTheVerdictAndTheCsvIsThatTable() {
        assertThat(run("compare @old.csv @new.csv").out())
                .containsSubsequence(
                        "The mills that carry",
                        "Advice, which is no part of the verdict",
                        "Verdict for Simulated pine No.2 2x4: the action level is reached for MOR\n".strip());
        assertThat(run("compare @old.csv @new.csv --properties mor --format csv")
                        .out()
                        .lines())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("mor,360,360,-1")
                .endsWith(",normal,true");
    }

    @Test
    void aProofLoadedFileOfUnchangedWoodIsNotLow() {
        run("simulate --out @proof.csv --seed 2 --proof-load 6000");

        Comparison comparison =
                Json.read(run("compare @old.csv @proof.csv --format json").json(), Comparison.class);

        assertThat(comparison.lowProperties()).isEmpty();
        assertThat(comparison
                        .result(Property.MOR)
                        .orElseThrow()
                        .proofLoading()
                        .newSample()
                        .survivors())
                .isBetween(210, 270);
        assertThat(run("compare @old.csv @proof.csv").out()).contains("Proof-loaded: the shift", "proof level, psi");
    }

    @Test
    void theNewSampleChoosesItsCellFromAMatrix() {
        run("simulate --out @matrix.xlsx --grades SS,No.2 --sizes 2x4,2x8 --pieces 60");

        JsonNode json = run("compare @matrix.xlsx @new.csv --published fb=1234 --format json")
                .json();

        assertThat(json.at("/baseline_make_up/other_cells").asInt()).isEqualTo(180);
        assertThat(json.at("/results/0/design_value/published_psi").asInt()).isEqualTo(1234);
    }

    @Test
    void aSkippedRowFailsADiagnosticInTheJsonAndTheReport() throws IOException {
        Path file = folder.resolve("new.csv");
        Files.writeString(file, Files.readString(file).replaceFirst("2x4", "2x7"));

        assertThat(run("compare @old.csv @new.csv").exit()).isEqualTo(2);
        JsonNode json = run("compare @old.csv @new.csv --skip-bad-rows --report @report.html --format json")
                .json();

        assertThat(json.at("/diagnostics/0/name").asText()).isEqualTo("rows_skipped");
        assertThat(folder.resolve("report.html")).content().contains("Rows skipped", "new.csv");
    }

    @Test
    void aSmallerLossNeedsALargerSample() {
        int forTen = run("plan @old.csv --loss 10 --format json")
                .json()
                .at("/verdict/pieces")
                .asInt();
        int forSeven = run("plan @old.csv --loss 7 --format json")
                .json()
                .at("/verdict/pieces")
                .asInt();

        assertThat(forTen).isBetween(50, 200).isLessThan(forSeven);
        assertThat(run("plan @old.csv --loss 10").out()).contains(forTen + " pieces from " + forTen / 10 + " mills");
    }

    @Test
    void anotherSpeciesIsRefusedRatherThanPassed() {
        run("simulate --out @fir.csv --species Fir --pieces 40");

        Run refused = run("compare @old.csv @fir.csv");

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("fir.csv: nothing can be compared", "of other species: 40");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            compare @old.csv @new.csv --size 2x6        | it has No.2 2x4
            compare @old.csv @new.csv --properties uts  | has UTS
            compare @old.csv @new.csv --species Oak     | no baseline piece
            compare @old.csv @new.csv --published fv=90 | none of fb, ft, fc and e
            compare @old.csv @new.csv --published e=1.6 | 1.6 is no design value E in psi
            plan @old.csv --loss 0.1                    | percentage from 1
            simulate --out @old.csv                     | exists already
            simulate --out @other.csv --shift tail      | say how much is lost
            simulate --out @other.csv --pieces 0        | --pieces: give a number from 1
            simulate --out @other.csv --sample a        | one of --out, --sample and --series
            simulate --out @other.csv --proof-load 40   | --proof-load: give a number from 500
            error-rates --trials 0                      | --trials: give a number from 1
            error-rates --scenarios none                | choose from unchanged
            """)
    void badInputIsRefusedWithItsCause(String command, String cause) {
        Run refused = run(command);

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains(cause);
        assertThat(refused.out()).isEmpty();
    }

    private Run run(String command) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] arguments = Arrays.stream(command.split(" "))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        int exit = Gradewatch.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
        return new Run(exit, out.toString(), err.toString());
    }
}
