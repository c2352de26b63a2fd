package org.gradewatch.system.benchmarks;

import java.io.BufferedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Locale;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.system.harness.RunningSystem;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** A million specimens over HTTP, beside a bare COPY of the rows that they became. */
final class BatchBenchmark {
    private static final int WARM_UP = 300_000;
    private static final int SPECIMENS = 1_000_000;

    private BatchBenchmark() {}

    static void run(RunningSystem system) throws Exception {
        var batches = new Batches(system);
        batches.send(WARM_UP);
        long lastWarmUp = batches.number(StackService.INGEST, "select max(source_id) from sample");
        Path rows = Files.createTempFile(system.folder().logs(), "rows", null);
        try (Connection database = system.connect(StackService.INGEST);
                Statement statement = database.createStatement()) {
            statement.execute("checkpoint");
            double pipeline = Timings.secondsOf(() -> batches.send(SPECIMENS));

            CopyManager copy = database.unwrap(PGConnection.class).getCopyAPI();
            try (var out = new BufferedOutputStream(Files.newOutputStream(rows))) {
                copy.copyOut("copy (select * from specimen where source_id > " + lastWarmUp + ") to stdout", out);
            }
            statement.execute("create table copied (like specimen including all)");
            statement.execute("checkpoint");
            double bare;
            try (var in = Files.newInputStream(rows)) {
                bare = Timings.secondsOf(() -> copy.copyIn("copy copied from stdin", in));
            }
            System.out.printf(
                    Locale.US,
                    "HTTP until both consumers hold them: %,.0f a second%nBare COPY of %,d rows: %,.0f a second%n"
                            + "Ratio: %.2f%n",
                    SPECIMENS / pipeline,
                    Batches.number(database, "select count(*) from copied"),
                    SPECIMENS / bare,
                    bare / pipeline);
        }
    }
}
