package org.gradewatch.system.benchmarks;

import java.net.URI;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.events.Json;
import org.gradewatch.system.harness.RigConnection;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.WatchedSeries;
import org.gradewatch.tokens.Roles;

/**
 * 100 rigs, each with its own token and series, send ten single pieces a second. A piece's time runs from when it was
 * due, so a rig that falls behind is counted as waiting.
 */
final class RigBenchmark {
    private static final int RIGS = 100;
    private static final int WATCHED = 10;
    private static final long INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int SECONDS = 20;
    private static final int WARM_UP_SECONDS = 60;

    private interface Sender extends AutoCloseable {
        void send(String json) throws Exception;
    }

    private interface Senders {
        Sender forRig(int rig) throws Exception;
    }

    private RigBenchmark() {}

    static void run(RunningSystem system) throws Exception {
        WatchedSeries study = WatchedSeries.setUp(system.engineer(), "study");
        for (int rig = 0; rig < RIGS; rig++) {
            Lines.setUpSeries(system.engineer(), "rig" + rig);
            if (rig < WATCHED) {
                Lines.watch(system.engineer(), "rig" + rig, study.name());
            }
        }
        measure("The first minute after the start", WARM_UP_SECONDS, rig -> overHttp(system, system.url(), rig));
        measure("Through the front door", SECONDS, rig -> overHttp(system, system.url(), rig));
        measure("Straight to ingest", SECONDS, rig -> overHttp(system, system.urlOf(StackService.INGEST), rig));
        try (Connection database = system.connect(StackService.INGEST)) {
            long archived = Batches.number(database, "select sum(count) from sample");
            System.out.printf(
                    Locale.US,
                    "Both consumers held all %,d pieces %.1f s later%n",
                    archived,
                    Timings.secondsOf(() -> Batches.awaitHeld(system, archived)));
            database.createStatement().execute("create table bare (id bigserial primary key, data text)");
        }
        measure("Bare INSERT and commit", 10, rig -> bareInsert(system));
    }

    private static void measure(String title, int seconds, Senders senders) throws Exception {
        List<String> pieces = Simulation.seeded(seconds).idPrefix(Math.abs(title.hashCode()) + "-").stream(seconds * 10)
                .map(Json::text)
                .toList();
        List<Sender> connected = new ArrayList<>();
        for (int rig = 0; rig < RIGS; rig++) {
            connected.add(senders.forRig(rig));
        }
        var timings = new Timings();
        long start = System.nanoTime() + INTERVAL_NANOS;
        List<Callable<Void>> rigs = new ArrayList<>();
        for (Sender sender : connected) {
            long firstDue = start + rigs.size() * INTERVAL_NANOS / RIGS;
            rigs.add(() -> stream(sender, pieces, firstDue, timings));
        }
        var threads = Executors.newFixedThreadPool(RIGS);
        var ended = threads.invokeAll(rigs);
        threads.shutdown();
        for (var rig : ended) {
            rig.get();
        }
        System.out.printf(
                Locale.US,
                "%s: %,.0f a second; %s%n",
                title,
                timings.count() * 1e9 / (System.nanoTime() - start),
                timings);
    }

    private static Void stream(Sender sender, List<String> pieces, long firstDue, Timings timings) throws Exception {
        try (sender) {
            long due = firstDue;
            for (String piece : pieces) {
                TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
                sender.send(piece);
                timings.add(System.nanoTime() - due);
                due += INTERVAL_NANOS;
            }
        }
        return null;
    }

    private static Sender overHttp(RunningSystem system, URI server, int rig) throws Exception {
        String series = "rig" + rig;
        var connection = new RigConnection(server, "/series/" + series + "/specimens", system.token(Roles.RIG, series));
        return new Sender() {
            @Override
            public void send(String json) throws Exception {
                connection.post(json);
            }

            @Override
            public void close() throws Exception {
                connection.close();
            }
        };
    }

    private static Sender bareInsert(RunningSystem system) throws Exception {
        Connection database = system.connect(StackService.INGEST);
        PreparedStatement insert = database.prepareStatement("insert into bare (data) values (?)");
        return new Sender() {
            @Override
            public void send(String json) throws Exception {
                insert.setString(1, json);
                insert.executeUpdate();
            }

            @Override
            public void close() throws Exception {
                database.close();
            }
        };
    }
}
