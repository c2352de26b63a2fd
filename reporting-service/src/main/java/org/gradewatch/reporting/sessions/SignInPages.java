package org.gradewatch.reporting.sessions;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.people.Passwords;
import org.gradewatch.reporting.tokens.SigningKey;
import org.jspecify.annotations.Nullable;

/** Signing in with a password or a token, and out again. */
@Path("/")
public class SignInPages {
    private final Pages pages;
    private final Sessions sessions;
    private final TokenSignIn tokens;
    private final Passwords passwords;
    private final SigningKey signingKey;

    @CheckedTemplate(basePath = "sessions", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static final class Templates {
        static native TemplateInstance signIn(String next, boolean unsent, @Nullable String kept, boolean hasAccounts);

        static native TemplateInstance sendAgain(String action, List<Map.Entry<String, String>> fields);
    }

    SignInPages(Pages pages, Sessions sessions, TokenSignIn tokens, Passwords passwords, SigningKey signingKey) {
        this.pages = pages;
        this.sessions = sessions;
        this.tokens = tokens;
        this.passwords = passwords;
        this.signingKey = signingKey;
    }

    @GET
    @Path("sign-in")
    @PermitAll
    public Response ask(@QueryParam("next") @Nullable String next, @QueryParam("unsent") boolean unsent) {
        return view(next, unsent, null).ok();
    }

    /** Where a form goes whose session has ended. It travels on in the sign-in form, unless it holds a password. */
    @POST
    @Path("sign-in/unsent")
    @PermitAll
    public Response keep(@QueryParam("next") @Nullable String next, Form unsent) {
        return unsent.names().contains("password")
                ? view(null, true, null).ok()
                : view(next, false, unsent.encoded()).ok();
    }

    @POST
    @Path("sign-in")
    @PermitAll
    public Response signIn(RoutingContext request, Form form) {
        String next = Urls.localOrHome(form.text("next").orElse(null));
        String kept = form.text("kept").orElse(null);
        return pages.submit(form, () -> view(next, false, kept), () -> {
            if (form.checked("token") || !signingKey.isPresent()) {
                tokens.open(request, form.required("token"));
            } else {
                passwords.signIn(request, form.required("name"), form.required("password"));
            }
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

    private View view(@Nullable String next, boolean unsent, @Nullable String kept) {
        return pages.view(Templates.signIn(Urls.localOrHome(next), unsent, kept, signingKey.isPresent()));
    }
}
