package org.gradewatch.monitoring.programs.together;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gradewatch.api.groups.GroupPrograms;
import org.gradewatch.api.groups.GroupView;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.monitoring.StalledWork;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.ProgramJobs;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.baselines.Publications;
import org.gradewatch.monitoring.programs.results.SignOffWaits;
import org.gradewatch.monitoring.programs.series.SeriesFit;
import org.gradewatch.monitoring.programs.standing.Caveats;
import org.gradewatch.monitoring.programs.standing.ProgramStanding;
import org.gradewatch.monitoring.programs.standing.WatchedValues;
import org.gradewatch.standards.d1990.stages.ProgramState;
import org.gradewatch.standards.d1990.stages.Stages;
import org.gradewatch.standards.d1990.stages.VersionId;

/** A group's programs in brief, from a few queries and none for each program. */
@Singleton
class GroupMatrix {
    private final WatchedValues watched;
    private final HeldVersions versions;
    private final StalledWork stalled;
    private final SignOffWaits signOffWaits;
    private final SeriesFit seriesFit;
    private final Clock clock;

    GroupMatrix(
            WatchedValues watched,
            HeldVersions versions,
            StalledWork stalled,
            SignOffWaits signOffWaits,
            SeriesFit seriesFit,
            Clock clock) {
        this.signOffWaits = signOffWaits;
        this.seriesFit = seriesFit;
        this.watched = watched;
        this.versions = versions;
        this.stalled = stalled;
        this.clock = clock;
    }

    @Transactional
    GroupPrograms of(GroupView group) {
        List<Program> programs = watched.ofGroup(group);
        Function<String, Publications> publications = versions.ofEveryStudy();
        Map<String, VersionId> latest = new LinkedHashMap<>();
        Stream.concat(group.studies().stream(), programs.stream().map(Program::study))
                .distinct()
                .forEach(study -> publications
                        .apply(study)
                        .latest()
                        .ifPresent(number -> latest.put(study, new VersionId(study, number))));
        Map<VersionId, String> successors = new HashMap<>();
        for (Program program : programs) {
            program.state().past().formerVersions().stream()
                    .filter(former -> !former.study().equals(program.study()))
                    .forEach(former -> successors.put(former, program.study()));
        }
        Set<String> stuck = stalled.subjects(ProgramJobs.ADVANCE);
        Function<Program, Optional<SignOffWaits.SignOffWait>> waits = signOffWaits.ofMany(publications);
        Function<Program, Optional<String>> misfits = seriesFit.misfits();
        Map<VersionId, Integer> offers = new LinkedHashMap<>();
        List<GroupPrograms.Watcher> watchers = new ArrayList<>();
        for (Program program : programs) {
            Optional<VersionId> newer = Optional.ofNullable(program.state().pinned())
                    .map(pinned -> latest.get(successors.getOrDefault(pinned, pinned.study())))
                    .filter(version -> !version.equals(program.pinned()));
            newer.ifPresent(version -> offers.merge(version, 1, Integer::sum));
            watchers.add(watcher(
                    program,
                    newer.isPresent(),
                    stuck.contains(program.name())
                            || waits.apply(program).isPresent()
                            || misfits.apply(program).isPresent()));
        }
        return new GroupPrograms(
                watchers,
                offers.entrySet().stream()
                        .map(offer -> new GroupPrograms.MoveOffer(
                                offer.getKey().study(), offer.getKey().version(), offer.getValue()))
                        .toList(),
                latest.values().stream()
                        .flatMap(id -> warnings(group, id).stream())
                        .toList());
    }

    private List<String> warnings(GroupView group, VersionId latest) {
        return group.studies().contains(latest.study())
                ? group.misfits(
                        latest.toString(), versions.event(latest).orElseThrow().species())
                : List.of(
                        "A program has moved to the study " + latest.study()
                                + ", which is not one of the group's, so it does not watch against the group's approved values. Add the study in the group's settings.");
    }

    private GroupPrograms.Watcher watcher(Program program, boolean behind, boolean stuck) {
        ProgramDefinition definition = program.definition();
        ProgramState state = program.state();
        return new GroupPrograms.Watcher(
                program.name(),
                definition.grade(),
                definition.size(),
                definition.properties(),
                program.study(),
                state.pinned() == null ? null : state.pinned().version(),
                state.stage(),
                definition.untested(),
                stuck
                        || ProgramStanding.of(program, Caveats.NONE, Stages.dayOf(clock.instant()))
                                .needsAttention(),
                behind,
                program.verdictCount(),
                state.clock() == null ? null : state.clock().dueOn());
    }
}
