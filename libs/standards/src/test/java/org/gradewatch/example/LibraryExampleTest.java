package org.gradewatch.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LibraryExampleTest {
    private static final Path PAGE = Path.of("../../docs/library.md");
    private static final Path SOURCE = Path.of("src/test/java/org/gradewatch/example/LibraryExample.java");

    @Test
    void theManualShowsTheProgramThatIsCompiled() throws IOException {
        assertThat(block("java"))
                .isEqualTo(Files.readAllLines(SOURCE).stream()
                        .dropWhile(line -> !line.startsWith("import "))
                        .toList());
    }

    @Test
    void theManualShowsWhatItPrints() throws IOException {
        assertThat(block("text")).isEqualTo(printed().lines().toList());
    }

    /**
     * The tolerance limit of 360 pieces is the 15th: 3140 / 2.1 rounds to 1500, and 2840 / 2.1 to 1350. The shift is 300
     * of a median of 4795. U = 330² / 2 against a mean of 360² / 2 and a deviation of 360 √(721 / 12), so z = -3.71 and
     * p = 0.000104, which is shown rounded up.
     */
    @Test
    void itsFiguresAreThoseWorkedFromTheStandard() {
        assertThat(printed()).contains("Fb = 1500 psi", "[MOR]", "6.3 % below", "p = 0.00011", "Fb = 1,350 psi");
    }

    private static List<String> block(String language) throws IOException {
        return Files.readAllLines(PAGE).stream()
                .dropWhile(line -> !line.equals("```" + language))
                .skip(1)
                .takeWhile(line -> !line.equals("```"))
                .toList();
    }

    private static String printed() {
        var bytes = new ByteArrayOutputStream();
        PrintStream console = System.out;
        System.setOut(new PrintStream(bytes, true, UTF_8));
        try {
            LibraryExample.main(new String[0]);
        } finally {
            System.setOut(console);
        }
        return bytes.toString(UTF_8);
    }
}
