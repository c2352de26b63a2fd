package org.gradewatch.reporting.frontdoor;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.SocketAddress;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.URI;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.ReportingSettings;

/** Where each service listens. */
@Singleton
public class ServiceAddresses {
    private final URI ingest;
    private final URI derivation;
    private final URI monitoring;

    @Inject
    ServiceAddresses(ReportingSettings settings) {
        this(settings.ingestUrl(), settings.derivationUrl(), settings.monitoringUrl());
    }

    ServiceAddresses(URI ingest, URI derivation, URI monitoring) {
        this.ingest = ingest;
        this.derivation = derivation;
        this.monitoring = monitoring;
    }

    /** Where another service answers a path. */
    public URI of(String path) {
        return of(RoutedService.answering(path).orElseThrow()).resolve(path);
    }

    /** The answer to give when the service behind a path cannot be reached. */
    public static Problem unreachable(String path) {
        return unreachableService(
                RoutedService.answering(path).map(RoutedService::key).orElse("reporting"));
    }

    static Problem unreachableService(String name) {
        return Problem.unavailable("The " + name + " service is not answering. Try the same again shortly.");
    }

    URI of(RoutedService service) {
        return switch (service) {
            case INGEST -> ingest;
            case DERIVATION -> derivation;
            case MONITORING -> monitoring;
        };
    }

    static URI own(HttpServerRequest current) {
        SocketAddress local = current.localAddress();
        String host = local.hostAddress().contains(":") ? "[" + local.hostAddress() + "]" : local.hostAddress();
        return URI.create("http://" + host + ":" + local.port());
    }
}
