package org.gradewatch.system.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.events.Json;
import org.gradewatch.files.SpecimenWriter;
import org.gradewatch.harness.Checkout;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.harness.RunningSystem;

/** {@code gradewatch derive} as a whole process with a 1 GB heap, on simulated pieces of 4 species, 2 grades and 3 sizes. */
final class DeriveBenchmark {
    private static final List<Grade> GRADES = List.of(Grade.SS, Grade.NO_2);
    private static final List<NominalSize> SIZES =
            List.of(new NominalSize(2, 4), new NominalSize(2, 8), new NominalSize(2, 10));
    private static final int CELLS = 4 * 2 * 3;

    private DeriveBenchmark() {}

    static void run() throws Exception {
        Path folder = Files.createDirectories(RunningSystem.emptyFolder("derive"));
        measure(folder, 7_400, 9);
        measure(folder, 1_000_000, 3);
    }

    private static void measure(Path folder, int pieces, int runs) throws Exception {
        Path file = folder.resolve("simulated.csv");
        Path result = folder.resolve("result.json");
        write(file, pieces);
        var derive = new ProcessBuilder(
                        Checkout.root().resolve("gradewatch").toString(), "derive", file.toString(), "--format", "json")
                .redirectOutput(result.toFile())
                .redirectError(folder.resolve("notes.txt").toFile());
        derive.environment().put("GRADEWATCH_JAVA_OPTS", "-Xmx1g");
        var timings = new Timings();
        for (int run = 0; run < runs; run++) {
            timings.time(() -> {
                if (derive.start().waitFor() != 0) {
                    throw new IllegalStateException(Files.readString(folder.resolve("notes.txt")));
                }
            });
        }
        JsonNode derived = Json.read(Files.readAllBytes(result), JsonNode.class);
        System.out.printf(
                Locale.US,
                "%,d pieces (%.1f MB) to %d rows of design values: median %.2f s, worst %.2f s, of %d%n",
                derived.required("specimen_count").asInt(),
                Files.size(file) / 1e6,
                derived.required("design_values").size(),
                timings.millisAt(0.5) / 1000,
                timings.millisAt(1) / 1000,
                runs);
        Files.delete(file);
    }

    private static void write(Path file, int pieces) throws IOException {
        try (var out = new BufferedOutputStream(Files.newOutputStream(file));
                var writer = SpecimenWriter.csv(out, List.of())) {
            for (int cell = 0; cell < CELLS; cell++) {
                Iterator<Specimen> simulated = Simulation.seeded(cell)
                        .cell("Simulated pine " + (cell / 6 + 1), GRADES.get(cell / 3 % 2), SIZES.get(cell % 3))
                        .stream((pieces + cell) / CELLS)
                        .iterator();
                while (simulated.hasNext()) {
                    writer.write(simulated.next());
                }
            }
        }
    }
}
