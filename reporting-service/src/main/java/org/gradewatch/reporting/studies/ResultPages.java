package org.gradewatch.reporting.studies;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.gradewatch.api.studies.StudyView;
import org.gradewatch.api.studies.VersionRecomputation;
import org.gradewatch.api.studies.VersionView;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The values of a draft or a version, with publishing the one and recomputing the other. */
@Path("/studies")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.AGENCY)
public class ResultPages {
    private static final ListQuery LATEST = new ListQuery(null, "-version", null, "1");

    private final Pages pages;
    private final StudiesClient studies;

    @CheckedTemplate(basePath = "studies")
    static final class Templates {
        static native TemplateInstance draft(
                ShownResult shown,
                StudyView study,
                @Nullable ValueSheet sheet,
                PublishForm publishing,
                boolean published);

        static native TemplateInstance version(
                ShownResult shown,
                VersionView version,
                @Nullable ValueSheet sheet,
                @Nullable VersionRecomputation again,
                List<ChangedFigure> changed);
    }

    ResultPages(Pages pages, Clients clients) {
        this.pages = pages;
        this.studies = clients.of(StudiesClient.class);
    }

    @GET
    @Path("{name}")
    public Response draft(String name) {
        return draftView(name).ok();
    }

    @POST
    @Path("{name}/versions")
    @RolesAllowed(Roles.ENGINEER)
    public Response publish(String name, Form form) {
        return pages.submit(form, () -> draftView(name), () -> {
            VersionView version = studies.publish(name, new PublishForm(studies.get(name)).request(form));
            return pages.redirect(ShownResult.of(version).path(), "Version " + version.version() + " is published.");
        });
    }

    @GET
    @Path("{name}/versions/{version}")
    public Response version(String name, int version) {
        return versionView(studies.version(name, version), null).ok();
    }

    @POST
    @Path("{name}/versions/{version}/recomputation")
    public Response recompute(String name, int version, Form form) {
        VersionView published = studies.version(name, version);
        return pages.submit(
                form,
                () -> versionView(published, null),
                () -> versionView(published, studies.recompute(name, version)).ok(form));
    }

    private View draftView(String name) {
        StudyView study = studies.get(name);
        var shown = ShownResult.of(study);
        return pages.view(
                Templates.draft(shown, study, ValueSheet.of(shown), new PublishForm(study), isPublished(study)));
    }

    /** Whether the latest version is of the draft's own pieces and settings. */
    private boolean isPublished(StudyView study) {
        return study.latestVersion() != null
                && studies.versions(study.name(), LATEST).items().stream()
                        .anyMatch(latest -> latest.digest().equals(study.digest()));
    }

    private View versionView(VersionView version, @Nullable VersionRecomputation again) {
        var shown = ShownResult.of(version);
        List<ChangedFigure> changed = again == null ? List.of() : ChangedFigure.amongDesignValues(again.designValues());
        return pages.view(Templates.version(shown, version, ValueSheet.of(shown), again, changed));
    }
}
