package org.gradewatch.monitoring.programs.standing;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.api.groups.GroupView;
import org.gradewatch.api.programs.Watching;
import org.gradewatch.monitoring.groups.SpeciesGroups;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.baselines.VersionCell;
import org.gradewatch.standards.d1990.stages.VersionId;

/** Tells which design values a program watches against. */
@Singleton
public class WatchedValues {
    private final HeldVersions versions;
    private final SpeciesGroups groups;
    private final Programs programs;

    WatchedValues(HeldVersions versions, SpeciesGroups groups, Programs programs) {
        this.versions = versions;
        this.groups = groups;
        this.programs = programs;
    }

    public Watching of(Program program) {
        Optional<String> group = groups.ofStudy(program.study())
                .or(() -> groups.ofStudy(program.definition().study()));
        List<VersionId> left = program.state().past().formerVersions();
        long behind = group.isEmpty() || left.isEmpty()
                ? 0
                : ofGroup(groups.get(group.get())).stream()
                        .flatMap(other -> Stream.ofNullable(other.state().pinned()))
                        .filter(pinned -> left.contains(pinned) && !pinned.equals(program.pinned()))
                        .count();
        return new Watching(group.orElse(null), valuesOf(program), (int) behind);
    }

    /** None while it waits for its baseline. */
    public List<Watching.WatchedValue> valuesOf(Program program) {
        return Optional.ofNullable(program.state().pinned()).flatMap(versions::find).stream()
                .flatMap(version -> VersionCell.watchedBy(program.definition(), version).watched().entrySet().stream())
                .filter(value -> program.definition().properties().contains(value.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** In one query, without the retired. A program that a reassessment took to another study stays with the group that it began in. */
    public List<Program> ofGroup(GroupView group) {
        return programs.active().stream()
                .filter(program -> group.studies().contains(program.study())
                        || group.studies().contains(program.definition().study()))
                .toList();
    }
}
