package org.gradewatch.cli.stack.processes;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.gradewatch.cli.CommandFailure;

/** Starts programs, restarts those that die after they were once ready, and stops them in reverse order. */
public final class Supervisor implements AutoCloseable {
    /** Far beyond a usual start, for the sake of a busy machine or a long recovery. */
    private static final Duration START_LIMIT = Duration.ofMinutes(10);

    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration LOG_CHECK = Duration.ofMinutes(1);

    private final PidFiles pids;
    private final Path logs;
    private final Consumer<String> progress;
    private final Watchdog watchdog = new Watchdog();
    private final List<Child> starting = new CopyOnWriteArrayList<>();
    private final Deque<List<Child>> tiers = new ArrayDeque<>();
    private volatile boolean closed;

    public Supervisor(Path runFolder, Path logs, Consumer<String> progress) throws IOException {
        this.pids = new PidFiles(runFolder);
        this.logs = logs;
        this.progress = progress;
    }

    public void stopLeftovers() throws IOException {
        if (pids.stopLeftovers()) {
            progress.accept("Stopped what an interrupted run had left behind");
        }
    }

    /** Programs started with no wait between them form a tier, and are stopped together. */
    public synchronized void start(ChildProgram program) {
        requireOpen();
        try {
            var child = new Child(program, new LogFile(logs.resolve(program.name() + ".log")));
            if (starting.isEmpty()) {
                tiers.push(new ArrayList<>());
            }
            tiers.element().add(child);
            starting.add(child);
            register(child);
            keepLogSmall(child.log);
        } catch (IOException e) {
            throw new CommandFailure("Cannot start " + program.name() + ": " + e.getMessage(), e);
        }
    }

    /** Waits for everything started so far, and fails with the log of a program that dies first. */
    public void awaitReady() {
        long began = System.nanoTime();
        while (!starting.isEmpty()) {
            for (Child child : List.copyOf(starting)) {
                requireOpen();
                String name = child.program.name();
                if (!child.process().isAlive()) {
                    throw new CommandFailure(name + " stopped while starting, with exit code "
                            + child.process().exitValue() + ". " + child.log.tail());
                } else if (child.program.isReady().getAsBoolean()) {
                    progress.accept("  " + name + " is ready");
                    starting.remove(child);
                    restartOnExit(child);
                } else if (System.nanoTime() - began > START_LIMIT.toNanos()) {
                    throw new CommandFailure(
                            name + " was not ready after " + START_LIMIT.toMinutes() + " minutes. " + child.log.tail());
                }
            }
            LockSupport.parkNanos(starting.isEmpty() ? 0 : POLL.toNanos());
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // nothing waits for a restart
    private void restartOnExit(Child child) {
        child.process().onExit().thenAccept(process -> {
            if (!closed) {
                progress.accept(child.program.name() + " died with exit code " + process.exitValue()
                        + " and is being restarted. Its log is " + child.log.path());
                after(child.nextDelay(), () -> restart(child));
            }
        });
    }

    private synchronized void restart(Child child) {
        if (closed) {
            return;
        }
        try {
            child.restart();
            register(child);
        } catch (IOException e) {
            progress.accept("While restarting " + child.program.name() + ": " + e.getMessage());
        }
        restartOnExit(child);
    }

    private void register(Child child) throws IOException {
        watchdog.watch(child.process().toHandle());
        pids.write(child.program.name(), child.process().toHandle());
    }

    private void keepLogSmall(LogFile log) {
        if (closed) {
            return;
        }
        try {
            log.rotateIfLarge();
        } catch (IOException e) {
            progress.accept("Cannot rotate " + log.path() + ": " + e.getMessage());
        }
        after(LOG_CHECK, () -> keepLogSmall(log));
    }

    private void requireOpen() {
        if (closed) {
            throw new CommandFailure("Stopped before it was ready.");
        }
    }

    private static void after(Duration delay, Runnable task) {
        CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS)
                .execute(task);
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        if (!tiers.isEmpty()) {
            progress.accept("Stopping");
        }
        while (!tiers.isEmpty()) {
            Processes.stop(tiers.pop().stream()
                    .map(child -> child.process().toHandle())
                    .toList());
        }
        watchdog.dismiss();
    }
}
