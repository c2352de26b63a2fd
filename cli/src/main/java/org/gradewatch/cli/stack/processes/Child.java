package org.gradewatch.cli.stack.processes;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.time.Instant;

/** One program through its successive processes. */
final class Child {
    private static final Duration FIRST_DELAY = Duration.ofMillis(500);
    private static final Duration LONGEST_DELAY = Duration.ofSeconds(15);
    private static final Duration STEADY = Duration.ofMinutes(1);
    private static final int KILLED = 128 + 9;

    final ChildProgram program;
    final LogFile log;
    private Process process;
    private Instant startedAt = Instant.now();
    private Duration delay = Duration.ZERO;

    Child(ChildProgram program, LogFile log) throws IOException {
        this.program = program;
        this.log = log;
        process = launch(program, log);
    }

    synchronized Process process() {
        return process;
    }

    synchronized void restart() throws IOException {
        startedAt = Instant.now();
        process = launch(program, log);
    }

    /** The pause before a restart. It doubles while the program keeps failing by itself. */
    synchronized Duration nextDelay() {
        boolean failing =
                process.exitValue() != KILLED && startedAt.plus(STEADY).isAfter(Instant.now());
        delay = failing ? delay.multipliedBy(2).plus(FIRST_DELAY) : FIRST_DELAY;
        delay = delay.compareTo(LONGEST_DELAY) > 0 ? LONGEST_DELAY : delay;
        return delay;
    }

    private static Process launch(ChildProgram program, LogFile log) throws IOException {
        ProcessBuilder builder = Processes.detached(program.command())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.path().toFile()));
        builder.environment().putAll(program.environment());
        return builder.start();
    }
}
