package org.gradewatch.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.gradewatch.cli.stack.Health;
import org.gradewatch.cli.stack.kafka.KafkaProbe;
import org.gradewatch.cli.stack.postgres.EmbeddedPostgres;
import org.gradewatch.cli.stack.processes.PidFiles;
import org.gradewatch.harness.Waiting;

/** The processes of a system that the test started, by name: postgres, kafka, kafka-2, ingest, ingest-2 and so on. */
public record Children(RunningSystem system) {

    /** Ends a pause. */
    public interface Paused extends AutoCloseable {
        @Override
        void close() throws IOException;
    }

    public ProcessHandle named(String name) throws IOException {
        return pids().find(name).orElseThrow(() -> new AssertionError(name + " is not running"));
    }

    public List<ProcessHandle> all() throws IOException {
        return pids().running();
    }

    /** Kills with signal 9, and waits until the supervisor's replacement is ready. */
    public void killAndAwaitReturn(String name, boolean withDescendants) throws IOException {
        ProcessHandle victim = named(name);
        List<ProcessHandle> descendants = withDescendants ? victim.descendants().toList() : List.of();
        assertThat(victim.destroyForcibly()).isTrue();
        descendants.forEach(ProcessHandle::destroyForcibly);
        Waiting.until(
                name + " is back",
                () -> pids().find(name)
                                .filter(next -> next.pid() != victim.pid())
                                .isPresent()
                        && isReady(name));
    }

    /** Freezes a process with its connections open, as a long garbage collection or a lost network would. */
    public Paused pause(String name) throws IOException {
        ProcessHandle process = named(name);
        signal("STOP", process);
        return () -> signal("CONT", process);
    }

    private boolean isReady(String name) {
        URI service = system.instances().get(name);
        if (service != null) {
            return Health.isReady(service);
        }
        if (name.equals(EmbeddedPostgres.NAME)) {
            try (Connection connection = system.superuser().connect()) {
                return connection.isValid(0);
            } catch (SQLException notYet) {
                return false;
            }
        }
        int node = name.equals("kafka") ? 1 : Integer.parseInt(name.substring("kafka-".length()));
        return KafkaProbe.answers(system.kafka().split(",")[node - 1]);
    }

    private static void signal(String signal, ProcessHandle process) throws IOException {
        if (process.isAlive()) {
            Process kill = new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid()).start();
            assertThat(kill.onExit().join().exitValue()).isZero();
        }
    }

    private PidFiles pids() {
        return new PidFiles(system.folder().run());
    }
}
