package org.gradewatch.monitoring.programs.series;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.events.SeriesPlanned;
import org.gradewatch.events.VersionPublished;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramPhrases;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.platform.Omissions;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.standards.specimens.TestMode;
import org.jspecify.annotations.Nullable;

/** Whether a program's series brings pieces that the program can judge. One that is not known yet is taken to. */
@Singleton
public class SeriesFit {
    public static final String NEXT_STEP = "Correct the program or the series, or retire the program.";
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(1);
    private static final Duration LOOK_EVERY = Duration.ofMillis(50);

    private final HeldSeries series;
    private final HeldVersions versions;

    SeriesFit(HeldSeries series, HeldVersions versions) {
        this.series = series;
        this.versions = versions;
    }

    /** A series that was set up or mended a moment ago may be on its way here. Call it outside a transaction. */
    public void awaitBriefly(ProgramDefinition definition) {
        String name = definition.series();
        long began = System.nanoTime();
        while (name != null
                && series.learn(Names.require("series", name))
                        .filter(plan -> misfit(definition, plan, null).isEmpty())
                        .isEmpty()
                && System.nanoTime() - began < LONGEST_WAIT.toNanos()) {
            LockSupport.parkNanos(LOOK_EVERY.toNanos());
        }
    }

    /** At set-up, one strength that can never come is refused too, as it would leave every sample inconclusive. */
    public void require(Program program) {
        planOf(program).ifPresent(plan -> {
            misfit(program, plan).ifPresent(cause -> {
                throw Problem.invalid("series", cause);
            });
            List<Property> absent = neverGiven(program.definition(), plan);
            if (!absent.isEmpty()) {
                throw Problem.invalid("properties", gives(plan, absent));
            }
        });
    }

    /** Why no piece of the series can be judged, if none can. */
    public Optional<String> misfit(Program program) {
        return planOf(program).flatMap(plan -> misfit(program, plan));
    }

    /** The same for many programs, from one query. */
    public Function<Program, Optional<String>> misfits() {
        Map<String, SeriesPlanned> plans = series.all();
        return program -> Optional.ofNullable(program.definition().series())
                .map(plans::get)
                .flatMap(plan -> misfit(program, plan));
    }

    private Optional<SeriesPlanned> planOf(Program program) {
        return Optional.ofNullable(program.definition().series()).flatMap(series::learn);
    }

    private Optional<String> misfit(Program program, SeriesPlanned plan) {
        return misfit(
                program.definition(),
                plan,
                Optional.ofNullable(program.state().pinned())
                        .flatMap(versions::event)
                        .map(VersionPublished::species)
                        .orElse(null));
    }

    private static Optional<String> misfit(
            ProgramDefinition definition, SeriesPlanned plan, @Nullable List<String> ofVersion) {
        String takes = "The series " + plan.series() + " takes ";
        if (plan.product() != null) {
            return Optional.of(
                    takes + "the composite product " + plan.product() + ", which a production line watches.");
        }
        if (!definition.grade().equals(plan.grade()) || !definition.size().equals(plan.size())) {
            return Optional.of(
                    takes + plan.grade() + " " + plan.size() + ", and the program watches " + definition.cell() + ".");
        }
        List<String> compared = definition.species() != null ? definition.species() : ofVersion;
        if (plan.species() != null && compared != null && !compared.contains(plan.species())) {
            return Optional.of(
                    takes + plan.species() + ", and the program compares " + Omissions.named(compared) + ".");
        }
        List<Property> absent = neverGiven(definition, plan);
        return !absent.isEmpty() && absent.size() == definition.properties().size()
                ? Optional.of(gives(plan, absent))
                : Optional.empty();
    }

    private static List<Property> neverGiven(ProgramDefinition definition, SeriesPlanned plan) {
        return Stream.of(TestMode.values())
                .filter(test -> test != plan.test())
                .map(TestMode::strength)
                .filter(definition.properties()::contains)
                .toList();
    }

    private static String gives(SeriesPlanned plan, List<Property> absent) {
        return "The series " + plan.series() + " gives "
                + plan.test().strength().label() + ", never " + ProgramPhrases.properties(absent) + ".";
    }
}
