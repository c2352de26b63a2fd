package org.gradewatch.system.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.gradewatch.api.groups.GroupRequest;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.api.sampling.PickList;
import org.gradewatch.api.sampling.SamplingPlan;
import org.gradewatch.api.sampling.SamplingPlanRequest;
import org.gradewatch.api.years.PastSampleRequest;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.cli.demo.SimulatedMills;
import org.gradewatch.cli.simulate.SimulatedRig;
import org.gradewatch.cli.simulate.Simulation;
import org.gradewatch.harness.Api;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.harness.RunningSystem;
import org.gradewatch.system.harness.WatchedSeries;
import org.gradewatch.tokens.Roles;

/** Many simulated mills, years and programs, loaded through the API. All programs share the yearly samples. */
final class LargeAgency {
    private static final List<Grade> GRADES = List.of(Grade.NO_2, Grade.SS);
    private static final List<NominalSize> SIZES =
            List.of(new NominalSize(2, 4), new NominalSize(2, 8), new NominalSize(2, 10));
    private static final int PIECES = 360;
    private static final int PROGRAMS_IN_A_GROUP = 20;

    private final int thisYear = LocalDate.now(Clock.systemUTC()).getYear();
    private final Api api;
    private final ApiClient client;
    private final String name;
    private final Extent extent;
    private final SimulatedMills mills;

    /** @param withPast how many of the programs get every past year */
    record Extent(int mills, int years, int programs, int withPast) {}

    LargeAgency(RunningSystem system, String name, Extent extent) {
        api = system.engineer();
        client = new ApiClient(system.url(), system.token(Roles.ENGINEER));
        this.name = name;
        this.extent = extent;
        mills = new SimulatedMills(name, extent.mills());
    }

    /** Returns once everything has been judged, so that no work runs beside the timed pages. */
    void load() {
        mills.register(client);
        int baselineAge = extent.years() + 1;
        for (int age = baselineAge; age >= 0; age--) {
            planAndTest(age);
        }
        for (int i = 0; i < extent.programs(); i++) {
            if (i % PROGRAMS_IN_A_GROUP == 0) {
                publish(groupOf(i), sample(baselineAge));
            }
            watch(i);
        }
        for (int i = 0; i < extent.programs(); i++) {
            int years = pastYearsOf(i);
            api.await(
                    "/programs/" + program(i) + "?verdicts=" + (years + 1),
                    json -> json.path("verdict_count").asInt() == 1
                            && json.path("past_verdicts").size() == years);
        }
    }

    String program(int place) {
        return name + "-program-" + (place + 1);
    }

    String groupOf(int program) {
        return name + "-group-" + (program / PROGRAMS_IN_A_GROUP + 1);
    }

    /** Its plan has the same name. */
    String sample(int age) {
        return name + "-" + (thisYear - age);
    }

    /** The one with the largest share of this year's plan. */
    String drawnMill() {
        return mills.pickLists(client.get("/sampling-plans/" + sample(0), SamplingPlan.class)).stream()
                .max(Comparator.comparingInt(PickList::pieces))
                .orElseThrow()
                .mill();
    }

    /** The first cell comes from the plan's mills, and the others from all mills in turn. */
    private void planAndTest(int age) {
        String sample = sample(age);
        var request = new SamplingPlanRequest(
                sample,
                GRADES.get(0),
                SIZES.get(0),
                PIECES,
                10,
                String.valueOf(age),
                null,
                List.of(Simulation.SPECIES),
                null);
        SamplingPlan plan = client.put("/sampling-plans/" + sample, request, SamplingPlan.class);
        List<Specimen> matrix = Simulation.seeded(age).matrix(GRADES, SIZES, PIECES);
        Instant tested = testDay(age).atStartOfDay(ZoneOffset.UTC).toInstant();
        List<Specimen> pieces = new ArrayList<>(mills.asPlanned(plan, matrix.subList(0, PIECES), tested));
        pieces.addAll(mills.inTurn(matrix.subList(PIECES, matrix.size()), tested));
        SimulatedRig.toSample(client, sample).send(pieces.stream());
        api.post("/samples/" + sample + "/close").expect(200);
    }

    private void publish(String group, String baseline) {
        String study = "/studies/" + group;
        client.put(study, Map.of("samples", List.of(baseline)));
        JsonNode draft = api.await(
                study,
                json -> json.path("up_to_date").asBoolean()
                        && json.at("/inputs/0/state").asText().equals("closed"));
        client.post(
                study + "/versions", Map.of("digest", draft.get("digest"), "waivers", WatchedSeries.waivers(draft)));
        client.put("/species-groups/" + group, new GroupRequest(List.of(Simulation.SPECIES), List.of(group)));
    }

    private void watch(int place) {
        String path = "/programs/" + program(place);
        Grade grade = GRADES.get(place / SIZES.size() % GRADES.size());
        List<Property> properties = List.of(Property.MOR, Property.MOE);
        NominalSize size = SIZES.get(place % SIZES.size());
        client.put(
                path, new ProgramDefinition(groupOf(place), grade, size, properties, null, null, 1, null, null, null));
        for (int age = pastYearsOf(place); age > 0; age--) {
            client.post(path + "/past-samples", new PastSampleRequest(sample(age), testDay(age)));
        }
        client.post(path + "/samples", Map.of("sample", sample(0)));
    }

    private int pastYearsOf(int program) {
        return program < extent.withPast() ? extent.years() : 0;
    }

    private LocalDate testDay(int age) {
        return LocalDate.of(thisYear - age, 1, 1);
    }
}
