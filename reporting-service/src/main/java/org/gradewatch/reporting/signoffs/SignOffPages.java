package org.gradewatch.reporting.signoffs;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.gradewatch.api.signoffs.SignOffSetting;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.tokens.Roles;

/** The approver's whole queue, and the setting that makes programs wait. */
@Path("/sign-offs")
public class SignOffPages {
    private final Pages pages;
    private final Clients clients;
    private final Caller caller;

    @CheckedTemplate(basePath = "signoffs")
    static final class Templates {
        static native TemplateInstance list(ApproverQueue queue, SignOffSetting setting);
    }

    SignOffPages(Pages pages, Clients clients, Caller caller) {
        this.pages = pages;
        this.clients = clients;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.AGENCY)
    public Response list() {
        return view().ok();
    }

    @POST
    @Path("setting")
    @RolesAllowed(Roles.ADMIN)
    public Response save(Form form) {
        return pages.submit(form, this::view, () -> {
            clients.of(SignOffSettingClient.class).put(new SignOffSetting(form.checked("programs_wait")));
            return pages.redirect("/sign-offs", "The setting is saved.");
        });
    }

    private View view() {
        return pages.view(Templates.list(
                ApproverQueue.of(caller, clients),
                clients.of(SignOffSettingClient.class).get()));
    }
}
