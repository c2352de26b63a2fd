package org.gradewatch.system.releases;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Cli;

/** Runs command lines on simulated files, and notes the keys that they print. */
final class SampleRuns {
    /** A release keeps the lines that it ran, so a change here reaches only the next release. */
    static final List<String> LINES = List.of(
            "summary matrix.csv --format json",
            "summary matrix.csv --format csv",
            "summary matrix.csv --adjusted --format csv",
            "curve curve.csv --format json",
            "curve curve.csv --format csv",
            "derive matrix.csv --sizes 2x4 --clear-shear-psi 522 --clear-compression-perp-psi 400"
                    + " --explain-value No.2/2x4/dry/fb --format json",
            "derive baseline.csv --format csv",
            "derive baseline.csv --table statistics,grade-quality,adjusted-statistics,species,species-tests,"
                    + "cell-checks,design-values,characteristic-values --format csv",
            "derive bad-row.csv --skip-bad-rows --format json",
            "compare baseline.csv weaker.csv --published fb=1500,e=1600000 --format json",
            "compare baseline.csv weaker.csv --format csv",
            "plan baseline.csv --loss 20 --format json",
            "draw mills.csv --pieces 40 --per-mill 10 --seed 1 --format json",
            "draw mills.csv --pieces 40 --per-mill 10 --seed 1 --format csv",
            "strength-ratio --knot edge --knot-size-in 1 --face-in 3.5 --slope-of-grain 12 --format json",
            "strength-ratio --knot centerline --face-in 15.5 --wanted-pct 70 --format json",
            "stress-grade --member lumber --narrow-face-in 7.5 --wide-face-in 15.5 --bending-ratio-pct 70"
                    + " --clear-bending-psi 3632 --clear-shear-psi 522 --clear-compression-psi 1718"
                    + " --clear-compression-perp-psi 400 --clear-moe-psi 994000 --format json",
            "stress-grade --member wall-log --profile d-shaped --width-in 7.5 --height-in 7.5 --diameter-in 9"
                    + " --narrow-face-cut-in 0.5 --bending-ratio-pct 61 --clear-bending-psi 3632 --format json",
            "stress-grade --member round-beam --diameter-in 8 --knot-size-in 2.67 --flat-depth-in 1.2"
                    + " --clear-bending-psi 3632 --format json",
            "qualify lvl.csv --product-type lvl --claim mor_edge=2900 --format json",
            "qualify lvl.csv --format csv",
            "error-rates --trials 20 --scenarios unchanged,loss_10 --format json",
            "import bad-row.csv --sample one --skip-bad-rows --url SERVER --token made-up --format json",
            "import baseline.csv --series one --url SERVER --token made-up --format json",
            "token issue rig --role rig --sample one --url SERVER --token made-up --format json",
            "user list --url SERVER --token made-up --format json",
            "token list --url SERVER --token made-up --format json",
            "replay --url SERVER --token made-up --format json",
            "verify trail.ndjson --format json");

    private SampleRuns() {}

    /** The schema of each line's output, by line. */
    static ObjectNode printedBy(Iterable<String> lines, Path folder) throws IOException {
        SimulatedFiles.writeInto(folder);
        ObjectNode printed = Json.MAPPER.createObjectNode();
        try (var server = new MockServer()) {
            for (String line : lines) {
                Cli run = Cli.run(Stream.of(line.replace("SERVER", server.url()).split(" "))
                        .map(word -> word.endsWith(".csv") || word.endsWith(".ndjson") ? folder.resolve(word) : word)
                        .toArray());
                if (run.exitCode() != 0) {
                    throw new AssertionError(line + ": exits with " + run.exitCode() + ": " + run.err());
                }
                printed.set(line, line.endsWith("csv") ? Printed.csv(run.out()) : Printed.json(run.json()));
            }
        }
        return printed;
    }
}
