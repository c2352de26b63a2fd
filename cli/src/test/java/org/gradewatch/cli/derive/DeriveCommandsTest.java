package org.gradewatch.cli.derive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradewatch.cli.Gradewatch;
import org.gradewatch.events.Json;
import org.gradewatch.standards.d1990.CellStatistics;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forty made-up pieces that need no adjustment. The weakest, of 2100 psi, is the tolerance limit, so Fb is 1000 psi. */
class DeriveCommandsTest {
    private static final String COLUMNS = "moisture_pct,span_in,mor_psi,moe_psi";

    @TempDir
    private Path folder;

    private Path pieces;

    private record Run(int exitCode, String out, String err) {
        JsonNode json() {
            assertThat(exitCode).as(err).isZero();
            return Json.read(out, JsonNode.class);
        }
    }

    @BeforeEach
    void writeThePieces() throws IOException {
        pieces = file(COLUMNS, DeriveCommandsTest::ladder);
    }

    private static String ladder(int i) {
        return "15,144," + (2100 + 100 * i) + "," + (1_205_000 + 10_000 * i);
    }

    private Path file(String columns, IntFunction<String> cells) throws IOException {
        return Files.writeString(
                Files.createTempFile(folder, "pieces", ".csv"),
                IntStream.range(0, 40)
                        .mapToObj(i -> "P" + i + ",Simulated pine,No.2,2x8," + cells.apply(i) + "\n")
                        .collect(Collectors.joining("", "specimen_id,species,grade,size," + columns + "\n", "")));
    }

    private static Run run(String words, Path... paths) {
        List<String> arguments = new ArrayList<>(List.of(words.split(" ")));
        Stream.of(paths).map(Path::toString).forEach(arguments::add);
        var out = new StringWriter();
        var err = new StringWriter();
        int exitCode = Gradewatch.run(
                new PrintWriter(out, true), new PrintWriter(err, true), arguments.toArray(String[]::new));
        return new Run(exitCode, out.toString(), err.toString());
    }

    @Test
    void requiredChecksThatCouldNotRunFollowTheValues() throws IOException {
        Path complete =
                file(COLUMNS + ",temperature_f,region,strength_ratio_pct", i -> ladder(i) + ",73,R" + i % 3 + ",45");

        assertThat(run("derive", pieces).out())
                .containsSubsequence(
                        "Design values", "may be too high", "Temperature", "Regions", "Grade quality index");
        assertThat(run("derive --format csv", pieces).err()).contains("Required, and not run: grade_quality");
        assertThat(run("derive", complete).out()).contains("Design values").doesNotContain("may be too high");
    }

    @Test
    void proofLoadedPiecesHaveNoMeanStrengthAndAreExportedAsSurvivors() throws IOException {
        Path loaded = file(COLUMNS + ",broke", i -> ladder(Math.min(i, 10)) + (i < 10 ? ",yes" : ",no"));
        Path export = folder.resolve("adjusted.csv");

        JsonNode mor = run("derive --format json --export-adjusted", export, loaded)
                .json()
                .at("/statistics/0");

        assertThat(mor.fieldNames())
                .toIterable()
                .contains("tolerance_limit_psi")
                .doesNotContain("mean_psi", "median_psi", "maximum_psi");
        assertThat(Json.tree(Json.read(mor, CellStatistics.class))).isEqualTo(mor);
        assertThat(run("summary", loaded).out()).contains("survivors").doesNotContain("NaN");
        assertThat(run("summary --format json", export)
                        .json()
                        .at("/statistics/0/survivors")
                        .asInt())
                .isEqualTo(30);
    }

    @Test
    void onlyLightFramingIsDefinedByItsNameAlone() {
        assertThat(run("derive --define-grade Utility --format json", pieces)
                        .json()
                        .at("/settings/grades/0")
                        .toString())
                .isEqualTo("{\"grade\":\"Utility\",\"bending_gqi\":9.0}");
        assertThat(run("derive --define-grade Economy", pieces).err()).contains("give Economy two indices");
    }

