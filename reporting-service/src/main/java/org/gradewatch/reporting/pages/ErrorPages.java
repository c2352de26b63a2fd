package org.gradewatch.reporting.pages;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.nio.charset.StandardCharsets;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Refusals;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Outside the API, a problem is shown as a page. */
public class ErrorPages {
    private final Pages pages;

    ErrorPages(Pages pages) {
        this.pages = pages;
    }

    @ServerResponseFilter
    public void showAsPage(ContainerResponseContext response, RoutingContext request) {
        String type = response.getHeaderString(HttpHeaders.CONTENT_TYPE);
        if (type != null
                && type.startsWith(Problem.MEDIA_TYPE)
                && response.getEntity() instanceof String json
                && Pages.isPage(request.normalizedPath())) {
            String detail =
                    String.valueOf(Refusals.problemOf(response.getStatus(), json.getBytes(StandardCharsets.UTF_8))
                            .getMessage());
            response.setEntity(
                    pages.errorPage(request, response.getStatus(), detail), null, MediaType.valueOf(View.HTML));
        }
    }
}
