package org.gradewatch.harness;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** Finds the programs that some tests need and that a JDK does not bring. */
public final class Installed {
    private static final Duration INSTALL_LIMIT = Duration.ofMinutes(15);

    private Installed() {}

    /**
     * The path of the first of these names that is on PATH. With none the test is skipped, unless the environment
     * variable CI is set: then it fails.
     */
    public static String program(String... names) {
        awaitInstalling();
        String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
        Optional<File> found = Arrays.stream(names)
                .flatMap(name -> Arrays.stream(folders).map(folder -> new File(folder, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst();
        String missing = "This test needs " + String.join(" or ", names) + " on PATH.";
        Assumptions.assumeTrue(found.isPresent() || System.getenv("CI") != null, missing);
        return found.orElseThrow(() -> new AssertionError(missing)).getPath();
    }

    /** .ci/run installs while Maven builds, and removes this file when it has finished. */
    private static void awaitInstalling() {
        String marker = System.getenv("CI_INSTALLING");
        if (marker != null) {
            Waiting.patiently()
                    .alias("the programs are installed")
                    .atMost(INSTALL_LIMIT)
                    .until(() -> !Files.exists(Path.of(marker)));
        }
    }
}
