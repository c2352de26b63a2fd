package org.gradewatch.cli.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gradewatch.cli.Gradewatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With made-up mills. */
class DrawCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int draw(String rows) throws IOException {
        Path file =
                Files.writeString(folder.resolve("mills.csv"), "code,region,2024 (MMBF),2025 (MMBF),active\n" + rows);
        return Gradewatch.run(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                "draw",
                file.toString(),
                "--pieces",
                "40",
                "--per-mill",
                "10",
                "--seed",
                "1",
                "--format",
                "csv");
    }

    @Test
    void theLatestYearCountsAndAnIdleMillIsLeftOutWithANote() throws IOException {
        assertThat(draw("A,North,10,30,yes\nB,South,30,10,\nC,South,900,900,no\n"))
                .isZero();
        assertThat(out.toString().lines()).containsExactly("mill,region,pieces", "A,North,30", "B,South,10");
        assertThat(err.toString()).contains("not active: 1");
    }

    @Test
    void aBlankProductionIsRefusedByItsLine() throws IOException {
        assertThat(draw("A,North,10,30,yes\nB,South,,,yes\n")).isEqualTo(2);
        assertThat(err.toString()).contains("line 3: B has no production");
    }
}
