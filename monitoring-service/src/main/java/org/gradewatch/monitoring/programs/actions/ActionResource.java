package org.gradewatch.monitoring.programs.actions;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.programs.ProgramRequests;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.setup.DefinitionChecks;
import org.gradewatch.monitoring.programs.setup.ProgramChanges;
import org.gradewatch.monitoring.programs.verdicts.SampleSubmissions;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.standards.d1990.stages.Command;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** An engineer's actions. Each answers the program as it is afterwards, or 409 with the actions that are allowed. */
@Path("/api/v1/programs/{name}/actions")
@Tag(name = "Programs")
@RolesAllowed(Roles.ENGINEER)
public class ActionResource {
    private final ProgramActions actions;
    private final SampleSubmissions submissions;
    private final ProgramChanges changes;
    private final Caller caller;
    private final Retiring retiring;

    ActionResource(
            ProgramActions actions,
            SampleSubmissions submissions,
            ProgramChanges changes,
            Caller caller,
            Retiring retiring) {
        this.retiring = retiring;
        this.actions = actions;
        this.submissions = submissions;
        this.changes = changes;
        this.caller = caller;
    }

    @POST
    @Path("start-evaluation")
    @Operation(operationId = "startEvaluation", summary = "Go to Stage 2 without waiting for a confirmed shift")
    public ProgramView startEvaluation(String name, ProgramRequests.ActionReason request) {
        return take(name, request.reason(), program -> new Command.StartEvaluation());
    }

    @POST
    @Path("record-response")
    @Operation(
            operationId = "recordResponse",
            summary = "Record the cause of a shift, the response and the affected cells")
    public ProgramView recordResponse(String name, ProgramRequests.CauseAndResponse request) {
        return take(name, request.reason(), program -> ActionCommands.respond(request, program));
    }

    @POST
    @Path("submit-evaluation")
    @Operation(operationId = "submitEvaluation", summary = "Test the response on these samples, once all are closed")
    public ProgramView submitEvaluation(String name, ProgramRequests.EvaluationSamples request) {
        return take(name, request.reason(), program -> new Command.SubmitEvaluation(request.samples()));
    }

    @POST
    @Path("waive")
    @Operation(
            operationId = "waiveProgramChecks",
            summary = "Waive failed required checks of the latest, inconclusive result")
    public ProgramView waive(String name, ProgramRequests.ChecksToWaive request) {
        return take(name, request.reason(), program -> ActionCommands.waive(request, program));
    }

    @POST
    @Path("accept-shortfall")
    @Operation(
            operationId = "acceptShortfall",
            summary = "Accept an evaluation's shortfall as within range, which passes it")
    public ProgramView acceptShortfall(String name, ProgramRequests.ShortfallToAccept request) {
        return take(name, request.reason(), program -> ActionCommands.accept(request, program));
    }

    @POST
    @Path("start-reassessment")
    @Operation(operationId = "startReassessment", summary = "Go straight to Stage 3")
    public ProgramView startReassessment(String name, ProgramRequests.ActionReason request) {
        return take(name, request.reason(), program -> new Command.StartReassessment());
    }

    @POST
    @Path("try-another-response")
    @Operation(operationId = "tryAnotherResponse", summary = "Return from Stage 3 to Stage 2")
    public ProgramView tryAnotherResponse(String name, ProgramRequests.ActionReason request) {
        return take(name, request.reason(), program -> new Command.TryAnotherResponse());
    }

    @POST
    @Path("plan-reassessment")
    @Operation(
            operationId = "planReassessment",
            summary = "State a partial matrix, another study or a particular version for Stage 3")
    public ProgramView planReassessment(String name, ProgramRequests.MatrixToReassess request) {
        return take(name, request.reason(), program -> ActionCommands.plan(request, program));
    }

    @POST
    @Path("pin-version")
    @Operation(operationId = "pinProgramVersion", summary = "Watch another version, while no shift is suspected")
    public ProgramView pinVersion(String name, ProgramRequests.VersionToPin request) {
        DefinitionChecks.requirePositive("version", request.version());
        return take(name, request.reason(), actions.pinning(name, request.study(), request.version()));
    }

    @POST
    @Path("record-approval")
    @Operation(
            operationId = "recordApproval",
            summary = "Record the day the results were approved, which starts a five-year cycle")
    public ProgramView recordApproval(String name, ProgramRequests.ApprovalDate request) {
        return take(name, request.reason(), program -> new Command.RecordApproval(request.approvedOn()));
    }

    @POST
    @Path("withdraw-sample")
    @Operation(operationId = "withdrawSample", summary = "Take back a submitted sample that has not been judged")
    public ProgramView withdrawSample(String name, ProgramRequests.SampleWithdrawal request) {
        return changes.make(name, () -> submissions.withdraw(name, request.sample(), signed(request.reason())));
    }

    @POST
    @Path("retire")
    @Operation(operationId = "retireProgram", summary = "End the watch for good; the record stays")
    public ProgramView retire(String name, ProgramRequests.ActionReason request) {
        String reason = Reasons.require("reason", request.reason());
        return changes.makeEvenIfRetired(name, () -> retiring.retire(name, caller.name(), reason));
    }

    private ProgramView take(String name, @Nullable String reason, Function<Program, Command.ByEngineer> command) {
        return changes.make(name, () -> actions.take(name, signed(reason), command));
    }

    private Signature signed(@Nullable String reason) {
        return new Signature(caller.name(), reason == null ? null : Reasons.require("reason", reason));
    }
}
