package org.gradewatch.system.comparing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Cli;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.Waiting;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.gradewatch.tokens.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SystemTest
class PlanIT {
    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.engineer();

    @Test
    void aSimulatedSampleGivesTheSamePlanFromTheSystemAsFromAFile(@TempDir Path folder) {
        String sample = Unique.name("planned");
        Path file = folder.resolve("baseline.csv");
        String token = system.token(Roles.ENGINEER);
        Map<String, Object> question = Map.of("samples", List.of(sample), "loss_pct", 10, "power_pct", 90);

        simulate("--out", file);
        assertThat(simulate("--sample", sample, "--url", system.url(), "--token", token))
                .contains("accepted: 360; already held: 0");
        Waiting.untilAsserted(
                () -> assertThat(api.post("/plans", question).status()).isEqualTo(409));
        assertThat(simulate("--sample", sample, "--close", "--url", system.url(), "--token", token))
                .contains("accepted: 0; already held: 360");

        var fromFile = (ObjectNode) Cli.run("plan", file, "--loss", 10, "--power", 90, "--format", "json")
                .expectSuccess()
                .json();
        fromFile.remove("skipped_rows");
        assertThat(fromFile.path("mill_correlation").asDouble()).isPositive();
        Waiting.untilAsserted(
                () -> assertThat((Object) api.post("/plans", question).json()).isEqualTo(fromFile));
    }

    @Test
    void aBadQuestionNamesItsField() {
        List<String> unknown = List.of(Unique.name("absent"));

        assertThat(refusedField(Map.of("samples", unknown, "loss_pct", 10))).isEqualTo("samples");
        assertThat(refusedField(Map.of("samples", unknown, "loss_pct", 0.1))).isEqualTo("loss_pct");
        assertThat(refusedField(Map.of("samples", unknown))).isEqualTo("loss_pct");
    }

    private String refusedField(Map<String, Object> question) {
        return api.post("/plans", question).expect(422).json().path("field").asText();
    }

    private static String simulate(Object... destination) {
        List<Object> arguments = new ArrayList<>(List.of("simulate", "--seed", 9, "--mill-correlation", 0.1));
        arguments.addAll(List.of(destination));
        return Cli.run(arguments.toArray()).expectSuccess().out();
    }
}
