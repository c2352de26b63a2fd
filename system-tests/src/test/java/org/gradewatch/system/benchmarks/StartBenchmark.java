package org.gradewatch.system.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gradewatch.cli.stack.DataFolder;
import org.gradewatch.harness.Checkout;
import org.gradewatch.harness.Waiting;
import org.gradewatch.system.harness.RunningSystem;

/** The time until {@code up} is ready, on a new data folder and again on the same one, and its memory (Linux only). */
final class StartBenchmark {
    private StartBenchmark() {}

    static void run() throws Exception {
        Path data = RunningSystem.emptyFolder("start");
        String script = Checkout.root().resolve("gradewatch").toString();
        for (String occasion : List.of("First start", "Later start")) {
            Process up = new ProcessBuilder(script, "up", "--data", data.toString(), "--port", "0")
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                double seconds = Timings.secondsOf(
                        () -> Waiting.until("up is ready", () -> Files.exists(new DataFolder(data).urlFile())));
                long kilobytes = 0;
                for (ProcessHandle process : Stream.concat(Stream.of(up.toHandle()), up.descendants())
                        .toList()) {
                    kilobytes += proportionalKilobytes(process);
                }
                System.out.printf(Locale.US, "%s: ready in %.1f s with %,d MB%n", occasion, seconds, kilobytes / 1024);
            } finally {
                up.destroy();
                up.waitFor();
            }
        }
    }

    /** Counts a page that processes share once in all. */
    private static long proportionalKilobytes(ProcessHandle process) throws IOException {
        return Files.readAllLines(Path.of("/proc/" + process.pid() + "/smaps_rollup")).stream()
                .filter(line -> line.startsWith("Pss:"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("[^0-9]", "")))
                .sum();
    }
}
