package org.gradewatch.system.benchmarks;

import java.util.List;
import java.util.Map;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.harness.Api;

/** Series of 360 simulated pieces, and programs that bear their names. */
final class Lines {
    static final int PIECES = 360;

    private Lines() {}

    static void setUpSeries(Api engineer, String name) {
        engineer.put("/series/" + name, Simulation.seriesPlan(PIECES)).expect(200);
    }

    static void watch(Api engineer, String name, String study) {
        engineer.put(
                        "/programs/" + name,
                        Map.of(
                                "study",
                                study,
                                "version",
                                1,
                                "grade",
                                "No.2",
                                "size",
                                "2x4",
                                "properties",
                                List.of("mor", "moe"),
                                "series",
                                name))
                .expect(200);
    }
}
