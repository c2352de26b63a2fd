package org.gradewatch.system.harness;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.gradewatch.cli.stack.Folders;
import org.gradewatch.harness.Checkout;

/** Someone who is not root, working outside the checkout in a folder with a space in its name. */
public record OrdinaryUser(Path home) implements AutoCloseable {
    private static final boolean TESTS_RUN_AS_ROOT =
            System.getProperty("user.name").equals("root");
    private static final int NOBODY = 65_534;
    private static final int OWNER_MAY_EXECUTE = 0100;

    public static OrdinaryUser create() {
        try {
            var user = new OrdinaryUser(Files.createTempDirectory("gradewatch user "));
            user.give(user.home());
            return user;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path give(Path file) throws IOException {
        return TESTS_RUN_AS_ROOT ? Files.setAttribute(file, "unix:uid", NOBODY) : file;
    }

    /** Unpacks the distribution with the modes that it records, and returns its script. */
    public Path unpackArchive() throws IOException {
        String name = "gradewatch-" + Checkout.version();
        try (var zip = ZipFile.builder()
                .setPath(Checkout.root().resolve("distribution/target/" + name + ".zip"))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                Path path = entry.resolveIn(home);
                if (entry.isDirectory()) {
                    Files.createDirectories(path);
                } else {
                    try (InputStream content = zip.getInputStream(entry)) {
                        Files.copy(content, path);
                    }
                }
                boolean executable = (entry.getUnixMode() & OWNER_MAY_EXECUTE) != 0;
                Files.setPosixFilePermissions(
                        path, PosixFilePermissions.fromString(executable ? "rwxr-xr-x" : "rw-r--r--"));
            }
        }
        return home.resolve(name).resolve("gradewatch");
    }

    public ProcessBuilder running(Object program) throws IOException {
        String javaHome = System.getProperty("java.home");
        Process probe = as(javaHome + "/bin/java", "-version")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assumeTrue(probe.onExit().join().exitValue() == 0, "only root can run this JDK");
        ProcessBuilder builder = as(program.toString());
        builder.environment().put("JAVA_HOME", javaHome);
        builder.environment().put("HOME", home.toString());
        builder.environment().put("XDG_CACHE_HOME", home.resolve("cache").toString());
        return builder;
    }

    private ProcessBuilder as(String... command) {
        List<String> whole = new ArrayList<>(
                TESTS_RUN_AS_ROOT
                        ? List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups")
                        : List.of());
        whole.addAll(List.of(command));
        return new ProcessBuilder(whole).directory(home.toFile());
    }

    @Override
    public void close() throws IOException {
        Folders.delete(home);
    }
}
