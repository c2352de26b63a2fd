package org.gradewatch.system.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.harness.Api;
import org.gradewatch.system.harness.Children;
import org.gradewatch.system.harness.RunningSystem;

/** A verdict, a page and an import with one million specimens archived, and again with ten million. */
final class GrowthBenchmark {
    private static final int MILLION = 1_000_000;
    private static final int REPEATS = 10;
    private static final List<String> PAGES = List.of("/", "/samples");

    private GrowthBenchmark() {}

    static void run(RunningSystem system) throws Exception {
        var batches = new Batches(system);
        try (var alerts = new AlertBenchmark(system)) {
            batches.send(MILLION);
            measure(system, batches, alerts);
            System.out.println("(That was a warm-up.)");
            measure(system, batches, alerts);
            for (int million = 2; million <= 10; million++) {
                batches.send(MILLION);
            }
            measure(system, batches, alerts);
        }
    }

    private static void measure(RunningSystem system, Batches batches, AlertBenchmark alerts) throws Exception {
        System.out.printf(
                Locale.US,
                "With %,d specimens archived%n",
                batches.number(StackService.INGEST, "select sum(count) from sample"));
        System.out.println("  Last piece to verdict and webhook: " + alerts.measure(REPEATS));
        Api browser = system.engineer().outsideApi();
        for (String page : PAGES) {
            var timings = new Timings();
            for (int i = 0; i < 5 * REPEATS; i++) {
                timings.time(() -> browser.get(page).expect(200));
            }
            System.out.println("  Page " + page + ": " + timings);
        }
        var imports = new Timings();
        for (int i = 0; i < REPEATS; i++) {
            imports.time(() -> batches.send(Batches.PER_REQUEST));
        }
        System.out.println("  Import of 10,000 until both consumers hold them: " + imports);
        List<String> heaps = new ArrayList<>();
        for (StackService service : StackService.values()) {
            heaps.add(service.id() + " " + liveHeapMegabytes(new Children(system).named(service.id())) + " MB");
        }
        System.out.println("  Live heap: " + String.join(", ", heaps));
    }

    /** The histogram counts live objects after a full collection; its last line is their total. */
    private static long liveHeapMegabytes(ProcessHandle service) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process histogram = new ProcessBuilder(jcmd, String.valueOf(service.pid()), "GC.class_histogram").start();
        String total = histogram
                .inputReader()
                .lines()
                .filter(line -> line.startsWith("Total"))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(total.split("\\s+")[2]) / 1_000_000;
    }
}
