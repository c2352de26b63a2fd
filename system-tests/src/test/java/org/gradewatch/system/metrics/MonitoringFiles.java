package org.gradewatch.system.metrics;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Checkout;
import org.yaml.snakeyaml.Yaml;

/** The Prometheus and Grafana files under deploy. */
final class MonitoringFiles {
    static final Path PROMETHEUS = Checkout.root().resolve("deploy/prometheus");
    static final Path GRAFANA = Checkout.root().resolve("deploy/grafana");

    private MonitoringFiles() {}

    static List<JsonNode> rules() {
        return readAll(PROMETHEUS.resolve("rules"))
                .flatMap(file -> file.findParents("alert").stream())
                .toList();
    }

    static List<JsonNode> ruleChecks() {
        return readAll(PROMETHEUS.resolve("tests"))
                .flatMap(file -> file.findParents("alertname").stream())
                .toList();
    }

    static List<JsonNode> dashboards() {
        return readAll(GRAFANA.resolve("dashboards")).toList();
    }

    static List<String> ruleQueries() {
        return rules().stream().map(rule -> rule.required("expr").asText()).toList();
    }

    /** With Grafana's own variable filled in. */
    static List<String> panelQueries() {
        return dashboards().stream()
                .flatMap(dashboard -> dashboard.findValuesAsText("expr").stream())
                .map(query -> query.replace("$__rate_interval", "1m"))
                .toList();
    }

    /** YAML, and so JSON too. */
    static JsonNode read(Path file) {
        try {
            return Json.tree(new Yaml().load(Files.readString(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<JsonNode> readAll(Path folder) {
        return filesIn(folder).stream().map(MonitoringFiles::read);
    }
}
