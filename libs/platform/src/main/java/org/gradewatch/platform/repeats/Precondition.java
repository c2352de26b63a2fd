package org.gradewatch.platform.repeats;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.stream.Stream;
import org.gradewatch.api.Editable;
import org.gradewatch.platform.http.Problem;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;

/** The current request's {@code If-Match} and {@code If-None-Match: *}, and the ETag that they are held against. */
@Singleton
public class Precondition {
    public static final int FAILED = 412;
    /** The member of the refusal that holds what is stored now. */
    public static final String CURRENT = "current";

    private final RoutingContext request;

    Precondition(RoutingContext request) {
        this.request = request;
    }

    /**
     * Call it under the lock that guards the change.
     *
     * @param subject as it begins a sentence, such as "The study pine-2026"
     * @param current absent if there is no such thing
     */
    public void check(String subject, @Nullable Editable current) {
        String expected = request.request().getHeader(HttpHeaders.IF_MATCH);
        if (current == null) {
            if (expected != null) {
                throw new Problem(FAILED, subject + " no longer exists.");
            }
        } else if ("*".equals(request.request().getHeader(HttpHeaders.IF_NONE_MATCH))) {
            throw new Problem(FAILED, subject + " already exists. Choose another name.");
        } else if (expected != null
                && Stream.of(expected.split(","))
                        .map(String::strip)
                        .noneMatch(tag -> tag.equals("*") || tag.equals(current.entityTag()))) {
            throw new Problem(FAILED, subject + " was changed after you read it, so nothing was done.")
                    .with(CURRENT, current.editable());
        }
    }

    @ServerResponseFilter
    public void tag(ContainerResponseContext response) {
        if (response.getEntity() instanceof Editable subject) {
            response.getHeaders().putSingle(HttpHeaders.ETAG, subject.entityTag());
        }
    }
}
