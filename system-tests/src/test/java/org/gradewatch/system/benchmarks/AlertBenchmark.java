package org.gradewatch.system.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.gradewatch.cli.simulate.Loss;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.WatchedSeries;

/** From sending the last piece of a weak sample until the stage alert's webhook arrives. */
final class AlertBenchmark implements AutoCloseable {
    private static final int PROGRAMS = 100;
    private static final List<String> STAGE_ALERTS = List.of("action_level_reached", "evaluation_required");

    private final HttpServer receiver = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    private final BlockingQueue<Long> arrivals = new LinkedBlockingQueue<>();
    private final URI url =
            URI.create("http://127.0.0.1:" + receiver.getAddress().getPort() + "/");
    private final Api api;
    private final String study = Unique.name("study");

    AlertBenchmark(RunningSystem system) throws IOException {
        receiver.createContext("/", exchange -> {
            JsonNode webhook = Json.read(exchange.getRequestBody().readAllBytes(), JsonNode.class);
            if (STAGE_ALERTS.contains(webhook.path("type").asText())) {
                arrivals.add(System.nanoTime());
            }
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        receiver.start();
        api = system.engineer();
        WatchedSeries.setUp(api, study);
        api.put("/subscriptions/benchmark", Map.of("webhook_url", url)).expect(200);
    }

    static void run(RunningSystem system) throws Exception {
        try (var benchmark = new AlertBenchmark(system)) {
            System.out.println("The first two alerts after the start: " + benchmark.measure(1));
            System.out.println("Last piece to webhook: " + benchmark.measure(PROGRAMS));
            var bare = new Timings();
            Api straight = new Api(benchmark.url).outsideApi();
            for (int i = 0; i < 2 * PROGRAMS; i++) {
                bare.time(() -> straight.post("/", "{}").expect(204));
            }
            System.out.println("Bare POST to the receiver: " + bare);
        }
    }

    /** Each program is given two weak samples, and so raises both alerts of Stage 1. */
    Timings measure(int programs) throws InterruptedException {
        var timings = new Timings();
        for (int program = 0; program < programs; program++) {
            String name = Unique.name("line");
            Lines.setUpSeries(api, name);
            Lines.watch(api, name, study);
            for (String step : STAGE_ALERTS) {
                List<Specimen> pieces = Simulation.seeded(31L * program + step.length())
                        .idPrefix(step)
                        .loss(Loss.whole(0.35))
                        .specimens(Lines.PIECES);
                String intake = "/series/" + name + "/specimens";
                api.post(intake, pieces.subList(1, pieces.size())).expect(200);
                long sent = System.nanoTime();
                api.post(intake, pieces.get(0)).expect(200);
                Long arrived = arrivals.poll(1, TimeUnit.MINUTES);
                if (arrived == null) {
                    throw new IllegalStateException("no " + step + " webhook came for " + name);
                }
                timings.add(arrived - sent);
            }
        }
        return timings;
    }

    @Override
    public void close() {
        receiver.stop(0);
    }
}
