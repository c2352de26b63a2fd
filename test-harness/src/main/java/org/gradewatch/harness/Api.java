package org.gradewatch.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.gradewatch.events.Json;

/** A client for the HTTP API. Paths are under /api/v1; a body is an object to write as JSON, or a string of JSON. */
public record Api(URI server, String prefix, Map<String, String> headers) {
    private static final String JSON = "application/json";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Api(URI server) {
        this(server, "/api/v1", Map.of());
    }

    public Api at(URI otherServer) {
        return new Api(otherServer, prefix, headers);
    }

    /** For pages, health and metrics. */
    public Api outsideApi() {
        return new Api(server, "", headers);
    }

    public Api header(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Api(server, prefix, more);
    }

    public Api withToken(String token) {
        return header("Authorization", "Bearer " + token);
    }

    public Answer get(String path) {
        return send("GET", path, new byte[0]);
    }

    public Answer delete(String path) {
        return send("DELETE", path, new byte[0]);
    }

    public Answer put(String path, Object body) {
        return header("Content-Type", JSON).send("PUT", path, json(body));
    }

    public Answer post(String path) {
        return send("POST", path, new byte[0]);
    }

    public Answer post(String path, Object body) {
        return post(path, JSON, json(body));
    }

    public Answer post(String path, String contentType, String body) {
        return post(path, contentType, body.getBytes(StandardCharsets.UTF_8));
    }

    public Answer post(String path, String contentType, byte[] body) {
        return header("Content-Type", contentType).send("POST", path, body);
    }

    public Answer send(String method, String path, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(server.resolve(prefix + path))
                .timeout(Waiting.LIMIT)
                .method(method, body.length == 0 ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(body));
        headers.forEach(request::header);
        try {
            return new Answer(HTTP.send(request.build(), BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(method + " " + server + prefix + path, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Every item of a list, over all its pages. */
    public List<JsonNode> items(String path) {
        List<JsonNode> items = new ArrayList<>();
        String page = path;
        while (true) {
            JsonNode answer = get(page).expect(200).json();
            answer.required("items").forEach(items::add);
            if (!answer.hasNonNull("next")) {
                return items;
            }
            String next = URLEncoder.encode(answer.get("next").asText(), StandardCharsets.UTF_8);
            page = path + (path.contains("?") ? "&" : "?") + "after=" + next;
        }
    }

    /** Repeats a GET until it answers 200 with JSON that meets the condition. */
    public JsonNode await(String path, Predicate<JsonNode> condition) {
        return Waiting.patiently()
                .ignoreExceptionsInstanceOf(UncheckedIOException.class)
                .until(() -> get(path), answer -> answer.status() == 200 && condition.test(answer.json()))
                .json();
    }

    private static byte[] json(Object body) {
        return body instanceof String text ? text.getBytes(StandardCharsets.UTF_8) : Json.bytes(body);
    }

    @Override
    public String toString() {
        return server + prefix;
    }
}
