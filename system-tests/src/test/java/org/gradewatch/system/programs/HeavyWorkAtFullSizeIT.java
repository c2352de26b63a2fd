package org.gradewatch.system.programs;

import org.gradewatch.cli.stack.StackSettings;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.junit.jupiter.api.Tag;

/** The same in the default heap, where a wrong estimate would end a service. */
@SystemTest
@Tag("long")
class HeavyWorkAtFullSizeIT extends HeavyWorkIT {
    @Override
    StackSettings settings() {
        return RunningSystem.settings();
    }

    @Override
    int largePieces() {
        return 150_000;
    }

    @Override
    int hugePieces() {
        return 1_000_000;
    }
}
