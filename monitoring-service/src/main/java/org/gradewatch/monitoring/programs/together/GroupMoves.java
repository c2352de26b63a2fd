package org.gradewatch.monitoring.programs.together;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.groups.GroupView;
import org.gradewatch.api.groups.MoveRequest;
import org.gradewatch.api.groups.ProgramMove;
import org.gradewatch.api.programs.ValueChange;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.actions.ProgramActions;
import org.gradewatch.monitoring.programs.baselines.HeldVersion;
import org.gradewatch.monitoring.programs.baselines.HeldVersions;
import org.gradewatch.monitoring.programs.baselines.ValueChanges;
import org.gradewatch.monitoring.programs.standing.WatchedValues;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.standards.d1990.stages.Command;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.d1990.stages.Stage;
import org.gradewatch.standards.d1990.stages.VersionId;

/** Moves a group's programs to one version, each by the rules of pin-version. One that cannot move holds up no other. */
@Singleton
class GroupMoves {
    private final GroupVersions targets;
    private final HeldVersions versions;
    private final WatchedValues watched;
    private final ProgramActions actions;
    private final Caller caller;

    GroupMoves(
            GroupVersions targets,
            HeldVersions versions,
            WatchedValues watched,
            ProgramActions actions,
            Caller caller) {
        this.targets = targets;
        this.versions = versions;
        this.watched = watched;
        this.actions = actions;
        this.caller = caller;
    }

    List<ProgramMove> move(GroupView group, MoveRequest request, boolean preview) {
        var signature = new Signature(caller.name(), preview ? null : Reasons.require("reason", request.reason()));
        HeldVersion target = targets.require(group, request.study(), request.version());
        List<Program> all = watched.ofGroup(group);
        List<String> named = request.programs();
        for (String name : Objects.requireNonNullElse(named, List.<String>of())) {
            if (all.stream().noneMatch(program -> program.name().equals(name))) {
                throw Problem.invalid("programs", "The group " + group.name() + " has no program " + name + ".");
            }
        }
        List<ProgramMove> moves = new ArrayList<>();
        for (Program program : all) {
            VersionId from = program.state().pinned();
            if (!target.id().equals(from) && (named == null || named.contains(program.name()))) {
                GradeSize cell = program.definition().cell();
                List<ValueChange> values = from == null
                        ? List.of()
                        : ValueChanges.of(cell, versions.event(from).orElseThrow(), target.published());
                Attempt<String> attempt = Attempt.of(preview, () -> {
                    actions.take(program.name(), signature, locked -> command(locked, target));
                    return program.name();
                });
                moves.add(new ProgramMove(program.name(), cell.grade(), cell.size(), from, values, attempt.obstacle()));
            }
        }
        return moves;
    }

    private Command.PinVersion command(Program program, HeldVersion target) {
        Stage stage = program.state().stage();
        VersionId from = program.state().pinned();
        if (stage != Stage.MONITORING) {
            throw Problem.conflict("It is in " + stage.label() + ", which must be settled first.");
        }
        if (from != null
                && versions.event(from)
                        .orElseThrow()
                        .publishedAt()
                        .isAfter(target.published().publishedAt())) {
            throw Problem.conflict("It is on " + from + ", which is newer.");
        }
        return new Command.PinVersion(target.id(), target.published().approvedOn());
    }
}
