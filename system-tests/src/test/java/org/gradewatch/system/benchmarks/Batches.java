package org.gradewatch.system.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.files.SpecimenWriter;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.harness.RunningSystem;

/** Sends simulated specimens through the front door as CSV, 10,000 to a request and 100,000 to a sample. */
final class Batches {
    static final int PER_REQUEST = 10_000;

    private static final int REQUESTS_PER_SAMPLE = 10;
    private static final int SENDERS = 2;

    private final RunningSystem system;
    private final List<byte[]> files;

    Batches(RunningSystem system) throws IOException {
        this.system = system;
        byte[][] written = new byte[REQUESTS_PER_SAMPLE][];
        for (int i = 0; i < written.length; i++) {
            written[i] = csv(Simulation.seeded(i).idPrefix("B" + i + "-").specimens(PER_REQUEST));
        }
        files = List.of(written);
    }

    /** Returns once derivation and monitoring both hold every specimen. */
    void send(int specimens) throws Exception {
        Api api = system.engineer();
        String name = Unique.name("batch");
        long goal = number(StackService.INGEST, "select coalesce(sum(count), 0) from sample") + specimens;
        int samples = Math.max(1, specimens / PER_REQUEST / REQUESTS_PER_SAMPLE);
        List<Callable<Object>> requests = IntStream.range(0, specimens / PER_REQUEST)
                .<Callable<Object>>mapToObj(i -> () -> api.post(
                                "/samples/" + name + "-" + i % samples + "/specimens",
                                "text/csv",
                                files.get(i / samples))
                        .expect(200))
                .toList();
        var senders = Executors.newFixedThreadPool(SENDERS);
        for (var answer : senders.invokeAll(requests)) {
            answer.get();
        }
        senders.shutdown();
        awaitHeld(system, goal);
    }

    static void awaitHeld(RunningSystem system, long specimens) throws SQLException {
        for (StackService service : List.of(StackService.DERIVATION, StackService.MONITORING)) {
            try (Connection database = system.connect(service)) {
                Awaitility.await()
                        .atMost(Duration.ofMinutes(10))
                        .pollDelay(Duration.ZERO)
                        .pollInterval(Duration.ofMillis(10))
                        .until(() -> number(database, "select coalesce(sum(count), 0) from held_sample") == specimens);
            }
        }
    }

    long number(StackService service, String query) throws SQLException {
        try (Connection database = system.connect(service)) {
            return number(database, query);
        }
    }

    static long number(Connection database, String query) throws SQLException {
        try (var statement = database.createStatement();
                ResultSet answer = statement.executeQuery(query)) {
            answer.next();
            return answer.getLong(1);
        }
    }

    private static byte[] csv(List<Specimen> specimens) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var file = SpecimenWriter.csv(bytes, List.of())) {
            for (Specimen specimen : specimens) {
                file.write(specimen);
            }
        }
        return bytes.toByteArray();
    }
}
