package org.gradewatch.reporting.people;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gradewatch.api.Page;
import org.gradewatch.api.people.User;
import org.gradewatch.api.people.UserRequest;
import org.gradewatch.api.people.UserSession;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.tokens.Roles;
import org.jboss.resteasy.reactive.Cache;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/users")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "People")
public class UserResource {
    private final People people;
    private final Invitations invitations;

    UserResource(People people, Invitations invitations) {
        this.people = people;
        this.invitations = invitations;
    }

    @GET
    @RolesAllowed(Roles.ADMIN)
    @Operation(operationId = "listUsers", summary = "List people by name")
    public Page<User> list(@BeanParam ListQuery query) {
        return people.list(query);
    }

    @GET
    @Path("{name}")
    @RolesAllowed(Roles.ADMIN)
    @Operation(operationId = "getUser", summary = "Read one person")
    public User get(String name) {
        return people.get(name);
    }

    @PUT
    @Path("{name}")
    @Cache(noStore = true)
    @RolesAllowed(Roles.ADMIN)
    @Operation(
            operationId = "putUser",
            summary = "Invite, change or disable a person; a new one gets a one-time link that sets a password")
    public User put(String name, @Nullable UserRequest request) {
        if (request == null) {
            throw Problem.invalid("roles", "roles is required.");
        }
        return people.put(name, request);
    }

    @POST
    @Path("{name}/link")
    @Cache(noStore = true)
    @RolesAllowed(Roles.ADMIN)
    @Operation(
            operationId = "replaceUserLink",
            summary = "Make a new one-time link that sets the person's password; earlier links stop working")
    public User link(
            String name,
            @Parameter(description = "Give the link here, even where it could be mailed") @QueryParam("show")
                    boolean show) {
        return invitations.send(name, show);
    }

    @GET
    @Path("{name}/sessions")
    @RolesAllowed(Roles.ADMIN)
    @Operation(operationId = "listUserSessions", summary = "List all of a person's sessions, newest first")
    public Page<UserSession> sessions(String name) {
        return new Page<>(people.sessionsOf(name), null);
    }

    @DELETE
    @Path("{name}/sessions")
    @RolesAllowed(Roles.ADMIN)
    @Operation(operationId = "endUserSessions", summary = "Sign a person out everywhere")
    public void endSessions(String name) {
        people.endSessions(name, null);
    }

    @DELETE
    @Path("{name}/sessions/{id}")
    @RolesAllowed(Roles.ADMIN)
    @Operation(operationId = "endUserSession", summary = "End one of a person's sessions")
    public void endSession(String name, String id) {
        people.endSession(name, id);
    }
}
