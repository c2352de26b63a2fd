package org.gradewatch.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.gradewatch.events.Json;

/** An HTTP response. */
public record Answer(HttpResponse<byte[]> response) {
    private static final int SHOWN_CHARACTERS = 2000;

    public int status() {
        return response.statusCode();
    }

    public byte[] bytes() {
        return response.body();
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public JsonNode json() {
        return Json.read(bytes(), JsonNode.class);
    }

    /** Empty when the header is absent. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    public Answer expect(int... statuses) {
        if (Arrays.stream(statuses).noneMatch(expected -> expected == status())) {
            throw new AssertionError("Expected " + Arrays.toString(statuses) + " but " + this);
        }
        return this;
    }

    @Override
    public String toString() {
        String body = text();
        return response.request().method() + " " + response.uri() + " answered " + status() + " "
                + body.substring(0, Math.min(body.length(), SHOWN_CHARACTERS));
    }
}