    @Test
    void aFailedDiagnosticIsShownAboveTheValuesAndIsNoError() {
        Run table = run("derive", pieces);
        assertThat(table.exitCode()).isZero();
        assertThat(table.out())
                .containsSubsequence("Pieces in each cell", "No.2", "2x8", "dry", "1,000", "450", "1,400,000");
    }

    @Test
    void csvHoldsOneTableAndTheFailuresGoToStandardError() {
        Run csv = run("derive --format csv", pieces);
        assertThat(csv.out().lines()).hasSize(3);
        assertThat(csv.out()).contains("No.2,2x8,dry,1000,450,");
        assertThat(csv.err()).contains("cell_size");
        assertThat(run("derive --format csv --table cell-checks", pieces).out()).contains("upper_limit_psi");
    }

    @Test
    void aRigsLoadsInEitherUnitGiveTheValuesOfTheStresses() throws IOException {
        double lbfPerPsi = 1.5 * 7.25 * 7.25 / 144;
        double slopePerPsi = 108.0 / 23 * 1.5 * Math.pow(7.25 / 144, 3);
        String rig = "test,loading,deflection_at,moisture_pct,";
        String setUp = "bending,third_point,midspan,15,";
        Path inchPound = file(
                rig + "thickness_in,width_in,span_in,peak_load_lbf,load_slope_lbf_per_in",
                i -> setUp + "1.5,7.25,144," + (2100 + 100 * i) * lbfPerPsi + ","
                        + (1_205_000 + 10_000 * i) * slopePerPsi);
        Path metric = file(
                rig + "thickness_mm,width_mm,span_mm,peak_load_kn,load_slope_n_per_mm",
                i -> setUp + "38.1,184.15,3657.6," + (2100 + 100 * i) * lbfPerPsi * 0.0044482216152605 + ","
                        + (1_205_000 + 10_000 * i) * slopePerPsi * 4.4482216152605 / 25.4);
        JsonNode expected = run("derive --format json", pieces).json();
        for (Path loads : List.of(inchPound, metric)) {
            JsonNode derived = run("derive --format json", loads).json();
            assertThat(derived.path("design_values")).isEqualTo(expected.path("design_values"));
            assertThat(derived.path("characteristic_values")).isEqualTo(expected.path("characteristic_values"));
        }
    }

    @Test
    void theWorkingOfAValueStartsAtThePieceThatSetIt() {
        JsonNode working = run("derive --format json --explain-value No.2/2x8/dry/fb", pieces)
                .json()
                .path("working");
        assertThat(working.findValuesAsText("title"))
                .containsExactly("MOR of specimen P0", "No.2 MOR tolerance limit", "No.2 2x8 dry Fb");
        assertThat(working.findValuesAsText("clause"))
                .containsSubsequence("A1.2", "8.4.3", "9.1, 9.2", "12.8, Table 3");
        assertThat(run("derive --explain", pieces).out()).contains("No.2/2x8/wet/emin", "MOE of specimen P0");
    }

    @Test
    void anEarlierResultGivesItsSettingsAndAnOptionOverridesThem() throws IOException {
        Run first = run("derive --format json --length-in 240 --sizes 2x8,2x10 --edition d1990-00", pieces);
        assertThat(first.json().at("/design_values/0/fb_psi").asInt()).isEqualTo(925); // 1000 (144/240)^0.14 = 931
        Path saved = Files.writeString(folder.resolve("first.json"), first.out());
        assertThat(run("derive --format json --settings", saved, pieces).json()).isEqualTo(first.json());
        JsonNode overridden = run("derive --format json --length-in 144 --settings", saved, pieces)
                .json();
        assertThat(overridden.at("/design_values/0/fb_psi").asInt()).isEqualTo(1000);
        assertThat(overridden.at("/settings/edition").asText()).isEqualTo("d1990_00");

        Files.writeString(saved, "{\"lenght_in\": 240}");
        assertThat(run("derive --settings", saved, pieces).err()).contains("lenght_in, which is not a setting");
    }

