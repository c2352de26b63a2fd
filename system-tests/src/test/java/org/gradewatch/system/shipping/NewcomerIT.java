package org.gradewatch.system.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.gradewatch.harness.Checkout;
import org.gradewatch.system.harness.Launch;
import org.gradewatch.system.harness.OrdinaryUser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first thing that anybody does. */
@Tag("long")
class NewcomerIT {

    @Test
    void theUnpackedArchiveRunsTheDemoForAnOrdinaryUser() throws IOException {
        try (var user = OrdinaryUser.create()) {
            assertRunsTheDemo(user.running(user.unpackArchive()));
        }
    }

    /** This runs as the current user, who has Maven's downloads already, and on what is committed. */
    @Test
    void aFreshCloneBuildsItselfAndRunsTheDemo(@TempDir Path scratch) throws IOException {
        Path clone = scratch.resolve("my projects").resolve("gradewatch");
        Launch.of(new ProcessBuilder("git"), "clone", "--quiet", "file://" + Checkout.root(), clone)
                .awaitSuccess();
        assertRunsTheDemo(new ProcessBuilder("./gradewatch").directory(clone.toFile()));
    }

    private static void assertRunsTheDemo(ProcessBuilder gradewatch) throws IOException {
        try (var demo = Launch.of(gradewatch, "demo", "--exit", "--port", 0)) {
            assertThat(demo.awaitSuccess())
                    .containsIgnoringCase("action level")
                    .containsIgnoringCase("reassessment")
                    .contains("/sign-in/enter?key=");
        }
    }
}
