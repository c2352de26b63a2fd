package org.gradewatch.reporting.studies;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.gradewatch.api.signoffs.SignOffCase;
import org.gradewatch.api.studies.VersionView;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.signoffs.SignOffForm;
import org.gradewatch.reports.submission.ResultTable;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The page on which a study's version is signed off. */
@Path("/sign-offs/study")
public class VersionSignOffPage {
    private final Pages pages;
    private final StudiesClient studies;
    private final Caller caller;

    @CheckedTemplate(basePath = "signoffs")
    static final class Templates {
        static native TemplateInstance study(
                VersionView version,
                ShownResult shown,
                ResultTable dry,
                VersionPages.@Nullable Compared compared,
                SignOffForm signing);
    }

    VersionSignOffPage(Pages pages, Clients clients, Caller caller) {
        this.pages = pages;
        this.studies = clients.of(StudiesClient.class);
        this.caller = caller;
    }

    @GET
    @Path("{name}/{number}")
    @RolesAllowed(Roles.AGENCY)
    public Response show(String name, int number) {
        return view(studies.version(name, number)).ok();
    }

    @POST
    @Path("{name}/{number}")
    @RolesAllowed(Roles.APPROVER)
    public Response signOff(String name, int number, Form form) {
        VersionView version = studies.version(name, number);
        return formOf(version)
                .submit(pages, form, () -> view(version), request -> studies.signOff(name, number, request));
    }

    private SignOffForm formOf(VersionView version) {
        return new SignOffForm(SignOffCase.of(version), caller.name());
    }

    private View view(VersionView version) {
        VersionPages.Compared compared = version.version() == 1
                ? null
                : VersionPages.Compared.of(
                        studies.version(version.study(), version.version() - 1), version, studies, pages.units());
        ShownResult shown = ShownResult.of(version);
        return pages.view(Templates.study(
                version, shown, Objects.requireNonNull(ValueSheet.of(shown)).dry(), compared, formOf(version)));
    }
}
