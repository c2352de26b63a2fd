package org.gradewatch.platform.http;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import org.gradewatch.events.Json;

/** Reads JSON bodies strictly: a mistyped setting that was silently skipped would give a wrong value. */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
public class RequestBodies implements ReaderInterceptor {
    private static final ObjectMapper STRICT = Json.MAPPER
            .copy()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

    @Produces
    @Singleton
    static ObjectMapper mapper() {
        return STRICT;
    }

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        Class<?> type = context.getType();
        if (!type.isRecord()) {
            return context.proceed();
        }
        return read(context.getInputStream().readAllBytes(), type);
    }

    /** An empty body counts as {@code {}}, so that the answer names the first missing key. */
    public static <T> T read(byte[] json, Class<T> type) throws IOException {
        try {
            T body = json.length == 0 ? STRICT.readValue("{}", type) : STRICT.readValue(json, type);
            RequiredKeys.check(body, "");
            return body;
        } catch (JsonProcessingException e) {
            throw JsonProblems.of(e);
        }
    }
}
