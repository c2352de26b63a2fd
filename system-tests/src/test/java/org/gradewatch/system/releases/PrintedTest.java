package org.gradewatch.system.releases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintedTest {
    private static final String RELEASED = """
            {"n": 3, "results": [{"p": 0.5}, {"p": 0.1, "shift": 2.5}], "inputs": {"mean": 1.5}}""";

    private static List<String> breaks(JsonNode then, JsonNode now) {
        return Printed.breaks(Json.tree(Map.of("run", then)), Json.tree(Map.of("run", now)));
    }

    private static List<String> breaksOf(String text, String replacement) {
        assertThat(RELEASED).contains(text);
        return breaks(
                Printed.json(Json.read(RELEASED, JsonNode.class)),
                Printed.json(Json.read(RELEASED.replace(text, replacement), JsonNode.class)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "n"     | "count" | run gives > n: is gone
            3       | 3.0     | run gives > n: was integer and is number
            "shift" | "loss"  | run gives > results[] > shift: is gone
            0.1     | "0.1"   | run gives > results[] > p: was number and is number or string
            """)
    void aLostKeyOrAnotherTypeIsABreak(String text, String replacement, String expected) {
        assertThat(breaksOf(text, replacement)).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "n": 3       | "n": 4, "sound": true
            {"p": 0.5},  | ''
            "mean"       | "median"
            """)
    void newKeysAndOtherResultsPass(String text, String replacement) {
        assertThat(breaksOf(text, replacement)).isEmpty();
    }

    @Test
    void aLostColumnIsABreakAndANewOneIsNot() {
        assertThat(breaks(Printed.csv("grade,fb\nSS,1"), Printed.csv("grade,size,fb_psi\nSS,2x4,1")))
                .containsExactly("run gives > fb: is gone");
    }

    @Test
    void aCommandLineThatIsRefusedFails(@TempDir Path folder) {
        assertThatThrownBy(() -> SampleRuns.printedBy(List.of("strength-ratio --knot nowhere"), folder))
                .hasMessageStartingWith("strength-ratio --knot nowhere: exits with 2");
    }
}
