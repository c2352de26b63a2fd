package org.gradewatch.system.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gradewatch.harness.Api;
import org.gradewatch.system.harness.RunningSystem;

/** An engineer's everyday pages in a large agency. */
final class PagesBenchmark {
    private static final int TARGET_MILLIS = 300;
    private static final int WARM_UP_ROUNDS = 20;
    private static final int ROUNDS = 30;

    private PagesBenchmark() {}

    static void run(RunningSystem system) throws Exception {
        var extent = new LargeAgency.Extent(
                Integer.getInteger("gradewatch.mills", 300),
                Integer.getInteger("gradewatch.years", 30),
                Integer.getInteger("gradewatch.programs", 200),
                Integer.getInteger("gradewatch.programs-with-past", 20));
        var agency = new LargeAgency(system, "large", extent);
        double seconds = Timings.secondsOf(agency::load);
        System.out.printf(
                Locale.US,
                "Loaded %d mills and %d programs, %d of them with %d past years, in %.0f s%n",
                extent.mills(),
                extent.programs(),
                Math.min(extent.withPast(), extent.programs()),
                extent.years(),
                seconds);
        System.out.println("The first load of each page:");
        print(measure(system, agency, 1));
        measure(system, agency, WARM_UP_ROUNDS);
        System.out.println("After a warm-up:");
        print(measure(system, agency, ROUNDS));
    }

    /** Each round loads every page once, so that a busy moment does not fall on one page alone. */
    static Map<String, Timings> measure(RunningSystem system, LargeAgency agency, int rounds) throws Exception {
        List<String> pages = List.of(
                "/",
                "/programs",
                "/mills",
                "/samples",
                "/sampling-plans",
                "/species-groups/" + agency.groupOf(0),
                "/programs/" + agency.program(0),
                "/programs/" + agency.program(0) + "/years",
                "/sampling-plans/" + agency.sample(0),
                "/mills/" + agency.drawnMill() + "/scorecard");
        Api browser = system.engineer().outsideApi();
        Map<String, Timings> timings = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (String page : pages) {
                timings.computeIfAbsent(page, unused -> new Timings())
                        .time(() -> browser.get(page).expect(200));
            }
        }
        return timings;
    }

    static void print(Map<String, Timings> pages) {
        pages.forEach((page, timings) -> System.out.printf(
                Locale.US,
                "  %-40s median %6.1f ms, worst %6.1f ms, of %d: %s %d ms%n",
                page,
                timings.millisAt(0.5),
                timings.millisAt(1),
                timings.count(),
                timings.millisAt(1) < TARGET_MILLIS ? "all under" : "NOT all under",
                TARGET_MILLIS));
    }
}
