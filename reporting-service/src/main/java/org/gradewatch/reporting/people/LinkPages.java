package org.gradewatch.reporting.people;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.delivery.channels.Mail;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.people.OneTimeLinks.StoredLink;
import org.gradewatch.reporting.sessions.Attempts;
import org.gradewatch.reporting.sessions.Sessions;
import org.gradewatch.reporting.sessions.TokenSignIn;
import org.gradewatch.reporting.sessions.Visitors;
import org.jspecify.annotations.Nullable;

/** Where one-time links lead, and where a person asks for one. */
@Path("/")
public class LinkPages {
    private static final String SIGN_IN = "/sign-in";

    private final Pages pages;
    private final PasswordLinks passwordLinks;
    private final OneTimeLinks links;
    private final Invitations invitations;
    private final TokenSignIn tokens;
    private final Sessions sessions;
    private final Attempts attempts;
    private final Visitors visitors;
    private final Mail mail;

    @CheckedTemplate(basePath = "people", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static final class Templates {
        /** With no person, it makes the first admin. */
        static native TemplateInstance setPassword(String key, @Nullable String person, int shortest);

        static native TemplateInstance linkGone();

        static native TemplateInstance forgotten(boolean canMail);
    }

    LinkPages(
            Pages pages,
            PasswordLinks passwordLinks,
            OneTimeLinks links,
            Invitations invitations,
            TokenSignIn tokens,
            Sessions sessions,
            Attempts attempts,
            Visitors visitors,
            Mail mail) {
        this.pages = pages;
        this.passwordLinks = passwordLinks;
        this.links = links;
        this.invitations = invitations;
        this.tokens = tokens;
        this.sessions = sessions;
        this.attempts = attempts;
        this.visitors = visitors;
        this.mail = mail;
    }

    @GET
    @Path("sign-in/password")
    @PermitAll
    public Response ask(@QueryParam("key") @DefaultValue("") String key) {
        return passwordLinks.usable(key).isPresent() ? view(key).ok() : gone();
    }

    @POST
    @Path("sign-in/password")
    @PermitAll
    public Response set(RoutingContext request, Form form) {
        String key = form.text("key").orElse("");
        return pages.submit(form, () -> view(key), () -> {
            passwordLinks.use(request, key, form);
            return pages.redirect("/", "Your password is set, and you are signed in.");
        });
    }

    /** Not from another site's page, which could so sign its visitor in under a name of its choosing. */
    @GET
    @Path("sign-in/enter")
    @PermitAll
    public Response enter(RoutingContext request, @QueryParam("key") @DefaultValue("") String key) {
        String site = request.request().getHeader("Sec-Fetch-Site");
        if (site != null && !site.equals("none") && !site.equals("same-origin")) {
            throw Problem.forbidden("Paste this link into the browser's address bar. It does not open from a page.");
        }
        Optional<String> token = links.find(key).map(StoredLink::token);
        if (token.isPresent() && links.use(key, null)) {
            tokens.open(request, token.get());
        } else if (sessions.tokenOf(request).isEmpty()) {
            return gone();
        }
        return pages.redirect("/");
    }

    @GET
    @Path("sign-in/forgotten")
    @PermitAll
    public Response forgotten() {
        return forgottenView().ok();
    }

    @POST
    @Path("sign-in/forgotten")
    @PermitAll
    public Response mailLink(RoutingContext request, Form form) {
        return pages.submit(form, this::forgottenView, () -> {
            String name = form.required("name");
            if (!mail.isSetUp()) {
                throw Problem.conflict("This system sends no mail. Ask your administrator for a link.");
            }
            // Counted apart from the name's sign-ins, which asking must not hold off.
            attempts.begin("link for/" + name, visitors.address(request));
            invitations.mailIfKnown(name);
            return pages.redirect(
                    SIGN_IN,
                    "If that name has an account with an e-mail address, a link is on its way."
                            + " If none comes, ask your administrator.");
        });
    }

    private View forgottenView() {
        return pages.view(Templates.forgotten(mail.isSetUp()));
    }

    private View view(String key) {
        return pages.view(passwordLinks
                .usable(key)
                .map(link -> Templates.setPassword(key, link.person(), NewPassword.SHORTEST))
                .orElseGet(Templates::linkGone));
    }

    private Response gone() {
        return Response.fromResponse(pages.view(Templates.linkGone()).ok())
                .status(Response.Status.GONE)
                .build();
    }
}
