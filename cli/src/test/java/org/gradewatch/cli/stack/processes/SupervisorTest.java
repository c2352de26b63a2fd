package org.gradewatch.cli.stack.processes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupervisorTest {
    @TempDir
    private Path folder;

    @Test
    void aProgramThatDiesWhileStartingIsNamedWithTheEndOfItsLog() throws IOException {
        ProcessHandle other;
        try (var supervisor = new Supervisor(folder, folder, line -> {})) {
            supervisor.start(new ChildProgram("steady", List.of("sleep", "600"), Map.of(), () -> true));
            supervisor.awaitReady();
            other = new PidFiles(folder).find("steady").orElseThrow();
            supervisor.start(new ChildProgram(
                    "broken", List.of("sh", "-c", "echo $CAUSE; exit 3"), Map.of("CAUSE", "disk full"), () -> false));

            assertThatThrownBy(supervisor::awaitReady)
                    .hasMessageContainingAll("broken stopped", "exit code 3", "broken.log", "disk full");
        }
        assertThat(Processes.isRunning(other)).isFalse();
    }

    @Test
    void aLeftoverIsStoppedButNotALaterProcessWithTheSameId() throws IOException {
        Process process = new ProcessBuilder("sleep", "600").start();
        try {
            var pids = new PidFiles(folder);
            long anHourEarlier = process.info().startInstant().orElseThrow().getEpochSecond() - 3600;
            Files.writeString(folder.resolve("kafka.pid"), process.pid() + " " + anHourEarlier);
            assertThat(pids.stopLeftovers()).isFalse();
            assertThat(process.isAlive()).isTrue();

            pids.write("kafka", process.toHandle());
            assertThat(pids.stopLeftovers()).isTrue();
            assertThat(Processes.isRunning(process.toHandle())).isFalse();
        } finally {
            process.destroyForcibly();
        }
    }
}
