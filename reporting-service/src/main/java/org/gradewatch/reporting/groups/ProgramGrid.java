package org.gradewatch.reporting.groups;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gradewatch.api.groups.GroupPrograms;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;

/** A group's programs by grade and size. */
public record ProgramGrid(List<NominalSize> sizes, List<GradeLine> lines) {
    public record GradeLine(Grade grade, List<Place> places) {}

    public record Place(NominalSize size, List<Tile> tiles) {}

    /** Green is only for a program whose Wilcoxon tests give no cause for doubt. */
    public record Tile(GroupPrograms.Watcher program, String tone, String words) {}

    static ProgramGrid of(List<GroupPrograms.Watcher> programs) {
        List<NominalSize> sizes = programs.stream()
                .map(GroupPrograms.Watcher::size)
                .distinct()
                .sorted()
                .toList();
        Map<GradeSize, List<Tile>> tiles = programs.stream()
                .collect(Collectors.groupingBy(
                        program -> new GradeSize(program.grade(), program.size()),
                        Collectors.mapping(ProgramGrid::tile, Collectors.toList())));
        return new ProgramGrid(
                sizes,
                programs.stream()
                        .map(GroupPrograms.Watcher::grade)
                        .distinct()
                        .sorted()
                        .map(grade -> new GradeLine(
                                grade,
                                sizes.stream()
                                        .map(size -> new Place(
                                                size, tiles.getOrDefault(new GradeSize(grade, size), List.of())))
                                        .toList()))
                        .toList());
    }

    private static Tile tile(GroupPrograms.Watcher program) {
        if (program.version() == null) {
            return new Tile(program, "warn", "Waiting");
        }
        return switch (program.stage()) {
            case CONFIRMING -> new Tile(program, "warn", "Confirming");
            case EVALUATION -> new Tile(program, "bad", "Stage 2");
            case REASSESSMENT -> new Tile(program, "bad", "Stage 3");
            case MONITORING -> monitoring(program);
        };
    }

    private static Tile monitoring(GroupPrograms.Watcher program) {
        if (program.needsAttention()) {
            return new Tile(program, "warn", "Needs attention");
        }
        if (program.behind()) {
            return new Tile(program, "warn", "Older version");
        }
        if (program.verdictCount() == 0) {
            return new Tile(program, "plain", "No sample yet");
        }
        return program.untested() == UntestedCell.ADVICE_ONLY
                ? new Tile(program, "plain", "No Wilcoxon test")
                : new Tile(program, "good", "No shift");
    }
}
