package org.gradewatch.monitoring.programs.results;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.signoffs.SignOff;
import org.gradewatch.api.signoffs.SignOffCase;
import org.gradewatch.api.signoffs.SignOffRequest;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.monitoring.programs.Program;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.history.History;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.signoffs.SignOffs;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/programs")
@Tag(name = "Sign-off")
@Transactional
public class ResultSignOffResource {
    private final Programs programs;
    private final StageResults results;
    private final SignOffs signOffs;
    private final History history;
    private final ResultJournal journal;

    ResultSignOffResource(
            Programs programs, StageResults results, SignOffs signOffs, History history, ResultJournal journal) {
        this.programs = programs;
        this.results = results;
        this.signOffs = signOffs;
        this.history = history;
        this.journal = journal;
    }

    @POST
    @Path("{name}/evaluations/{number}/sign-offs")
    @RolesAllowed(Roles.APPROVER)
    @Operation(operationId = "signOffEvaluation", summary = "Sign off a Stage 2 result; the oldest is number 1")
    @APIResponse(responseCode = "201", description = "The sign-off")
    @APIResponse(responseCode = "200", description = "The caller's earlier sign-off, which stands")
    @APIResponse(
            responseCode = "409",
            description =
                    "The caller had a part in it, it is inconclusive, or a required check that did not run has no reason")
    public RestResponse<SignOff> signOffEvaluation(String name, int number, @Nullable SignOffRequest request) {
        return signOff(new SignOffSubject(SignOffSubject.Kind.EVALUATION, name, number), request);
    }

    @POST
    @Path("{name}/reassessments/{number}/sign-offs")
    @RolesAllowed(Roles.APPROVER)
    @Operation(operationId = "signOffReassessment", summary = "Sign off a Stage 3 result; the oldest is number 1")
    @APIResponse(responseCode = "201", description = "The sign-off")
    @APIResponse(responseCode = "200", description = "The caller's earlier sign-off, which stands")
    @APIResponse(
            responseCode = "409",
            description =
                    "The caller had a part in it, it is inconclusive, or a required check that did not run has no reason")
    public RestResponse<SignOff> signOffReassessment(String name, int number, @Nullable SignOffRequest request) {
        return signOff(new SignOffSubject(SignOffSubject.Kind.REASSESSMENT, name, number), request);
    }

    private RestResponse<SignOff> signOff(SignOffSubject subject, @Nullable SignOffRequest request) {
        Program program = programs.lock(subject.name());
        SignOffs.Taken taken = signOffs.take(
                SignOffCase.of(
                        subject,
                        subject.among(results.of(program, subject.kind()))
                                .orElseThrow(() -> Problem.notFound("There is no " + subject.title() + "."))),
                request);
        if (taken.isNew()) {
            SignOff signOff = taken.signOff();
            history.append(
                    program,
                    "signed_off",
                    "The sign-off of " + subject.title() + " was given.",
                    subject,
                    new Signature(signOff.by(), signOff.note()),
                    signOff.at());
            journal.release(program);
        }
        return taken.answer();
    }
}
