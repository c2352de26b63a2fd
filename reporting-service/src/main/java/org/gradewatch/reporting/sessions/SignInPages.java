package org.gradewatch.reporting.sessions;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** Signing in with a token, and out again. */
@Path("/")
public class SignInPages {
    private final Pages pages;
    private final Sessions sessions;
    private final TokenCheck tokens;

    @CheckedTemplate(basePath = "sessions", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static final class Templates {
        static native TemplateInstance signIn(String next, boolean unsent, @Nullable String kept);

        static native TemplateInstance sendAgain(String action, List<Map.Entry<String, String>> fields);
    }

    SignInPages(Pages pages, Sessions sessions, TokenCheck tokens) {
        this.pages = pages;
        this.sessions = sessions;
        this.tokens = tokens;
    }

    @GET
    @Path("sign-in")
    @PermitAll
    public Response ask(@QueryParam("next") @Nullable String next, @QueryParam("unsent") boolean unsent) {
        return pages.view(Templates.signIn(Urls.localOrHome(next), unsent, null))
                .ok();
    }

    /** Where a form goes whose session has ended. It travels on in the sign-in form. */
    @POST
    @Path("sign-in/unsent")
    @PermitAll
    public Response keep(@QueryParam("next") @Nullable String next, Form unsent) {
        return pages.view(Templates.signIn(Urls.localOrHome(next), false, unsent.encoded()))
                .ok();
    }

    @POST
    @Path("sign-in")
    @PermitAll
    public Response signIn(RoutingContext request, Form form) {
        String next = Urls.localOrHome(form.text("next").orElse(null));
        String kept = form.text("kept").orElse(null);
        return pages.submit(form, () -> pages.view(Templates.signIn(next, false, kept)), () -> {
            String token = form.required("token");
            sessions.openWith(request, token, holderOf(token));
            return kept == null
                    ? pages.redirect(next)
                    : pages.view(Templates.sendAgain(next, Form.fieldsIn(kept))).ok();
        });
    }

    @POST
    @Path("sign-out")
    @PermitAll
    public Response signOut(RoutingContext request) {
        sessions.signOut(request);
        return pages.redirect(PageGuard.SIGN_IN, "You are signed out.");
    }

    private String holderOf(String token) {
        SecurityIdentity holder = tokens.holderOf(token)
                .orElseThrow(() -> Problem.invalid(
                        "token",
                        "That token is incomplete, has expired, was revoked, or was not issued for this system."));
        if (Roles.OF_PEOPLE.stream().noneMatch(holder::hasRole)) {
            throw Problem.invalid("token", "That token cannot open pages. It is for a rig.");
        }
        return holder.getPrincipal().getName();
    }
}
