package org.gradewatch.reporting.frontdoor;

import io.micrometer.prometheus.PrometheusMeterRegistry;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gradewatch.reporting.ReportingSettings;

/**
 * Metrics need no token, and mills can reach this port. Counts of alerts, deliveries and requests would tell them that
 * someone's lumber tests low, so a request that came through a proxy gets the health of the process alone.
 */
@Singleton
class OutsideMetrics {
    private static final List<String> PROXY_HEADERS =
            List.of("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Forwarded-Proto", "X-Real-IP", "Via");
    private static final Pattern HEALTH = Pattern.compile("(# (HELP|TYPE) )?(jvm|process|system)_");

    private final PrometheusMeterRegistry meters;
    private final URI publicUrl;

    OutsideMetrics(PrometheusMeterRegistry meters, ReportingSettings settings) {
        this.meters = meters;
        publicUrl = settings.publicUrl();
    }

    void route(@Observes Router router) {
        router.route("/q/metrics*").order(Forwarding.ROUTE_ORDER - 1).handler(this::answer);
    }

    private void answer(RoutingContext context) {
        if (!cameThroughProxy(context.request())) {
            context.next();
            return;
        }
        context.vertx()
                .executeBlocking(
                        () -> meters.scrape()
                                .lines()
                                .filter(line -> HEALTH.matcher(line).lookingAt())
                                .collect(Collectors.joining("\n", "", "\n")),
                        false)
                .onSuccess(health -> context.response()
                        .putHeader(HttpHeaders.CONTENT_TYPE, "text/plain; version=0.0.4; charset=utf-8")
                        .end(health))
                .onFailure(context::fail);
    }

    /** This service speaks no TLS, so a request for its https address has passed a proxy. */
    private boolean cameThroughProxy(HttpServerRequest request) {
        return PROXY_HEADERS.stream().anyMatch(request.headers()::contains)
                || ("https".equals(publicUrl.getScheme())
                        && publicUrl.getAuthority().equalsIgnoreCase(request.getHeader(HttpHeaders.HOST)));
    }
}
