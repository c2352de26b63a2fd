package org.gradewatch.monitoring.programs.actions;

import jakarta.ws.rs.core.Response;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.standards.d1990.stages.Action;
import org.gradewatch.standards.d1990.stages.ActionRefusedException;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers an action that the stage does not allow with 409, and the actions that it does. */
public class RefusedActions {

    @ServerExceptionMapper
    public Response respond(ActionRefusedException refusal) {
        return Problem.conflict(refusal.getMessage())
                .with("stage", refusal.stage())
                .with(
                        "allowed_actions",
                        refusal.allowed().stream().map(Action::key).toList())
                .toResponse();
    }
}
