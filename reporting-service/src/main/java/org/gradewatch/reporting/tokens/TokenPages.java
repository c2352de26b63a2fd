package org.gradewatch.reporting.tokens;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.gradewatch.api.Page;
import org.gradewatch.api.tokens.Token;
import org.gradewatch.api.tokens.TokenRequest;
import org.gradewatch.platform.access.Caller;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.tokens.Roles;
import org.jose4j.jwt.MalformedClaimException;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;

/** Issuing and revoking tokens. */
@Path("/tokens")
public class TokenPages {
    private static final String PATH = "/tokens";
    /** The encoding of {". */
    private static final String JWT_START = "eyJ";

    private final Pages pages;
    private final Tokens tokens;
    private final Caller caller;

    @CheckedTemplate(basePath = "tokens")
    static final class Templates {
        static native TemplateInstance list(Page<Token> tokens, List<String> roles, int usualDays);

        static native TemplateInstance issued(Token token);
    }

    TokenPages(Pages pages, Tokens tokens, Caller caller) {
        this.pages = pages;
        this.tokens = tokens;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.ENGINEER)
    public Response list() {
        return view().ok();
    }

    @POST
    @RolesAllowed(Roles.ENGINEER)
    public Response issue(Form form) {
        return pages.submit(form, this::view, () -> {
            var request = new TokenRequest(
                    form.required("name"),
                    form.required("role"),
                    form.list("samples"),
                    form.list("series"),
                    form.whole("days").orElse(null),
                    form.list("mills"));
            return pages.view(Templates.issued(tokens.issue(request))).ok(form);
        });
    }

    @POST
    @Path("revoke")
    @RolesAllowed(Roles.ENGINEER)
    public Response revoke(Form form) {
        return pages.submit(form, this::view, () -> {
            String given = form.required("id");
            boolean whole = given.startsWith(JWT_START);
            Token token = tokens.revoke(whole ? idOf(given) : given, whole);
            String warnings = whole || token.warnings() == null ? "" : " " + String.join(" ", token.warnings());
            return pages.redirect(
                    PATH,
                    "The token " + (token.name() == null ? token.id() : "of " + token.name()) + " is revoked."
                            + warnings);
        });
    }

    private View view() {
        List<String> roles = caller.has(Roles.ADMIN) ? Roles.ALL : List.of(Roles.RIG);
        return pages.view(Templates.list(tokens.list(pages.listQuery()), roles, Grants.USUAL_DAYS));
    }

    /** Whoever finds a leaked token has the token, not its id. */
    private static String idOf(String token) {
        try {
            String id = new JwtConsumerBuilder()
                    .setSkipAllValidators()
                    .setSkipSignatureVerification()
                    .build()
                    .processToClaims(token)
                    .getJwtId();
            if (id == null) {
                throw Problem.invalid("id", "That token has no id, so only its provider can withdraw it.");
            }
            return id;
        } catch (InvalidJwtException | MalformedClaimException unreadable) {
            throw Problem.invalid("id", "That is not a whole token. Paste all of it, or its id.");
        }
    }
}
