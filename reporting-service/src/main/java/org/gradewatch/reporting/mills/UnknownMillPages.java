package org.gradewatch.reporting.mills;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.gradewatch.api.Page;
import org.gradewatch.api.mills.Mill;
import org.gradewatch.api.mills.MillMatcher;
import org.gradewatch.api.mills.MillSpelling;
import org.gradewatch.api.mills.UnknownMill;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.mills.register.MillsClient;
import org.gradewatch.reporting.mills.register.UnknownMillsClient;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The mills that pieces name and the register does not know, each to be added or named as another's spelling. */
@Path("/unknown-mills")
public class UnknownMillPages {
    private final Pages pages;
    private final MillsClient mills;
    private final UnknownMillsClient unknown;

    @CheckedTemplate(basePath = "mills")
    static final class Templates {
        static native TemplateInstance unknown(Page<UnknownMill> unknown);

        static native TemplateInstance match(String written, Page<Option> known, MillForm typed);
    }

    UnknownMillPages(Pages pages, Clients clients) {
        this.pages = pages;
        this.mills = clients.of(MillsClient.class);
        this.unknown = clients.of(UnknownMillsClient.class);
    }

    @GET
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    public Response list(@QueryParam("sample") @Nullable String sample) {
        return pages.view(Templates.unknown(unknown.list(sample, pages.listQuery())))
                .ok();
    }

    @GET
    @Path("match")
    @RolesAllowed(Roles.ENGINEER)
    public Response match(@QueryParam("mill") @DefaultValue("") String written) {
        return written.isBlank()
                ? pages.redirect("/unknown-mills")
                : view(written).ok();
    }

    @POST
    @Path("spelling")
    @RolesAllowed(Roles.ENGINEER)
    public Response addSpelling(Form form) {
        String written = form.required("written");
        return pages.submit(form, () -> view(written), () -> {
            String code =
                    form.text("known").orElseThrow(() -> Problem.invalid("known", "Choose the mill that is meant."));
            return matched(written, mills.addSpelling(code, new MillSpelling(written)));
        });
    }

    @POST
    @Path("mill")
    @RolesAllowed(Roles.ENGINEER)
    public Response addMill(Form form) {
        String written = form.required("written");
        return pages.submit(form, () -> view(written), () -> {
            String code = form.required("code");
            boolean matches = List.of(MillMatcher.keyOf(code), MillMatcher.keyOf(form.required("name")))
                    .contains(MillMatcher.keyOf(written));
            return matched(
                    written, mills.put(code, MillForm.typedIn(form, matches ? List.of() : List.of(written), true)));
        });
    }

    private Response matched(String written, Mill mill) {
        return pages.redirect("/unknown-mills", "The pieces of “" + written + "” now belong to " + mill.code() + ".");
    }

    private View view(String written) {
        Page<Option> known = mills.list(pages.pickerQuery("known"), null)
                .map(mill -> new Option(mill.code(), mill.code() + " · " + mill.name() + " · " + mill.region()));
        return pages.view(Templates.match(written, known, MillForm.named(written)));
    }
}
