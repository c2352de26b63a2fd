package org.gradewatch.reporting.pages;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.gradewatch.events.Json;
import org.gradewatch.platform.audit.AuditedAnswers;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Refusals;
import org.gradewatch.reporting.frontdoor.RoutedService;
import org.gradewatch.reporting.frontdoor.ServiceAddresses;

/**
 * Streams files to and from another service, as the signed-in user. Paths are under /api/v1 and come from {@link Urls}. A
 * refusal is thrown as the {@link Problem} that the service gave.
 */
@Singleton
public class Transfers {
    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(Duration.ofSeconds(3))
            .build();
    private final RoutingContext current;
    private final ServiceAddresses addresses;

    Transfers(RoutingContext current, ServiceAddresses addresses) {
        this.current = current;
        this.addresses = addresses;
    }

    /** A 422 that lists rejected rows is an answer, not a problem, and is returned. */
    public <T> T upload(String path, Path file, Class<T> answer) {
        try {
            return Json.read(
                    bytes(send(forJson(path)
                            .header(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_OCTET_STREAM)
                            .POST(BodyPublishers.ofFile(file)))),
                    answer);
        } catch (FileNotFoundException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Streams a file on to the browser. */
    public Response download(String path) {
        HttpResponse<InputStream> answer = send(request(path));
        AuditedAnswers.passOn(current);
        var response = Response.ok(answer.body());
        for (String header : List.of(HttpHeaders.CONTENT_TYPE, HttpHeaders.CONTENT_DISPOSITION)) {
            answer.headers().firstValue(header).ifPresent(value -> response.header(header, value));
        }
        return response.build();
    }

    private HttpRequest.Builder forJson(String path) {
        return request(path).header(HttpHeaders.ACCEPT, MediaType.APPLICATION_JSON);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(addresses.of(RoutedService.API + path))
                .timeout(PATIENCE)
                .header(HttpHeaders.AUTHORIZATION, current.request().getHeader(HttpHeaders.AUTHORIZATION));
    }

    private HttpResponse<InputStream> send(HttpRequest.Builder builder) {
        HttpRequest request = builder.build();
        HttpResponse<InputStream> answer;
        try {
            answer = client.send(request, HttpResponse.BodyHandlers.ofInputStream());
        } catch (IOException e) {
            throw ServiceAddresses.unreachable(request.uri().getPath());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw ServiceAddresses.unreachable(request.uri().getPath());
        }
        boolean listsRejectedRows = answer.statusCode() == 422 && isType(answer, MediaType.APPLICATION_JSON);
        if (answer.statusCode() >= 300 && !listsRejectedRows) {
            throw problemIn(answer);
        }
        return answer;
    }

    private static Problem problemIn(HttpResponse<InputStream> answer) {
        return Refusals.problemOf(
                answer.statusCode(), isType(answer, Problem.MEDIA_TYPE) ? bytes(answer) : new byte[0]);
    }

    private static byte[] bytes(HttpResponse<InputStream> answer) {
        try (InputStream body = answer.body()) {
            return body.readAllBytes();
        } catch (IOException e) {
            throw ServiceAddresses.unreachable(answer.uri().getPath());
        }
    }

    private static boolean isType(HttpResponse<?> answer, String mediaType) {
        return answer.headers().firstValue(HttpHeaders.CONTENT_TYPE).orElse("").startsWith(mediaType);
    }
}
