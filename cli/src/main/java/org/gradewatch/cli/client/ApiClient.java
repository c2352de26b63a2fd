package org.gradewatch.cli.client;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.gradewatch.api.Page;
import org.gradewatch.cli.CommandFailure;
import org.gradewatch.events.Json;
import org.gradewatch.standards.working.InvalidInputException;

/** Calls a running system. Paths are those under {@code /api/v1}. */
public final class ApiClient {
    private static final Duration TO_CONNECT = Duration.ofSeconds(10);
    /** Storing the largest file on a small machine takes minutes. */
    private static final Duration TO_ANSWER = Duration.ofMinutes(30);

    private final String base;
    private final String token;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TO_CONNECT)
            .build();

    /** @param body a missing node if the answer is empty or not JSON */
    public record Answer(int status, JsonNode body) {
        /** The body of a success. A refusal of the request is bad input; anything else is a failure. */
        public JsonNode orThrow() {
            String detail = body.path("detail")
                    .asText("the system answered with status " + status)
                    .replaceAll("\\p{Cc}", " ");
            if (status == 401 || status == 403) {
                throw new InvalidInputException("token", detail);
            }
            if (status / 100 == 4) {
                throw new InvalidInputException(body.path("field").asText("refused"), detail);
            }
            if (status / 100 != 2) {
                throw new CommandFailure(detail);
            }
            return body;
        }

        /** The body, whatever the status, if it is such a record. */
        public <T> Optional<T> holding(Class<T> type) {
            try {
                return Optional.ofNullable(Json.read(body, type));
            } catch (IllegalArgumentException somethingElse) {
                return Optional.empty();
            }
        }

        /** The body of a success. */
        public <T> T as(Class<T> type) {
            orThrow();
            return holding(type)
                    .orElseThrow(
                            () -> new InvalidInputException("url", "this address does not answer as Gradewatch does"));
        }
    }

    public ApiClient(URI base, String token) {
        this.base = base.toString().replaceFirst("(/api/v1)?/*$", "");
        this.token = token;
    }

    /** A name as one segment of a path, or as a value in a query. */
    public static String segment(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** Empty, or beginning with a question mark. */
    public static String query(Map<String, List<String>> parameters) {
        var query = new StringJoiner("&", "?", "").setEmptyValue("");
        parameters.forEach((name, values) -> values.forEach(value -> query.add(name + "=" + segment(value))));
        return query.toString();
    }

    /** Where the system's pages are, with no final slash. */
    public String url() {
        return base;
    }

    public JsonNode get(String path) {
        return send("GET", path, "application/json", BodyPublishers.noBody()).orThrow();
    }

    public <T> T get(String path, Class<T> answer) {
        return send("GET", path, "application/json", BodyPublishers.noBody()).as(answer);
    }

    public <T> T put(String path, Object body, Class<T> answer) {
        return send("PUT", path, "application/json", BodyPublishers.ofByteArray(Json.bytes(body)))
                .as(answer);
    }

    public JsonNode put(String path, Object body) {
        return send("PUT", path, "application/json", BodyPublishers.ofByteArray(Json.bytes(body)))
                .orThrow();
    }

    public JsonNode post(String path, Object body) {
        return send("POST", path, "application/json", BodyPublishers.ofByteArray(Json.bytes(body)))
                .orThrow();
    }

    public <T> T post(String path, Object body, Class<T> answer) {
        return send("POST", path, "application/json", BodyPublishers.ofByteArray(Json.bytes(body)))
                .as(answer);
    }

    /** The items of every page of a list. */
    public <T> List<T> all(String path, Class<T> item) {
        JavaType pageType = Json.MAPPER.getTypeFactory().constructParametricType(Page.class, item);
        List<T> items = new ArrayList<>();
        String place = path;
        while (true) {
            Page<T> page = Json.MAPPER.convertValue(get(place), pageType);
            items.addAll(page.items());
            if (page.next() == null) {
                return items;
            }
            place = path + (path.contains("?") ? "&" : "?") + "after=" + segment(page.next());
        }
    }

    /** Throws only if no answer comes. */
    public Answer send(String method, String path, String contentType, BodyPublisher body) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(base + "/api/v1" + path))
                .method(method, body)
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", contentType)
                .timeout(TO_ANSWER)
                .build();
        try {
            HttpResponse<byte[]> response = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
            return new Answer(response.statusCode(), parse(response.body()));
        } catch (IOException e) {
            throw new CommandFailure(
                    "No answer from Gradewatch at " + base + " ("
                            + Objects.requireNonNullElse(e.getMessage(), "no connection")
                            + "). Start it with gradewatch up, or give its address with --url.",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandFailure("Interrupted while waiting for " + base, e);
        }
    }

    private static JsonNode parse(byte[] body) {
        try {
            return Json.read(body, JsonNode.class);
        } catch (UncheckedIOException e) {
            return MissingNode.getInstance();
        }
    }
}
