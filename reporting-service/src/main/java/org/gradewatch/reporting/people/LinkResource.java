package org.gradewatch.reporting.people;

import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.people.OneTimeLink;
import org.gradewatch.platform.audit.AuditTrail;
import org.gradewatch.platform.audit.Change;
import org.gradewatch.reporting.people.OneTimeLinks.LinkPurpose;
import org.gradewatch.reporting.tokens.SigningKey;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.Cache;

@Path("/api/v1/links")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "People")
public class LinkResource {
    private final PasswordLinks passwordLinks;
    private final OneTimeLinks links;
    private final SigningKey signingKey;
    private final AuditTrail trail;

    LinkResource(PasswordLinks passwordLinks, OneTimeLinks links, SigningKey signingKey, AuditTrail trail) {
        this.passwordLinks = passwordLinks;
        this.links = links;
        this.signingKey = signingKey;
        this.trail = trail;
    }

    @POST
    @Path("first-admin")
    @Cache(noStore = true)
    @RolesAllowed(Roles.ADMIN)
    @Operation(
            operationId = "makeFirstAdminLink",
            summary = "Make a one-time link that makes an admin; refused while an admin can sign in")
    public OneTimeLink firstAdmin() {
        signingKey.requireForAccounts();
        return passwordLinks.forFirstAdmin();
    }

    @POST
    @Path("sign-in")
    @Cache(noStore = true)
    @Transactional
    @RolesAllowed(Roles.ADMIN)
    @Operation(
            operationId = "makeSignInLink",
            summary = "Make a one-time link that opens the pages with the token of this request")
    public OneTimeLink signIn(RoutingContext request) {
        String token = request.request().getHeader(HttpHeaders.AUTHORIZATION).replaceFirst("^\\S+\\s+", "");
        OneTimeLink link = links.make(LinkPurpose.ENTRY, null, token);
        trail.record(Change.of("token.link_shown", "tokens").to(Map.of("expires_at", link.expiresAt())));
        return link;
    }
}
