package org.gradewatch.system.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.gradewatch.harness.Checkout;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.junit.jupiter.api.Test;

/**
 * Makes this version's {@link StoredData}. Run it once per release, and never again for a version that is out:
 * {@code mvn verify -Dit.test=MakeStoredData}.
 */
@SystemTest
class MakeStoredData {
    /** Work under way, sign-ins and files that wait to be imported, which a quiet system does not hold. */
    private static final Set<String> TRANSIENT = Set.of(
            "outbox",
            "job",
            "stalled_work",
            "session",
            "sign_in_attempt",
            "staged_file",
            "staged_part",
            "open_deletion",
            "deletion_answer");

    @Test
    void make() throws Exception {
        try (var system = RunningSystem.start(RunningSystem.settings(RunningSystem.emptyFolder("stored-data")))) {
            List<String> paths = new StoredStory(system).tell();

            var stored = new StoredData(StoredData.FOLDER.resolve(Checkout.version() + ".zip"));
            StoredDataWriter.write(system, Answers.record(system.admin(), paths), stored.file());

            assertThat(stored.emptyTables())
                    .as("tables that StoredStory leaves empty")
                    .isSubsetOf(TRANSIENT);
        }
    }
}
