package org.gradewatch.cli.stack.processes;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Command lines for child JVMs, sized so that a whole stack fits in 2 GB. */
public final class Jvm {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final List<String> LEAN = List.of(
            "-XX:+UseSerialGC",
            "-Xms192m",
            "-Xmn96m",
            "-Xmx384m",
            "-XX:MetaspaceSize=128m",
            // The usual size. The quick compiler alone would get 48 MB, and a JVM that fills them can fail.
            "-XX:ReservedCodeCacheSize=240m",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:-UsePerfData");
    // Much of what a start runs is called too seldom to repay even the quick compiler.
    private static final List<String> QUICK_COMPILER_ONLY =
            List.of("-XX:TieredStopAtLevel=1", "-XX:CompileThresholdScaling=5");
    private static final List<String> UNVERIFIED =
            List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote");
    // Three times the usual thresholds keep the costly compiler away from code that only runs at start-up.
    private static final List<String> LATE_OPTIMIZATION = List.of(
            "-XX:Tier3InvocationThreshold=600",
            "-XX:Tier3MinInvocationThreshold=300",
            "-XX:Tier3CompileThreshold=6000",
            "-XX:Tier4InvocationThreshold=15000",
            "-XX:Tier4MinInvocationThreshold=1800",
            "-XX:Tier4CompileThreshold=45000",
            // Less inlining lightens that compiler's work, which on two cores is taken from the requests.
            "-XX:MaxInlineLevel=6",
            "-XX:InlineSmallCode=1000");

    private Jvm() {}

    public static List<String> forJar(Path jar, boolean quickStart) {
        List<String> command = java(quickStart);
        String extra =
                System.getenv().getOrDefault("GRADEWATCH_SERVICE_JAVA_OPTS", "").strip();
        if (!extra.isEmpty()) {
            command.addAll(List.of(extra.split("\\s+")));
        }
        command.addAll(List.of("-jar", jar.toString()));
        return command;
    }

    /** Runs a class from this JVM's own class path. */
    public static List<String> forClass(Class<?> main, boolean quickStart, String... arguments) {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = java(quickStart);
        command.addAll(List.of("-cp", classPath, main.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    private static List<String> java(boolean quickStart) {
        List<String> command = new ArrayList<>(List.of(JAVA));
        command.addAll(LEAN);
        command.addAll(quickStart ? QUICK_COMPILER_ONLY : LATE_OPTIMIZATION);
        // A JVM that loads classes unverified, as those of the tests do, passes that on.
        if (ManagementFactory.getRuntimeMXBean().getInputArguments().containsAll(UNVERIFIED)) {
            command.addAll(UNVERIFIED);
        }
        return command;
    }
}
