package org.gradewatch.reporting.tokens;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.tokens.Token;
import org.gradewatch.api.tokens.TokenRequest;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/tokens")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Tokens")
public class TokenResource {

    private final Tokens tokens;

    TokenResource(Tokens tokens) {
        this.tokens = tokens;
    }

    @GET
    @RolesAllowed(Roles.ENGINEER)
    @Operation(
            operationId = "listTokens",
            summary = "List the tokens issued or revoked here, newest first; an engineer sees the rigs' only")
    public Page<Token> list(@BeanParam ListQuery query) {
        return tokens.list(query);
    }

    @POST
    @RolesAllowed(Roles.ENGINEER)
    @Operation(
            operationId = "issueToken",
            summary = "Issue a token, which is shown once; any role but rig needs an admin")
    @APIResponse(
            responseCode = "201",
            description = "Issued",
            content = @Content(schema = @Schema(implementation = Token.class)))
    public RestResponse<Token> issue(@Nullable TokenRequest request) {
        if (request == null) {
            throw Problem.invalid("name", "name is required.");
        }
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, tokens.issue(request))
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }

    @POST
    @Path("{id}/revoke")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(
            operationId = "revokeToken",
            summary = "Revoke a token by its id (the jti claim) or its holder's name; an admin may revoke any id")
    public Token revoke(String id, @QueryParam("by_id") boolean byId) {
        return tokens.revoke(id, byId);
    }
}
