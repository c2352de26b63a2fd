package org.gradewatch.derivation.versions;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.signoffs.SignOff;
import org.gradewatch.api.signoffs.SignOffCase;
import org.gradewatch.api.signoffs.SignOffRequest;
import org.gradewatch.api.studies.Plots;
import org.gradewatch.api.studies.PublishRequest;
import org.gradewatch.api.studies.VersionComparison;
import org.gradewatch.api.studies.VersionRecomputation;
import org.gradewatch.api.studies.VersionView;
import org.gradewatch.derivation.studies.Archive;
import org.gradewatch.derivation.studies.PieceAnswers;
import org.gradewatch.derivation.studies.Studies;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.platform.signoffs.SignOffs;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.Working;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/studies/{study}/versions")
@Tag(name = "Studies")
public class VersionsResource {
    private final Studies studies;
    private final Recomputations recomputations;
    private final Versions versions;
    private final VersionPublisher publisher;
    private final Archive archive;
    private final PieceAnswers pieces;
    private final PublishedValueMeters meters;
    private final Caller caller;
    private final SignOffs signOffs;

    VersionsResource(
            Studies studies,
            Recomputations recomputations,
            Versions versions,
            VersionPublisher publisher,
            Archive archive,
            PieceAnswers pieces,
            PublishedValueMeters meters,
            Caller caller,
            SignOffs signOffs) {
        this.signOffs = signOffs;
        this.studies = studies;
        this.recomputations = recomputations;
        this.versions = versions;
        this.publisher = publisher;
        this.archive = archive;
        this.pieces = pieces;
        this.meters = meters;
        this.caller = caller;
    }

    @POST
    @RolesAllowed(Roles.ENGINEER)
    @Operation(
            operationId = "publishVersion",
            summary = "Publish the draft with this digest, waiving its failed diagnostics")
    @APIResponse(responseCode = "201", description = "The new version")
    @APIResponse(
            responseCode = "409",
            description = "The draft has changed, a sample is open, or a failure is not waived")
    public RestResponse<VersionView> publishVersion(@PathParam("study") String study, PublishRequest request)
            throws InterruptedException {
        Version version = publisher.publish(study, request, caller.name());
        meters.refreshSoon();
        return ResponseBuilder.create(Response.Status.CREATED, view(version, versions.result(version)))
                .header(HttpHeaders.CONTENT_LOCATION, "/api/v1/studies/" + study + "/versions/" + version.number())
                .build();
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "listVersions", summary = "List a study's versions, oldest first, without their values")
    public Page<VersionView> listVersions(@PathParam("study") String study, @BeanParam ListQuery query) {
        studies.requireKnown(study);
        return versions.page(study, query).map(version -> view(version, null));
    }

    @GET
    @Path("{version}")
    @RolesAllowed(Roles.AGENCY)
    @Operation(operationId = "getVersion", summary = "Show a version with its values")
    public VersionView getVersion(@PathParam("study") String study, @PathParam("version") String number) {
        Version version = versions.require(study, number);
        return view(version, versions.result(version));
    }

    @POST
    @Path("{version}/sign-offs")
    @RolesAllowed(Roles.APPROVER)
    @Operation(operationId = "signOffVersion", summary = "Sign off a version that another person published")
    @APIResponse(responseCode = "201", description = "The sign-off")
    @APIResponse(responseCode = "200", description = "The caller's earlier sign-off, which stands")
    @APIResponse(
            responseCode = "409",
            description = "The caller published it, or a required check that did not run has no reason")
    public RestResponse<SignOff> signOffVersion(
            @PathParam("study") String study, @PathParam("version") String number, @Nullable SignOffRequest request) {
        return signOffs.take(SignOffCase.of(getVersion(study, number)), request).answer();
    }

    @GET
    @Path("{version}/comparison")
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "compareVersions",
            summary = "Compare a version with another of the same study; by default, the one before")
    public VersionComparison compareVersions(
            @PathParam("study") String study,
            @PathParam("version") String number,
            @QueryParam("with") @Nullable String other) {
        Version to = versions.require(study, number);
        if (other == null && to.number() == 1) {
            throw Problem.invalid("with", "No version comes before the first. Name the other version in with.");
        }
        Version from = versions.require(study, other == null ? String.valueOf(to.number() - 1) : other);
        return Comparisons.of(side(from), side(to));
    }

    @POST
    @Path("{version}/recomputation")
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "recomputeVersion",
            summary = "Derive a version again from the held specimens, and say whether it is the same; stores nothing")
    public VersionRecomputation recomputeVersion(
            @PathParam("study") String study, @PathParam("version") String number) {
        return recomputations.of(versions.require(study, number));
    }

    @GET
    @Path("{version}/working")
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "getVersionWorking",
            summary = "Show a version's working: all of it, that of one value, or that of one specimen")
    public Working getVersionWorking(
            @PathParam("study") String study,
            @PathParam("version") String number,
            @QueryParam("value") @Nullable String value,
            @QueryParam("specimen") @Nullable String specimen,
            @QueryParam("sample") @Nullable String sample) {
        Version version = versions.require(study, number);
        if (specimen != null) {
            return pieces.working(version.inputs(), version.rules(), archive.held(version.inputs()), specimen, sample);
        }
        return value == null
                ? versions.working(version)
                : versions.working(version).of(value);
    }

    @GET
    @Path("{version}/plots")
    @RolesAllowed(Roles.AGENCY)
    @Operation(
            operationId = "getVersionPlots",
            summary = "Give the distribution of each cell of a version, for plotting")
    public Plots getVersionPlots(@PathParam("study") String study, @PathParam("version") String number) {
        return versions.plots(versions.require(study, number));
    }

    @GET
    @Path("{version}/specimens")
    @RolesAllowed(Roles.AGENCY)
    @Produces(MediaType.WILDCARD)
    @Operation(
            operationId = "exportVersionSpecimens",
            summary = "Export a version's specimens, with adjusted values beside the unadjusted")
    @APIResponse(
            responseCode = "200",
            description = "A CSV file, or with format=xlsx a workbook",
            content = {@Content(mediaType = PieceAnswers.CSV), @Content(mediaType = PieceAnswers.XLSX)})
    public Response exportVersionSpecimens(
            @PathParam("study") String study,
            @PathParam("version") String number,
            @QueryParam("format") @Nullable String format) {
        Version version = versions.require(study, number);
        return pieces.export(
                version.inputs(),
                version.rules(),
                archive.held(version.inputs()),
                study + "-v" + version.number(),
                format);
    }

    private VersionView view(Version version, @Nullable DerivationResult result) {
        return version.view(
                version.voidedSince(archive.held(version.inputs())),
                result,
                result == null ? Recomputations.RuleReview.NOT_ASKED : recomputations.review(version),
                signOffs.of(version.signOffSubject()));
    }

    private Comparisons.Side side(Version version) {
        return new Comparisons.Side(version.number(), version.inputs().sampleNames(), versions.result(version));
    }
}
