package org.gradewatch.system.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.harness.Checkout;
import org.gradewatch.harness.Waiting;

/** The gradewatch command as a process of its own. */
public record Launch(Process process, Path outputFile) implements AutoCloseable {
    private static final Duration LIMIT = Duration.ofMinutes(20);

    /** The built command, without the script, which might decide to build. Only the archive's runs verify classes. */
    public static ProcessBuilder fromCheckout() {
        return new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "-Dgradewatch.home=" + Checkout.root(),
                "-jar",
                Checkout.root().resolve("cli/target/gradewatch-cli.jar").toString());
    }

    public static Launch of(ProcessBuilder program, Object... arguments) throws IOException {
        Path output = Files.createTempFile(Files.createDirectories(Checkout.systems()), "output", ".txt");
        List<String> command = new ArrayList<>(program.command());
        Stream.of(arguments).forEach(argument -> command.add(argument.toString()));
        program.environment().put("GRADEWATCH_SERVICE_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        return new Launch(
                program.command(command)
                        .redirectErrorStream(true)
                        .redirectOutput(output.toFile())
                        .start(),
                output);
    }

    public String output() throws IOException {
        return Files.readString(outputFile);
    }

    /** Waits for an {@code up} to say that it is running. */
    public void awaitWelcome() throws IOException {
        Waiting.patiently()
                .atMost(LIMIT)
                .until(() -> !process.isAlive() || output().contains("Gradewatch is running at"));
        if (!process.isAlive()) {
            throw new AssertionError("gradewatch up ended:\n" + output());
        }
    }

    public int awaitExit() {
        Waiting.patiently().atMost(LIMIT).until(() -> !process.isAlive());
        return process.exitValue();
    }

    public String awaitSuccess() throws IOException {
        if (awaitExit() != 0) {
            throw new AssertionError("The command exited with " + process.exitValue() + ":\n" + output());
        }
        return output();
    }

    /** Asks the command to stop, as Ctrl-C does. */
    @Override
    public void close() {
        process.destroy();
        awaitExit();
    }
}
