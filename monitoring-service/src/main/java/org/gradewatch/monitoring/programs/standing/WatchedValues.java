package org.gradewatch.monitoring.programs.standing;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.api.groups.GroupView;
import org.gradewatch.api.programs.Watching;
import org.gradewatch.monitoring.groups.SpeciesGroups;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.baselines.TestedCells;
import org.gradewatch.monitoring.programs.baselines.VersionCell;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.d1990.stages.VersionId;
import org.jspecify.annotations.Nullable;

/** Tells which design values a program watches against. */
@Singleton
public class WatchedValues {
    private final HeldVersions versions;
    private final SpeciesGroups groups;
    private final Programs programs;
    private final TestedCells tested;

    WatchedValues(HeldVersions versions, SpeciesGroups groups, Programs programs, TestedCells tested) {
        this.tested = tested;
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
        return new Watching(
                group.orElse(null), valuesOf(program), (int) behind, statedApproval(program), strongerTest(program));
    }

    /** A group's table may have moved the clock since the definition was given, and then its day stands. */
    private @Nullable LocalDate statedApproval(Program program) {
        LocalDate recorded = program.state().past().approvedOn();
        LocalDate defined = program.definition().approvedOn();
        if (recorded != null || defined == null) {
            return recorded;
        }
        return Optional.ofNullable(program.state().pinned())
                .flatMap(versions::find)
                .flatMap(version -> version.approvedOn(program.definition().cell()))
                .filter(day -> day.equals(
                        Objects.requireNonNull(program.state().clock()).runsFrom()))
                .orElse(defined);
    }

    /** Set-up refuses a weaker test than is needed, so the pieces are read only after a move. */
    private @Nullable String strongerTest(Program program) {
        UntestedCell way = program.definition().untested();
        if (way == null
                || program.retired()
                || program.state().past().formerVersions().isEmpty()) {
            return null;
        }
        GradeSize cell = program.definition().cell();
        UntestedCell needed = versions.find(program.pinned())
                .map(version -> UntestedCell.of(cell, tested.of(version)))
                .orElse(Optional.of(way))
                .orElse(null);
        if (needed == way || needed == UntestedCell.ADVICE_ONLY) {
            return null;
        }
        return "Its version now has pieces of " + (needed == null ? cell : cell.grade() + " in other sizes")
                + ", but the program keeps the weaker test that it was set up with. To compare with those pieces, "
                + (program.changeable()
                        ? "correct the set-up and save it."
                        : "retire it in Stage 1 and set up another.");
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
