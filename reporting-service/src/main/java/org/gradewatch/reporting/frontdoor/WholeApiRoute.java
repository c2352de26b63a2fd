package org.gradewatch.reporting.frontdoor;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import org.gradewatch.events.Json;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.http.ProblemResponses;

/** Serves {@code /q/openapi}: one document for all four services, or none while one of them is silent. */
@Singleton
class WholeApiRoute {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final ServiceAddresses addresses;
    private final ServiceProbe probe;

    WholeApiRoute(ServiceAddresses addresses, ServiceProbe probe) {
        this.addresses = addresses;
        this.probe = probe;
    }

    void route(@Observes Router router) {
        router.get("/q/openapi").handler(this::answer);
        router.get("/q/openapi.json").handler(this::answer);
    }

    private void answer(RoutingContext context) {
        var documents = new LinkedHashMap<String, Future<JsonNode>>();
        for (RoutedService service : RoutedService.values()) {
            documents.put(
                    service.key(), fetch(service.key(), addresses.of(service).resolve("/q/openapi?format=json")));
        }
        URI own = ServiceAddresses.own(context.request()).resolve("/q/openapi-reporting?format=json");
        documents.put("reporting", fetch("reporting", own));

        Future.all(List.copyOf(documents.values()))
                .map(done -> {
                    var whole = new WholeApi();
                    documents.forEach((service, document) -> whole.add(service, document.result()));
                    return Json.text(whole.document());
                })
                .onSuccess(json -> context.response()
                        .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
                        .end(json))
                .onFailure(failure -> refuse(context, ProblemResponses.problemOf(failure)));
    }

    private Future<JsonNode> fetch(String service, URI url) {
        return probe.get(url, PATIENCE)
                .recover(failure -> Future.failedFuture(ServiceAddresses.unreachableService(service)))
                .map(body -> Json.read(body.getBytes(), JsonNode.class));
    }

    static void refuse(RoutingContext context, Problem problem) {
        problem.toResponse().getStringHeaders().forEach(context.response().headers()::add);
        context.response().setStatusCode(problem.status()).end(problem.json());
    }
}
