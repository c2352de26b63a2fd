package org.gradewatch.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gradewatch.cli.Gradewatch;
import org.gradewatch.events.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated pieces. A tilde ends a line. */
class ReplacementsTest {
    private static final String PLAIN = "specimen_id,mor_psi,replaces~";
    private static final String EXPORT = "specimen_id,mor_psi,replaces,void_reason~";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int summary(String... files) throws IOException {
        List<String> command = new ArrayList<>(List.of("summary", "--format", "json"));
        for (String lines : files) {
            Path file = Files.createTempFile(folder, "pieces", ".csv");
            command.add(Files.writeString(file, lines.replace('~', '\n')).toString());
        }
        return Gradewatch.run(new PrintWriter(out, true), new PrintWriter(err, true), command.toArray(String[]::new));
    }

    private double meanOf(int pieces) {
        JsonNode cell = Json.read(out.toString(), JsonNode.class).at("/statistics/0");
        assertThat(cell.path("n").asInt()).isEqualTo(pieces);
        return cell.path("mean_psi").asDouble();
    }

    @Test
    void onlyTheLastOfSeveralCorrectionsCounts() throws IOException {
        assertThat(summary(PLAIN + "A,9000,~B,4000,~A1,7000,A", PLAIN + "A2,6000,A1"))
                .isZero();
        assertThat(meanOf(2)).isEqualTo(5000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,9000,~A1,7000,A~A2,6000,A             | A1 and A2 replace the same piece
            A,9000,~A1,7000,A~A2,6000,A1~A3,5000,A  | A2 and A3 replace the same piece
            C,4000,~A,9000,B~B,7000,A               | A and B replace each other
            """)
    void correctionsThatWouldDoubleOrDropAPieceAreRefused(String lines, String cause) throws IOException {
        assertThat(summary(PLAIN + lines)).isEqualTo(2);
        assertThat(err.toString()).contains(cause);
    }

    @Test
    void anExportsReplacementSparesAnotherSamplesPieceOfThatId() throws IOException {
        assertThat(summary(PLAIN + "A,2000,", EXPORT + "A,9000,,Replaced by A1~A1,7000,A,"))
                .isZero();
        assertThat(meanOf(2)).isEqualTo(4500);
    }

    @Test
    void anExportCorrectsTheFileThatItCameFrom() throws IOException {
        assertThat(summary(PLAIN + "A,9000,~B,4000,", EXPORT + "A,9000,,Replaced by A1~B,4000,,~A1,7000,A,"))
                .isZero();
        assertThat(meanOf(2)).isEqualTo(5500);
    }
}
