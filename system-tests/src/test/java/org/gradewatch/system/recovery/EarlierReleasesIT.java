package org.gradewatch.system.recovery;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@link RecoveryIT} opens the data of the oldest release in every build. This opens that of each. */
@SystemTest
@Tag("long")
class EarlierReleasesIT {

    static List<StoredData> releases() throws IOException {
        return StoredData.ofEveryRelease();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theDataOpensAndGivesTheSameAnswers(StoredData release) throws Exception {
        Path folder = RunningSystem.emptyFolder("earlier-release");
        release.unpackInto(folder);
        try (var system = RunningSystem.start(RunningSystem.settings(folder))) {
            Answers.assertStillGiven(system.admin(), release.answers());
            if (release.toString().equals("0.1.0.zip")) {
                StoredLvl.assertRuleChangesAreNamed(system);
                StoredStudies.assertRuleChangesAreNamed(system);
                StoredStudies.assertUntouchedVersionsRecomputeAndAreStillMonitored(system);
            }
        }
    }
}
