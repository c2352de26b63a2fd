package org.gradewatch.monitoring.programs.together;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gradewatch.api.groups.GroupView;
import org.gradewatch.api.groups.ProgramSet;
import org.gradewatch.api.groups.SetPlan;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.held.HeldSamples;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.ProgramBaselines;
import org.gradewatch.monitoring.programs.baselines.TestedCells;
import org.gradewatch.monitoring.programs.setup.ProgramSetup;
import org.gradewatch.monitoring.programs.standing.WatchedValues;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.FiveYearClock;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.d1990.stages.Stages;

/** Sets up the programs of many cells, each by the rules of a single one: all of them, or none. */
@Singleton
class BulkSetup {
    private static final int MOST_CELLS = 200;

    private final GroupVersions versions;
    private final TestedCells tested;
    private final WatchedValues watched;
    private final Programs programs;
    private final ProgramSetup setup;
    private final ProgramBaselines baselines;
    private final Caller caller;
    private final Clock clock;
    private final HeldSamples samples;

    BulkSetup(
            GroupVersions versions,
            TestedCells tested,
            WatchedValues watched,
            Programs programs,
            ProgramSetup setup,
            ProgramBaselines baselines,
            Caller caller,
            Clock clock,
            HeldSamples samples) {
        this.samples = samples;
        this.versions = versions;
        this.tested = tested;
        this.watched = watched;
        this.programs = programs;
        this.setup = setup;
        this.baselines = baselines;
        this.caller = caller;
        this.clock = clock;
    }

    SetPlan preview(GroupView group, ProgramSet request) {
        List<GradeSize> cells = request.cells().stream().distinct().sorted().toList();
        if (cells.isEmpty() || cells.size() > MOST_CELLS) {
            throw Problem.invalid("cells", "Choose from 1 to " + MOST_CELLS + " grades and sizes.");
        }
        String prefix = Names.require("prefix", Objects.requireNonNullElse(request.prefix(), group.name()));
        HeldVersion version = versions.require(group, request.study(), request.version());
        Set<GradeSize> withPieces = tested.of(version);
        List<Program> present = watched.ofGroup(group);
        Set<String> names = new HashSet<>();
        List<SetPlan.Planned> planned = new ArrayList<>();
        for (GradeSize cell : cells) {
            var one = new SetPlan.Planned(
                    nameOf(prefix, cell),
                    cell.grade(),
                    cell.size(),
                    UntestedCell.of(cell, withPieces).orElse(null),
                    version.approvedOn(cell).orElse(null),
                    null,
                    null,
                    null);
            Optional<Program> rival = present.stream()
                    .filter(other -> other.definition().cell().equals(cell)
                            && !Collections.disjoint(other.definition().properties(), request.properties()))
                    .findFirst();
            if (rival.isPresent()) {
                planned.add(one.blockedBy("The program " + rival.get().name() + " watches it already."));
            } else if (!names.add(one.name())) {
                planned.add(one.blockedBy("Another of these cells would have the same name, " + one.name() + "."));
            } else {
                planned.add(tried(one, request.on(version.id().version()), version));
            }
        }
        return new SetPlan(version.id().version(), group.species(), planned);
    }

    SetPlan make(GroupView group, ProgramSet request) {
        SetPlan plan = preview(group, request);
        plan.refusal().ifPresent(refusal -> {
            throw Problem.conflict(refusal).with("programs", plan.programs());
        });
        // In the order of their names, as a change of approved values locks them.
        QuarkusTransaction.requiringNew()
                .run(() -> plan.programs().stream()
                        .sorted(Comparator.comparing(SetPlan.Planned::name))
                        .forEach(one -> setUp(one, request.on(plan.version()))));
        return plan;
    }

    private SetPlan.Planned tried(SetPlan.Planned one, ProgramSet request, HeldVersion version) {
        Attempt<Program> attempt = Attempt.of(true, () -> {
            setUp(one, request);
            Program program = programs.get(one.name());
            // A program that waits for a sign-off has not met its baseline yet.
            baselines.in(version, program);
            return program;
        });
        Program program = attempt.result();
        FiveYearClock cycle = program == null ? null : program.state().clock();
        return new SetPlan.Planned(
                one.name(),
                one.grade(),
                one.size(),
                one.untested(),
                one.approvedOn(),
                cycle == null ? null : cycle.dueOn(),
                cycle == null ? null : cycle.phaseOn(Stages.dayOf(clock.instant())),
                attempt.obstacle());
    }

    private void setUp(SetPlan.Planned one, ProgramSet request) {
        if (programs.lockIfPresent(Names.require("program", one.name())).isPresent()) {
            throw Problem.conflict("There is a program " + one.name() + " already. Begin the names another way.");
        }
        if (request.seriesPieces() != null
                && samples.ofSeries(one.name(), 1, 1).stream().anyMatch(first -> first.closing() != null)) {
            throw Problem.conflict(
                    "The series " + one.name()
                            + " has closed samples already. Set this program up by itself, and say what it is to do with them.");
        }
        setup.put(
                one.name(),
                new ProgramDefinition(
                        request.study(),
                        one.grade(),
                        one.size(),
                        request.properties(),
                        request.seriesPieces() == null ? null : one.name(),
                        null,
                        request.version(),
                        null,
                        null,
                        null,
                        one.untested()),
                caller.name());
    }

    private static String nameOf(String prefix, GradeSize cell) {
        return prefix + "-" + cell.grade().name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "") + "-"
                + cell.size();
    }
}
