package org.gradewatch.system.metrics;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gradewatch.cli.stack.Ports;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Installed;
import org.gradewatch.system.harness.RunningSystem;

/** A real Prometheus on loopback, with the shipped configuration but for its addresses and intervals. */
final class Prometheus implements AutoCloseable {
    private final Process process;
    private final Api api;

    Prometheus(RunningSystem system, Path folder) throws IOException {
        String configuration = Files.readString(MonitoringFiles.PROMETHEUS.resolve("prometheus.yml"))
                .replace("15s", "2s")
                .replace("rules/", MonitoringFiles.PROMETHEUS.resolve("rules") + "/");
        for (StackService service : StackService.values()) {
            configuration = configuration.replace(
                    service.id() + ":8080", system.urlOf(service).getAuthority());
        }
        String address = Ports.LOOPBACK + ":" + Ports.free();
        api = new Api(URI.create("http://" + address));
        process = new ProcessBuilder(
                        Installed.program("prometheus"),
                        "--config.file=" + Files.writeString(folder.resolve("prometheus.yml"), configuration),
                        "--storage.tsdb.path=" + folder.resolve("data"),
                        "--web.listen-address=" + address)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("prometheus.log").toFile())
                .start();
    }

    /** Waits for the query to give a result. */
    JsonNode await(String query) {
        return api.await(
                        "/query?query=" + URLEncoder.encode(query, StandardCharsets.UTF_8),
                        answer -> !answer.at("/data/result").isEmpty())
                .at("/data/result");
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
