package org.gradewatch.cli.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gradewatch.cli.Gradewatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A simulated curve that gains 100 lbf for each tenth of an inch. */
class CurveCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int curve(String header, String format) throws IOException {
        Path file = Files.writeString(
                folder.resolve("curve.csv"), header + "\n0,0\n100,0.1\n200,0.2\n300,0.3\n600,0.6\n1000,1\n");
        return Gradewatch.run(
                new PrintWriter(out, true), new PrintWriter(err, true), "curve", file.toString(), "--format", format);
    }

    @Test
    void csvKeepsANameAsTextAndReportsAFailedCheck() throws IOException {
        assertThat(curve("=Load (lbf),Deflection (in)", "csv")).isZero();
        assertThat(out.toString()).contains("\n1000,1000,6,'=Load (lbf),lbf,Deflection (in),in.");
        assertThat(err.toString()).contains("ends still rising");
    }

    @Test
    void jsonHasNoSlopeWithoutADeflection() throws IOException {
        assertThat(curve("Load (lbf),Time (s)", "json")).isZero();
        assertThat(out.toString()).contains("\"peak_load_lbf\" : 1000").doesNotContain("load_slope");
    }

    @Test
    void aLoadWithoutAUnitIsBadInput() throws IOException {
        assertThat(curve("Load,Deflection", "table")).isEqualTo(2);
        assertThat(err.toString()).contains("--load-unit");
    }
}
