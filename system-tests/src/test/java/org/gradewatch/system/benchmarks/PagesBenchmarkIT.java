package org.gradewatch.system.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Unique;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.SystemTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The benchmark at a tiny size, so that it keeps up with the routes. It asserts nothing about speed. */
@SystemTest
@Tag("long")
class PagesBenchmarkIT {

    @Test
    void itLoadsWhatItSaysAndEveryPageOpens() throws Exception {
        RunningSystem system = RunningSystem.shared();
        Api api = system.agency();
        String name = Unique.name("pages");
        var agency = new LargeAgency(system, name, new LargeAgency.Extent(12, 2, 7, 1));

        agency.load();
        Map<String, Timings> pages = PagesBenchmark.measure(system, agency, 2);
        PagesBenchmark.print(pages);

        assertThat(api.items("/mills?q=" + name)).hasSize(12);
        assertThat(api.items("/programs?q=" + name))
                .extracting(program -> program.path("past_sample_count").asInt())
                .containsExactly(2, 0, 0, 0, 0, 0, 0);
        assertThat(pages).hasSize(10);
        assertThat(api.outsideApi()
                        .get("/programs/" + agency.program(0) + "/years")
                        .expect(200)
                        .text())
                .contains(agency.sample(1), agency.sample(2));
    }
}
