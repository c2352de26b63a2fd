package org.gradewatch.monitoring.programs.actions;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.programs.ActionPreview;
import org.gradewatch.api.programs.ProgramRequests;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.setup.DefinitionChecks;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.RequestBodies;
import org.gradewatch.standards.d1990.stages.Command;
import org.gradewatch.tokens.Roles;

@Path("/api/v1/programs/{name}/previews")
@Tag(name = "Programs")
@RolesAllowed(Roles.ENGINEER)
public class PreviewResource {
    private final ActionPreviews previews;
    private final ProgramActions actions;

    PreviewResource(ActionPreviews previews, ProgramActions actions) {
        this.previews = previews;
        this.actions = actions;
    }

    @POST
    @Path("{action}")
    @Operation(
            operationId = "previewProgramAction",
            summary = "Say what an action would do, and store nothing",
            description =
                    "The action is named as in its route, or submit-sample. It takes the same body, and is refused alike.")
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(type = SchemaType.OBJECT)))
    public ActionPreview previewAction(String name, String action, byte[] body) throws IOException {
        return switch (action) {
            case "retire" -> previews.ofRetiring(name);
            case "submit-sample" ->
                previews.ofSubmitting(name, RequestBodies.read(body, ProgramRequests.SampleSubmission.class));
            default -> previews.of(name, command(name, action, body));
        };
    }

    private Function<Program, Command.ByEngineer> command(String name, String action, byte[] body) throws IOException {
        return switch (action) {
            case "start-evaluation" -> program -> new Command.StartEvaluation();
            case "start-reassessment" -> program -> new Command.StartReassessment();
            case "try-another-response" -> program -> new Command.TryAnotherResponse();
            case "record-response" -> from(body, ProgramRequests.CauseAndResponse.class, ActionCommands::respond);
            case "submit-evaluation" ->
                from(
                        body,
                        ProgramRequests.EvaluationSamples.class,
                        (request, program) -> new Command.SubmitEvaluation(request.samples()));
            case "waive" -> from(body, ProgramRequests.ChecksToWaive.class, ActionCommands::waive);
            case "accept-shortfall" -> from(body, ProgramRequests.ShortfallToAccept.class, ActionCommands::accept);
            case "plan-reassessment" -> from(body, ProgramRequests.MatrixToReassess.class, ActionCommands::plan);
            case "record-approval" ->
                from(
                        body,
                        ProgramRequests.ApprovalDate.class,
                        (request, program) -> new Command.RecordApproval(request.approvedOn()));
            case "pin-version" -> {
                var request = RequestBodies.read(body, ProgramRequests.VersionToPin.class);
                DefinitionChecks.requirePositive("version", request.version());
                yield actions.pinning(name, request.study(), request.version());
            }
            default -> throw Problem.notFound("A program has no such action to preview.");
        };
    }

    private static <T> Function<Program, Command.ByEngineer> from(
            byte[] body, Class<T> type, BiFunction<T, Program, Command.ByEngineer> command) throws IOException {
        T request = RequestBodies.read(body, type);
        return program -> command.apply(request, program);
    }
}
