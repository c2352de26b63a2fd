package org.gradewatch.system.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import net.jpountz.lz4.LZ4CompressorWithLength;
import net.jpountz.lz4.LZ4Factory;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Api;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.system.browser.Browser;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.WatchedSeries;
import org.gradewatch.tokens.Roles;

/** Versions of release 0.1.0, under today's rules. */
final class StoredStudies {
    /** Simulated SS, No.2 on a span of 55 depths and a weak, wet No.3, with what that release derived from them. */
    private static final Path RESULTS = StoredData.FOLDER.resolve("results-0.1.0");

    private static final String STUDY = "/studies/low-grades";

    private StoredStudies() {}

    static void assertUntouchedVersionsRecomputeAndAreStillMonitored(RunningSystem system) {
        Api api = system.admin();
        for (String version : List.of("/studies/kept/versions/1", "/studies/troubled/versions/1")) {
            assertThat(api.get(version).expect(200).json().required("rule_changes"))
                    .isEmpty();
            JsonNode again = api.post(version + "/recomputation").expect(200).json();
            assertThat(again.required("differences")).isEmpty();
            assertThat(again.required("same").asBoolean()).isTrue();
        }
        int judged = api.get("/programs/kept").json().required("verdict_count").asInt();
        api.post("/series/kept/specimens", WatchedSeries.weak(77)).expect(200);
        api.await(
                "/programs/kept",
                program -> program.path("verdict_count").asInt() > judged
                        && program.path("stage").asText().equals("confirming"));
    }

    static void assertRuleChangesAreNamed(RunningSystem system) throws IOException, SQLException {
        Api api = system.admin();
        storeSecondVersionAsTheFirstReleaseDid(system);

        JsonNode version = api.get(STUDY + "/versions/2").expect(200).json();
        JsonNode again =
                api.post(STUDY + "/versions/2/recomputation").expect(200).json();

        assertThat(Json.read(version.path("result"), DerivationResult.class))
                .isEqualTo(Json.read(Files.readString(RESULTS.resolve("derive.json")), DerivationResult.class));
        assertThat(version.path("rule_changes").findValuesAsText("name"))
                .containsExactly("low_grade_compression", "untested_grade_limit", "span_range", "moisture_distance");
        assertThat(again.path("rule_changes")).isEqualTo(version.path("rule_changes"));
        assertThat(List.of("inputs_match", "intact", "same"))
                .extracting(key -> again.required(key).asBoolean())
                .containsExactly(true, true, false);
        assertThat(api.get("/reports" + STUDY + "/versions/2").expect(200).text())
                .contains("compression index of 28");

        Browser browser = Browser.signedInAfterUpgrade(system, Roles.AGENCY).open(STUDY + "/versions/2");
        assertThat(browser.text()).contains("stands as published", "compression index of 28", "No reason was given");
        assertThat(browser.click("Recompute from the archive")
                        .inspect("study-rule-changes")
                        .text())
                .contains("under the rules of Gradewatch 0.1.0 every value is as published", "Stud 2x4 dry Fb 850 500");
        assertThat(browser.count(".notice.bad")).isZero();
    }

    /** The stored system has no low grades, so that release's result goes beside a version of the same pieces. */
    private static void storeSecondVersionAsTheFirstReleaseDid(RunningSystem system) throws IOException, SQLException {
        Api api = system.admin();
        api.post("/samples/low-grades/specimens", "text/csv", Files.readString(RESULTS.resolve("simulated.csv")))
                .expect(200);
        api.post("/samples/low-grades/close").expect(200);
        api.put(STUDY, Map.of("samples", List.of("low-grades"))).expect(201);
        JsonNode study = api.await(
                STUDY,
                json -> json.path("up_to_date").asBoolean()
                        && json.at("/inputs/0/state").asText().equals("closed"));
        var waivers = study.at("/draft/diagnostics")
                .valueStream()
                .filter(check -> check.path("outcome").asText().equals("failed"))
                .map(check -> Map.of("name", check.path("name").asText(), "reason", "Simulated"))
                .toList();
        api.post(STUDY + "/versions", Map.of("digest", study.path("digest"), "waivers", waivers))
                .expect(201);
        try (var connection = system.connect(StackService.DERIVATION);
                var insert = connection.prepareStatement("""
                        insert into study_version (study, version, digest, inputs, specimen_count, software_version,
                          waivers, published_by, published_at, result, working, plots)
                        select study, 2, digest, inputs, specimen_count, '0.1.0', '[]', published_by, published_at, ?,
                          working, plots
                        from study_version where study = 'low-grades'""")) {
            insert.setBytes(
                    1,
                    new LZ4CompressorWithLength(LZ4Factory.safeInstance().fastCompressor())
                            .compress(Files.readAllBytes(RESULTS.resolve("derive.json"))));
            assertThat(insert.executeUpdate()).isOne();
        }
    }
}