    @Test
    void aNewSpeciesIsHeldToTheValuesGivenForItsGroup() {
        JsonNode result = run(
                        "derive --format json --map species=ignore --set species=Fir --added-species Fir"
                                + " --existing-value No.2/mor/tolerance_limit=1680",
                        pieces)
                .json();
        assertThat(result.at("/design_values/0/fb_psi").asInt()).isEqualTo(800);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --sizes 2x7 | "2x7" is not a size
            --length-in 2 | length_in: must be from 24 to 720
            --edition 1991 | --edition: "1991" is not one of
            --define-grade Rafter=50 | two indices
            --moe-load-case uniform | --moe-span-to-depth
            --existing-value No.2/mor/tolerance_limit=1700 | name the species
            --explain-value No.2/2x4/dry/fb | values are named like No.2/2x8/dry/fb
            --explain-specimen P40 | there is no specimen "P40"
            --table totals | "totals" is not one of
            """)
    void aBadOptionIsNamedAndPrintsNoValues(String option, String complaint) {
        Run refused = run("derive " + option, pieces);
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains(complaint);
        assertThat(refused.out()).isEmpty();
    }

    @Test
    void aBadRowStopsTheCommandOrElseFailsADiagnostic() throws IOException {
        Path torn = file(COLUMNS, i -> i == 0 ? "15,144,21OO,1205000" : ladder(i));
        assertThat(run("derive", torn).exitCode()).isEqualTo(2);
        JsonNode skipping = run("derive --format json --skip-bad-rows", torn).json();
        assertThat(skipping.at("/diagnostics/0/name").asText()).isEqualTo("rows_skipped");
        assertThat(skipping.at("/diagnostics/0/outcome").asText()).isEqualTo("failed");
    }

    @Test
    void theExportHoldsEveryPieceAndNeverReplacesTheResults() throws IOException {
        Path adjusted = folder.resolve("adjusted.csv");
        assertThat(run("derive --export-adjusted", adjusted, pieces).exitCode()).isZero();
        assertThat(Files.readAllLines(adjusted)).hasSize(41).first().asString().contains("adjusted_mor_psi");
        String before = Files.readString(pieces);
        assertThat(run("derive --export-adjusted", pieces, pieces).exitCode()).isEqualTo(2);
        assertThat(pieces).hasContent(before);
    }

    /** The deviation of 40 values 100 apart is 100 √(40 × 41/12), and t is 2.022691 at 39 degrees of freedom. */
    @Test
    void summaryGivesEveryFigureOf511AsTestedAndAdjusted() throws IOException {
        Path wet = file(COLUMNS, i -> "20" + ladder(i).substring(2));
        JsonNode summary = run("summary --format json", wet).json();
        JsonNode mor = summary.at("/statistics/0");
        assertThat(Stream.of(
                                "/n",
                                "/mean_psi",
                                "/median_psi",
                                "/point_estimate_psi",
                                "/tolerance_limit_psi",
                                "/percentile_interval/upper_rank",
                                "/percentile_interval/upper_psi")
                        .map(key -> mor.at(key).asDouble()))
                .containsExactly(40.0, 4050.0, 4050.0, 2205.0, 2100.0, 4.0, 2400.0);
        assertThat(mor.path("standard_deviation_psi").asDouble()).isCloseTo(1169.045, within(0.001));
        assertThat(mor.path("mean_upper_psi").asDouble()).isCloseTo(4423.879, within(0.001));
        // Eq A1.2: 6000 + (6000 - 2415)/(40 - 20) × (20 - 15).
        assertThat(summary.at("/adjusted_statistics/0/maximum_psi").asDouble()).isEqualTo(6896.25);
        assertThat(run("summary --format csv --adjusted", wet).out()).contains("6896.25");
        assertThat(run("summary --format csv", wet).out()).contains("6000").doesNotContain("6896.25");
    }
}
