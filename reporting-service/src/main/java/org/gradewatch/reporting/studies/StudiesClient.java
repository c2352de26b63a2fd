package org.gradewatch.reporting.studies;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.gradewatch.api.Page;
import org.gradewatch.api.signoffs.SignOff;
import org.gradewatch.api.signoffs.SignOffRequest;
import org.gradewatch.api.studies.Plots;
import org.gradewatch.api.studies.PublishRequest;
import org.gradewatch.api.studies.StudyDefinition;
import org.gradewatch.api.studies.StudyView;
import org.gradewatch.api.studies.VersionComparison;
import org.gradewatch.api.studies.VersionRecomputation;
import org.gradewatch.api.studies.VersionView;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.standards.d1990.Working;
import org.jspecify.annotations.Nullable;

/** Derivation's studies and their versions. */
@Path("/api/v1/studies")
public interface StudiesClient {
    /** By name, without their drafts. With {@code published}, only those that have a version, or have none. */
    @GET
    Page<StudyView> list(@BeanParam ListQuery query, @QueryParam("published") @Nullable Boolean published);

    @GET
    @Path("{study}")
    StudyView get(@PathParam("study") String study);

    @PUT
    @Path("{study}")
    StudyView put(@PathParam("study") String study, StudyDefinition definition);

    /** All of the draft's working, or that of one value or one specimen. */
    @GET
    @Path("{study}/working")
    Working working(
            @PathParam("study") String study,
            @QueryParam("value") @Nullable String value,
            @QueryParam("specimen") @Nullable String specimen,
            @QueryParam("sample") @Nullable String sample);

    @GET
    @Path("{study}/plots")
    Plots plots(@PathParam("study") String study);

    @POST
    @Path("{study}/versions")
    VersionView publish(@PathParam("study") String study, PublishRequest request);

    /** Oldest first, without their values. */
    @GET
    @Path("{study}/versions")
    Page<VersionView> versions(@PathParam("study") String study, @BeanParam ListQuery query);

    @GET
    @Path("{study}/versions/{version}")
    VersionView version(@PathParam("study") String study, @PathParam("version") int version);

    @POST
    @Path("{study}/versions/{version}/sign-offs")
    SignOff signOff(@PathParam("study") String study, @PathParam("version") int version, SignOffRequest request);

    @GET
    @Path("{study}/versions/{version}/working")
    Working versionWorking(
            @PathParam("study") String study,
            @PathParam("version") int version,
            @QueryParam("value") @Nullable String value,
            @QueryParam("specimen") @Nullable String specimen,
            @QueryParam("sample") @Nullable String sample);

    @GET
    @Path("{study}/versions/{version}/plots")
    Plots versionPlots(@PathParam("study") String study, @PathParam("version") int version);

    @GET
    @Path("{study}/versions/{version}/comparison")
    VersionComparison compare(
            @PathParam("study") String study, @PathParam("version") int version, @QueryParam("with") int other);

    @POST
    @Path("{study}/versions/{version}/recomputation")
    VersionRecomputation recompute(@PathParam("study") String study, @PathParam("version") int version);

    @DELETE
    @Path("{study}")
    void delete(@PathParam("study") String study, @QueryParam("reason") String reason);
}
