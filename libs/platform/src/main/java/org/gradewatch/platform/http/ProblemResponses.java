package org.gradewatch.platform.http;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.gradewatch.platform.database.Failures;
import org.gradewatch.standards.working.InvalidInputException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every failure of a request into a problem. */
public class ProblemResponses {
    private static final Logger LOG = Logger.getLogger(ProblemResponses.class);

    /** Quarkus has mappers of its own for the named types, and the nearest type wins. */
    @ServerExceptionMapper(
            value = {
                Exception.class,
                WebApplicationException.class,
                AuthenticationFailedException.class,
                UnauthorizedException.class,
                ForbiddenException.class
            },
            priority = Priorities.USER)
    public Response respond(Exception failure) {
        return problemOf(failure).toResponse();
    }

    public static Problem problemOf(Throwable failure) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        if (failure instanceof InvalidInputException bad) {
            return Problem.invalid(bad);
        }
        if (failure instanceof UnauthorizedException) {
            return new Problem(401, "Send a token in the header \"Authorization: Bearer …\".");
        }
        if (failure instanceof AuthenticationFailedException) {
            return new Problem(401, "The token has expired, was revoked, or was not issued for this system.");
        }
        if (failure instanceof ForbiddenException) {
            return Problem.forbidden("The token's role does not allow this.");
        }
        if (failure instanceof WebApplicationException web && web.getResponse().getStatus() < 500) {
            return ofStatus(web.getResponse().getStatus());
        }
        if (Failures.isUnstorableText(failure)) {
            return Problem.badRequest("A text in the request holds a NUL character, which cannot be stored.");
        }
        if (Failures.isPassing(failure)) {
            LOG.warnf("A request met a database failure: %s", failure);
            return Problem.unavailable("The database is not answering. Send the same request again shortly.");
        }
        String reference = UUID.randomUUID().toString();
        LOG.errorf(failure, "Request failed, reference %s", reference);
        return new Problem(500, "Gradewatch failed. The service's log has the cause under " + reference + ".");
    }

    private static Problem ofStatus(int status) {
        return new Problem(
                status,
                switch (status) {
                    case 404 -> "There is no such route, or a part of the address has the wrong form.";
                    case 405 -> "This route does not take that method.";
                    case 406 -> "This route cannot answer in any form that the Accept header lists.";
                    case 413 -> "The request is larger than this route takes.";
                    case 415 -> "This route does not take that Content-Type; most take application/json.";
                    default -> "The request cannot be read.";
                });
    }
}
