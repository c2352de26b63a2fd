package org.gradewatch.monitoring.programs.actions;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gradewatch.api.programs.ProgramRequests;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.setup.DefinitionChecks;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.standards.d1990.stages.Command;
import org.gradewatch.standards.d1990.stages.Finding;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.jspecify.annotations.Nullable;

/** Turns a request into the command that it means for a program, alike for an action and for its preview. */
final class ActionCommands {
    private ActionCommands() {}

    static Command.ByEngineer respond(ProgramRequests.CauseAndResponse request, Program program) {
        String cause = Reasons.require("cause", request.cause());
        String response = Reasons.require("response", request.response());
        var inForce = program.state().response();
        boolean corrects = Objects.requireNonNullElseGet(
                request.correction(), () -> inForce != null && ResponseWording.alike(inForce.response(), response));
        List<GradeSize> cells = withOwnCell(program, request.cells());
        return corrects
                ? new Command.CorrectResponse(cause, response, cells)
                : new Command.RecordResponse(cause, response, cells);
    }

    static Command.ByEngineer waive(ProgramRequests.ChecksToWaive request, Program program) {
        return onResultOf(request.samples(), program, new Command.Waive(request.checks()));
    }

    static Command.ByEngineer accept(ProgramRequests.ShortfallToAccept request, Program program) {
        return onResultOf(request.samples(), program, new Command.AcceptShortfall());
    }

    static Command.ByEngineer plan(ProgramRequests.MatrixToReassess request, Program program) {
        DefinitionChecks.requirePositive("version", request.version());
        return new Command.PlanReassessment(
                request.study() == null ? program.study() : Names.require("study", request.study()),
                request.version(),
                request.cells() == null || request.cells().isEmpty()
                        ? List.of()
                        : withOwnCell(program, request.cells()));
    }

    private static Command.ByEngineer onResultOf(
            @Nullable List<String> meant, Program program, Command.ByEngineer command) {
        Finding latest = program.state().inconclusive();
        if (meant != null && latest != null && !Set.copyOf(meant).equals(Set.copyOf(latest.samples()))) {
            throw Problem.conflict(
                    "The latest result is now that of " + String.join(", ", latest.samples()) + ". Read it first.");
        }
        return command;
    }

    private static List<GradeSize> withOwnCell(Program program, @Nullable List<GradeSize> others) {
        return Stream.concat(Stream.of(program.definition().cell()), others == null ? Stream.empty() : others.stream())
                .toList();
    }
}
