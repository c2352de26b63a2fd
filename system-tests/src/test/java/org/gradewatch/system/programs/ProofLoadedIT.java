package org.gradewatch.system.programs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gradewatch.harness.Cli;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file of proof-loaded pieces, from its upload to its verdict's page. */
@SystemTest
class ProofLoadedIT {
    private static final int PROOF_LOAD_PSI = 4500;

    @TempDir
    Path folder;

    @Test
    void aProofLoadedSampleGetsTheCommandLinesVerdict() throws IOException {
        Watch watch = Watch.named("proof");
        Path baseline = simulate("baseline", "--seed", 7);
        watch.publish(upload(watch, baseline));
        watch.setUp(Map.of("version", 1)).expect(200);
        watch.await(program -> program.has("version"));

        JsonNode unchanged =
                judgeBothWays(watch, baseline, simulate("unchanged", "--seed", 2, "--proof-load", PROOF_LOAD_PSI));
        assertThat(unchanged.path("outcome").asText()).isEqualTo("no_shift_found");

        JsonNode tooGentle = judgeBothWays(watch, baseline, simulate("gentle", "--seed", 3, "--proof-load", 1800));
        assertThat(Watch.failed(tooGentle)).contains("proof_level");
        assertThat(tooGentle.path("sound").asBoolean()).isFalse();

        Path weaker =
                simulate("weaker", "--seed", 4, "--loss", 25, "--loss-of", "strength", "--proof-load", PROOF_LOAD_PSI);
        JsonNode verdict = judgeBothWays(watch, baseline, weaker);
        assertThat(Watch.texts(verdict.path("low"), "")).containsExactly("mor");
        watch.awaitAlert("action_level_reached");

        long survivors = Files.readAllLines(weaker).stream()
                .filter(line -> List.of(line.split(",")).contains("no"))
                .count();
        Browser browser = Browser.signedIn(RunningSystem.shared(), Roles.AGENCY).open(watch.path());
        assertThat(browser.click(verdict.path("sample").asText())
                        .inspect("verdict-proof-loaded")
                        .text())
                .contains(
                        "%,.0f psi"
                                .formatted(verdict.requiredAt("/results/0/censored_at_psi")
                                        .asDouble()),
                        "Proof level",
                        "survived the proof load in MOR " + survivors + " 0");
        assertThat(Jsoup.parse(browser.driver().getPageSource())
                        .select("figure svg text")
                        .eachText())
                .contains("Survived");
        assertThat(browser.open("/").text()).contains(watch.name());
    }

    private static JsonNode judgeBothWays(Watch watch, Path baseline, Path sample) throws IOException {
        JsonNode verdict = watch.judge(upload(watch, sample));
        JsonNode compared = Cli.run("compare", baseline, sample, "--properties", "mor,moe", "--format", "json")
                .json();
        assertThat(verdict.at("/results/0").has("censored_at_psi")).isTrue();
        assertThat(verdict.path("results")).isEqualTo(compared.required("results"));
        return verdict;
    }

    private Path simulate(String name, Object... options) {
        Path file = folder.resolve(name + ".csv");
        Cli.run(Stream.concat(Stream.of("simulate", "--out", file), Stream.of(options))
                        .toArray())
                .expectSuccess();
        return file;
    }

    private static String upload(Watch watch, Path file) throws IOException {
        String sample = watch.name() + "-" + file.getFileName().toString().replace(".csv", "");
        watch.api()
                .post("/samples/" + sample + "/specimens", "text/csv", Files.readString(file))
                .expect(200);
        watch.api().post("/samples/" + sample + "/close").expect(200);
        return sample;
    }
}
