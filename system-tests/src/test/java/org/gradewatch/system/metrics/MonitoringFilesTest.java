package org.gradewatch.system.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gradewatch.system.metrics.MonitoringFiles.GRAFANA;
import static org.gradewatch.system.metrics.MonitoringFiles.PROMETHEUS;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gradewatch.harness.Checkout;
import org.gradewatch.harness.Installed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MonitoringFilesTest {
    private final JsonNode compose = MonitoringFiles.read(Checkout.root().resolve("docker-compose.yml"));
    private final List<String> alerts = MonitoringFiles.rules().stream()
            .map(rule -> rule.required("alert").asText())
            .toList();

    static List<Path> ruleTests() {
        return MonitoringFiles.filesIn(PROMETHEUS.resolve("tests"));
    }

    @Test
    void promtoolAcceptsTheConfigurationAndFindsTheRules() throws Exception {
        assertThat(promtool("check", "config", PROMETHEUS.resolve("prometheus.yml")))
                .contains("lumber.yml", "operations.yml");
    }

    @ParameterizedTest
    @MethodSource("ruleTests")
    void theRulesPassTheirTests(Path tests) throws Exception {
        assertThat(promtool("test", "rules", tests)).contains("SUCCESS");
    }

    @Test
    void everyRuleIsTestedBothFiringAndQuiet() {
        for (boolean quiet : new boolean[] {true, false}) {
            assertThat(MonitoringFiles.ruleChecks())
                    .filteredOn(check -> check.path("exp_alerts").isEmpty() == quiet)
                    .extracting(check -> check.required("alertname").asText())
                    .hasSameElementsAs(alerts);
        }
    }

    @Test
    void theManualNamesEveryRule() throws IOException {
        assertThat(Files.readString(Checkout.root().resolve("docs/metrics.md"))).contains(alerts);
    }

    @Test
    void prometheusScrapesTheServicesOfTheComposeFile() {
        JsonNode targets =
                MonitoringFiles.read(PROMETHEUS.resolve("prometheus.yml")).at("/scrape_configs/0/static_configs");
        assertThat(targets).hasSize(4).allSatisfy(target -> {
            String service = target.at("/labels/service").asText();
            String port = compose.requiredAt("/services/" + service + "/environment/GRADEWATCH_PORT")
                    .asText();
            assertThat(target.at("/targets/0").asText()).isEqualTo(service + ":" + port);
        });
    }

    @Test
    void grafanaFindsTheDashboardsAndTheirDataSource() {
        String folder = MonitoringFiles.read(GRAFANA.resolve("provisioning/dashboards/gradewatch.yml"))
                .requiredAt("/providers/0/options/path")
                .asText();
        String source = MonitoringFiles.read(GRAFANA.resolve("provisioning/datasources/prometheus.yml"))
                .requiredAt("/datasources/0/uid")
                .asText();

        assertThat(compose.at("/services/grafana/volumes"))
                .extracting(JsonNode::asText)
                .contains("./deploy/grafana/dashboards:" + folder + ":ro");
        assertThat(MonitoringFiles.dashboards())
                .flatExtracting(dashboard -> dashboard.findParents("targets"))
                .extracting(panel -> panel.at("/datasource/uid").asText())
                .containsOnly(source);
    }

    private static String promtool(String command, String subject, Path file) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(Installed.program("promtool"), command, subject, file.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
