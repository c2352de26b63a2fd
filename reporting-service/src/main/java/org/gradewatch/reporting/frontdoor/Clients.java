package org.gradewatch.reporting.frontdoor;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ContextResolver;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.ext.ResponseExceptionMapper;
import org.gradewatch.events.Json;
import org.gradewatch.platform.http.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Typed clients of the other services. They call as the current user, so that roles hold on pages exactly as they do in
 * the API. A refusal is thrown as the {@link Problem} that the service gave, and an outage as a 503.
 */
@Singleton
public class Clients {
    private static final int CONNECT_SECONDS = 3;
    private static final int READ_SECONDS = 60;

    private final Map<Class<?>, Object> made = new ConcurrentHashMap<>();
    private final ServiceAddresses addresses;
    private final RoutingContext current;

    Clients(ServiceAddresses addresses, RoutingContext current) {
        this.addresses = addresses;
        this.current = current;
    }

    /** The {@code @Path} of the interface, or else of its methods, tells which service answers it. */
    public <T> T of(Class<T> routes) {
        return routes.cast(made.computeIfAbsent(routes, this::make));
    }

    /** Empty when there is no such thing. */
    public static <T> Optional<T> find(Supplier<@Nullable T> call) {
        try {
            return Optional.ofNullable(call.get());
        } catch (Problem problem) {
            if (problem.status() == 404) {
                return Optional.empty();
            }
            throw problem;
        }
    }

    private Object make(Class<?> routes) {
        String root = routes.getAnnotation(Path.class).value();
        RoutedService service = Stream.concat(
                        Stream.of(root),
                        Stream.of(routes.getMethods())
                                .flatMap(method -> Stream.ofNullable(method.getAnnotation(Path.class)))
                                .map(path -> root + "/" + path.value()))
                .flatMap(path -> RoutedService.answering(path).stream())
                .findFirst()
                .orElseThrow();
        Object client = QuarkusRestClientBuilder.newBuilder()
                .baseUri(addresses.of(service))
                .proxyAddress("none", 0)
                .connectTimeout(CONNECT_SECONDS, TimeUnit.SECONDS)
                .readTimeout(READ_SECONDS, TimeUnit.SECONDS)
                .register(new AsCurrentUser())
                .register(new AsProblem())
                .register(new Lenient())
                .build(routes);
        return Proxy.newProxyInstance(routes.getClassLoader(), new Class<?>[] {routes}, (proxy, method, arguments) -> {
            try {
                return method.invoke(client, arguments);
            } catch (InvocationTargetException failed) {
                throw explained(failed.getTargetException(), service);
            }
        });
    }

    private static Throwable explained(Throwable failure, RoutedService service) {
        if (failure instanceof ProcessingException) {
            return failure.getCause() instanceof Problem refusal
                    ? refusal
                    : ServiceAddresses.unreachableService(service.key());
        }
        // An answer that cannot be read is our fault, and must not pass for the user's.
        return failure instanceof WebApplicationException ? new IllegalStateException(failure) : failure;
    }

    private final class AsCurrentUser implements ClientRequestFilter {
        @Override
        public void filter(ClientRequestContext call) {
            // Servers read these as steps between folders, however they are encoded.
            if (call.getUri().getRawPath().matches(".*/\\.\\.?(/.*)?")) {
                throw Problem.invalid("name", "Dots alone cannot be used as a name.");
            }
            // A server cuts a name short at a semicolon, which the client leaves as it is.
            call.setUri(URI.create(call.getUri().toString().replace(";", "%3B")));
            boolean changes = Set.of("PUT", "DELETE").contains(call.getMethod());
            for (String name : changes
                    ? List.of(HttpHeaders.AUTHORIZATION, HttpHeaders.IF_MATCH, HttpHeaders.IF_NONE_MATCH)
                    : List.of(HttpHeaders.AUTHORIZATION)) {
                current.request()
                        .headers()
                        .getAll(name)
                        .forEach(value -> call.getHeaders().add(name, value));
            }
        }
    }

    private static final class AsProblem implements ResponseExceptionMapper<Problem> {
        @Override
        public Problem toThrowable(Response answer) {
            boolean isProblem = String.valueOf(answer.getHeaderString(HttpHeaders.CONTENT_TYPE))
                    .startsWith(Problem.MEDIA_TYPE);
            return Refusals.problemOf(answer.getStatus(), isProblem ? answer.readEntity(byte[].class) : new byte[0]);
        }
    }

    /** During an upgrade a service may already answer with keys that this one does not know. */
    private static final class Lenient implements ContextResolver<ObjectMapper> {
        @Override
        public ObjectMapper getContext(Class<?> type) {
            return Json.MAPPER;
        }
    }
}
