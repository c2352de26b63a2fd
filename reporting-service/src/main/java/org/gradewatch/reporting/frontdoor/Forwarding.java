package org.gradewatch.reporting.frontdoor;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.http.StreamResetException;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.httpproxy.Body;
import io.vertx.httpproxy.HttpProxy;
import io.vertx.httpproxy.ProxyContext;
import io.vertx.httpproxy.ProxyInterceptor;
import io.vertx.httpproxy.ProxyOptions;
import io.vertx.httpproxy.ProxyResponse;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gradewatch.platform.http.Problem;
import org.jboss.logging.Logger;

/** Streams the other services' routes through. Each service checks the token itself, so none is checked here. */
@Singleton
class Forwarding {
    /** Ahead of Quarkus's own filters, which a forwarded request does not need. */
    static final int ROUTE_ORDER = -1000;

    private static final Logger LOG = Logger.getLogger(Forwarding.class);
    private static final long LARGEST_BODY_BYTES = 256L << 20;
    private static final int CONNECTIONS_PER_SERVICE = 256;
    private static final int MOST_WAITING_REQUESTS = 10_000;
    private static final int CONNECT_TIMEOUT_MS = 3000;
    private static final int POOL_TIMEOUT_MS = 30_000;
    /** Storing the largest file can keep a service silent for minutes. */
    private static final int SILENCE_TIMEOUT_SECONDS = 900;

    /**
     * Each event loop has its own connections. In a shared pool, a sender that hangs up can close a connection that has
     * just passed to another sender.
     */
    private final ThreadLocal<Map<RoutedService, HttpProxy>> proxies;

    /** An outage is logged once, not with every request. */
    private final Set<RoutedService> failing = ConcurrentHashMap.newKeySet();

    Forwarding(Vertx vertx, ServiceAddresses addresses) {
        proxies = ThreadLocal.withInitial(() -> newProxies(vertx, addresses));
    }

    void route(@Observes Router router) {
        router.route().order(ROUTE_ORDER).handler(this::forward);
    }

    private void forward(RoutingContext context) {
        RoutedService.answering(context.normalizedPath())
                .map(proxies.get()::get)
                .ifPresentOrElse(proxy -> proxy.handle(context.request()), context::next);
    }

    private Map<RoutedService, HttpProxy> newProxies(Vertx vertx, ServiceAddresses addresses) {
        HttpClient client = vertx.createHttpClient(
                new HttpClientOptions().setConnectTimeout(CONNECT_TIMEOUT_MS).setIdleTimeout(SILENCE_TIMEOUT_SECONDS),
                new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_SERVICE).setMaxWaitQueueSize(MOST_WAITING_REQUESTS));
        Map<RoutedService, HttpProxy> all = new EnumMap<>(RoutedService.class);
        for (RoutedService service : RoutedService.values()) {
            all.put(service, proxy(client, service, addresses.of(service)));
        }
        return all;
    }

    private HttpProxy proxy(HttpClient client, RoutedService service, URI url) {
        var origin = new RequestOptions().setAbsoluteURI(url.toString()).setConnectTimeout(POOL_TIMEOUT_MS);
        return HttpProxy.reverseProxy(new ProxyOptions().setSupportWebSocket(false), client)
                .origin(context -> client.request(origin))
                .addInterceptor(new ProxyInterceptor() {
                    @Override
                    public Future<ProxyResponse> handleProxyRequest(ProxyContext context) {
                        return send(context, service);
                    }
                });
    }

    private Future<ProxyResponse> send(ProxyContext context, RoutedService service) {
        if (context.request().getBody().length() > LARGEST_BODY_BYTES) {
            return refuse(context, new Problem(413, "The body is over 256 MB. Send the rows as several files."));
        }
        context.request().headers().remove(HttpHeaders.COOKIE).remove(HttpHeaders.EXPECT);
        return context.sendRequest()
                .onSuccess(response -> failing.remove(service))
                .recover(failure -> {
                    boolean senderLeft = failure instanceof StreamResetException;
                    if (!senderLeft && failing.add(service)) {
                        LOG.warnf("A request did not get through to %s: %s", service.key(), failure);
                    }
                    return refuse(context, ServiceAddresses.unreachableService(service.key()));
                });
    }

    private static Future<ProxyResponse> refuse(ProxyContext context, Problem problem) {
        ProxyResponse response = context.request().release().response().setStatusCode(problem.status());
        problem.toResponse().getStringHeaders().forEach(response.headers()::add);
        return Future.succeededFuture(response.setBody(Body.body(Buffer.buffer(problem.json()))));
    }
}
