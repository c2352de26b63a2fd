package org.gradewatch.platform.audit;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Puts every route's refusals, and every file or report that it gives out, on the audit trail. */
public class AuditedAnswers {
    private static final String PASSED_ON = AuditedAnswers.class.getName();
    private static final Pattern FILE_NAME = Pattern.compile("filename=\"([^\"]*)\"");

    private final AuditTrail trail;
    private final RefusedRequests refused;

    AuditedAnswers(AuditTrail trail, RefusedRequests refused) {
        this.trail = trail;
        this.refused = refused;
    }

    /** For a page that streams another service's file, which that service has recorded. */
    public static void passOn(RoutingContext request) {
        request.put(PASSED_ON, true);
    }

    /** An export is recorded before its first byte leaves, so there is none without an entry. */
    @ServerResponseFilter
    public void record(ContainerResponseContext response, RoutingContext request) {
        String disposition = response.getHeaderString(HttpHeaders.CONTENT_DISPOSITION);
        if (response.getStatus() == 401) {
            refused.noteUnauthorized(request);
        } else if (response.getStatus() == 403) {
            refused.noteForbidden(request);
        } else if (disposition != null
                && request.get(PASSED_ON) == null
                && !request.request().method().name().equals(HttpMethod.HEAD)) {
            Matcher name = FILE_NAME.matcher(disposition);
            trail.record(Change.of("file.exported", subjectOf(request))
                    .to(name.find() ? Map.of("file", name.group(1)) : null));
        }
    }

    /** The route of what was asked for. The query is left out, since it may hold a secret. */
    static String subjectOf(RoutingContext request) {
        String route = request.normalizedPath().replaceFirst("^/(api/v1/)?(reports/)?", "");
        return route.isEmpty() ? "home" : route;
    }
}
