package org.gradewatch.monitoring.programs.past;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.ProgramRequests;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.years.PastCandidate;
import org.gradewatch.api.years.PastSample;
import org.gradewatch.api.years.PastSampleDate;
import org.gradewatch.api.years.PastSampleRequest;
import org.gradewatch.monitoring.programs.Programs;
import org.gradewatch.monitoring.programs.Signature;
import org.gradewatch.monitoring.programs.setup.ProgramChanges;
import org.gradewatch.monitoring.programs.years.PastSamples;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Reasons;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;

/** A program's past samples. */
@Path("/api/v1/programs")
@Tag(name = "Programs")
public class PastSampleResource {

    private final Programs programs;
    private final PastSamples past;
    private final PastChanges pastChanges;
    private final PastCandidates candidates;
    private final ProgramChanges changes;
    private final Caller caller;

    PastSampleResource(
            Programs programs,
            PastSamples past,
            PastChanges pastChanges,
            PastCandidates candidates,
            ProgramChanges changes,
            Caller caller) {
        this.programs = programs;
        this.past = past;
        this.pastChanges = pastChanges;
        this.candidates = candidates;
        this.changes = changes;
        this.caller = caller;
    }

    @POST
    @Path("{name}/past-samples")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(
            operationId = "addPastSample",
            summary = "Have an earlier year's sample judged under its own date, moving nothing")
    public ProgramView add(String name, PastSampleRequest request) {
        return changes.make(name, () -> pastChanges.add(name, request, caller.name()));
    }

    @GET
    @Path("{name}/past-samples")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "listPastSamples", summary = "List a program's past samples, without their verdicts")
    public Page<PastSample> list(String name, @BeanParam ListQuery query) {
        return past.list(programs.get(name), query);
    }

    @GET
    @Path("{name}/past-samples/{sample}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "getPastSample", summary = "Read a past sample with its verdict")
    public PastSample get(String name, String sample) {
        return pastChanges.require(programs.get(name), sample);
    }

    @PUT
    @Path("{name}/past-samples/{sample}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "redatePastSample", summary = "Give a past sample another date")
    public PastSample redate(String name, String sample, PastSampleDate request) {
        return pastChanges.redate(name, sample, request.testedOn(), caller.name());
    }

    @POST
    @Path("{name}/past-samples/{sample}/removal")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(operationId = "removePastSample", summary = "Take a sample off a program's past. Its pieces are kept")
    public ProgramView remove(String name, String sample, ProgramRequests.ActionReason request) {
        var signature = new Signature(caller.name(), Reasons.require("reason", request.reason()));
        return changes.make(name, () -> pastChanges.remove(name, sample, signature));
    }

    @GET
    @Path("{name}/unused-samples")
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "listUnusedSamples",
            summary = "List the samples that a program has not used, with their pieces' test dates")
    public Page<PastCandidate> unused(String name, @BeanParam ListQuery query) {
        return candidates.list(programs.get(name), query);
    }
}
