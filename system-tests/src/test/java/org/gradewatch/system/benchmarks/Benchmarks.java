package org.gradewatch.system.benchmarks;

import java.util.List;
import org.gradewatch.cli.stack.StackSettings;
import org.gradewatch.system.harness.RunningSystem;

/** Runs the named benchmarks, or all of them, and prints the figures. It asserts nothing about speed. */
public final class Benchmarks {
    private static final List<String> ALL =
            List.of("derive", "rank-sum", "start", "batches", "rigs", "alert", "growth", "pages");

    private Benchmarks() {}

    public static void main(String[] names) throws Exception {
        List<String> chosen = names.length == 0 ? ALL : List.of(names);
        if (!ALL.containsAll(chosen)) {
            System.err.println("The benchmarks are " + String.join(", ", ALL) + ".");
            System.exit(2);
        }
        for (String name : chosen) {
            System.out.println("\n== " + name);
            switch (name) {
                case "derive" -> DeriveBenchmark.run();
                case "rank-sum" -> org.openjdk.jmh.Main.main(new String[] {RankSumBenchmark.class.getSimpleName()});
                case "start" -> StartBenchmark.run();
                default -> onAFreshSystem(name);
            }
        }
        System.exit(0);
    }

    private static void onAFreshSystem(String name) throws Exception {
        var settings = new StackSettings(RunningSystem.emptyFolder("benchmark"))
                .port(0)
                .allowWebhookHost("127.0.0.1")
                .scratch();
        try (RunningSystem system = RunningSystem.start(settings)) {
            switch (name) {
                case "batches" -> BatchBenchmark.run(system);
                case "rigs" -> RigBenchmark.run(system);
                case "alert" -> AlertBenchmark.run(system);
                case "pages" -> PagesBenchmark.run(system);
                default -> GrowthBenchmark.run(system);
            }
        }
    }
}
