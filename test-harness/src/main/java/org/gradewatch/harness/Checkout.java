package org.gradewatch.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The folders of the checkout under test. Tests run in a folder directly below its root. */
public final class Checkout {
    private Checkout() {}

    public static Path root() {
        return Path.of(System.getProperty("gradewatch.home", ".."))
                .toAbsolutePath()
                .normalize();
    }

    /** The first version in the root pom, which has no parent. */
    public static String version() throws IOException {
        return Pattern.compile("<version>(.+?)</version>")
                .matcher(Files.readString(root().resolve("pom.xml")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    /** Holds the data folders of systems that tests start, so that their logs outlast a failed run. */
    public static Path systems() {
        return root().resolve("system-tests/target/systems");
    }
}
