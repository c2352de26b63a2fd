package org.gradewatch.cli.qualify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.cli.Gradewatch;
import org.gradewatch.events.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On 53 made-up beams of 7,700 to 10,300 psi in steps of 50: a mean of 9,000 and s = 50√(53 × 54/12) = 772.17. */
class QualifyCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private Path file;

    @BeforeEach
    void writeTheBeams(@TempDir Path folder) throws IOException {
        file = Files.writeString(
                folder.resolve("beams.csv"),
                IntStream.range(0, 53)
                        .mapToObj(i -> "B" + i + ",Test LVL,edge,1.75,3.5,63," + (7700 + 50 * i) + "\n")
                        .collect(Collectors.joining(
                                "", "specimen_id,product,orientation,thickness_in,width_in,span_in,mor_psi\n", "")));
    }

    private int qualify(String options) {
        String[] words = Stream.concat(Stream.of("qualify", file.toString()), Stream.of(options.split(" ")))
                .toArray(String[]::new);
        return Gradewatch.run(new PrintWriter(out, true), new PrintWriter(err, true), words);
    }

    private JsonNode bending(String options) {
        assertThat(qualify(options + " --format json")).as(err.toString()).isZero();
        return Json.read(out.toString(), JsonNode.class).requiredAt("/properties/0");
    }

    @Test
    void theDesignValueIsTheNormalLimitOverTheFactorOfTable1() {
        JsonNode bending = bending("--distribution normal --depths 2.5,7");

        // K = 1.8055 for 53 pieces; 7,605.8/2.1 = 3,621.8; at twice the depth, 2^(−2/8).
        assertThat(bending.path("characteristic_value_psi").asDouble()).isCloseTo(7605.8, within(0.1));
        assertThat(bending.path("design_value_psi").asDouble()).isEqualTo(3620);
        assertThat(bending.path("by_size"))
                .extracting(size -> size.path("allowable_psi").asDouble())
                .containsExactly(3620.0, 3044.0);
    }

    @Test
    void theNonparametricLimitOf53PiecesIsTheSecondWeakest() {
        assertThat(bending("--distribution nonparametric")
                        .path("characteristic_value_psi")
                        .asDouble())
                .isEqualTo(7750);
    }

    @Test
    void aClaimAboveTheTestsIsNotPrintedAsTheDesignValue() {
        assertThat(bending("--distribution normal --claim mor_edge=4000")
                        .path("design_value_psi")
                        .asDouble())
                .isEqualTo(3620);
        assertThat(out.toString()).contains("4,000 psi is claimed");
    }

    @Test
    void theTablesComeWithTheFailedChecksAndTheWorking() {
        assertThat(qualify("--working --claim mor_edge=3100")).isZero();

        assertThat(out.toString() + err).contains("Required properties", "Heat durability");
        assertThat(out.toString())
                .contains("Tolerance factor K", "Design values at the base size: Test LVL")
                .containsPattern("3,?100\\s*$");
    }

    @Test
    void aDepthBeyondTheTestsIsRefusedWithTheLimit() {
        assertThat(qualify("--depths 7.25")).isEqualTo(2);

        assertThat(err.toString()).contains("--depths", "7.25 in.", "reached at 7 in.", "A1.2.2");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void twoPlantsAreRefusedUntilOneIsChosen() throws IOException {
        Files.writeString(
                file,
                Files.readString(file).replace("mor_psi\n", "mor_psi,mill\n").replace("0\n", "0,North\n")
                        + "S1,Test LVL,edge,1.75,3.5,63,4000,South\n");

        assertThat(qualify("--format json")).isEqualTo(2);
        assertThat(err.toString()).contains("--plant", "choose one of North, South");
        assertThat(bending("--plant North --distribution normal")
                        .path("design_value_psi")
                        .asDouble())
                .isEqualTo(3620);
    }

    @Test
    void aBeamWithoutAnOrientationIsRefusedByName() throws IOException {
        Files.writeString(file, Files.readString(file).replace("B7,Test LVL,edge", "B7,Test LVL,"));

        assertThat(qualify("--format json")).isEqualTo(2);
        assertThat(err.toString()).contains("orientation");
        assertThat(out.toString()).isEmpty();
    }
}
