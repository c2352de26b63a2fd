package org.gradewatch.cli.stack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.gradewatch.api.operations.Replay;
import org.gradewatch.cli.CommandFailure;
import org.gradewatch.cli.client.ApiClient;

/** The four services, in the order in which events pass through them. */
public enum StackService {
    INGEST,
    DERIVATION,
    MONITORING,
    REPORTING;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name of a replica's process, log file and Kafka member. Replicas count from 1. */
    public String instance(int replica) {
        return replica == 1 ? id() : id() + "-" + replica;
    }

    public String database() {
        return "gradewatch_" + id();
    }

    /** Asks the service for a replay, in which each event keeps its id. Returns how many events were queued. */
    public long replay(ApiClient api) {
        return api.post("/services/" + id() + "/replay", Map.of(), Replay.class).queued();
    }

    /** The packaged service in an unpacked archive or in a built checkout. */
    public Path jar(Path home) {
        return Stream.of("services/" + id(), id() + "-service/target/quarkus-app")
                .map(folder -> home.resolve(folder).resolve("quarkus-run.jar").toAbsolutePath())
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new CommandFailure("The " + id() + " service is not built in "
                        + home.toAbsolutePath() + ". Start Gradewatch with its gradewatch script."));
    }
}
