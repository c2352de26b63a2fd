package org.gradewatch.platform.http;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.gradewatch.events.Json;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;

/** A refusal, answered as an RFC 9457 problem. The detail names the place and the cause in a user's words. */
public final class Problem extends RuntimeException {
    public static final String MEDIA_TYPE = "application/problem+json";

    /** The member that holds the detail as data, where that has a quantity or a date. */
    public static final String WORDING = "wording";

    public static final int RETRY_AFTER_SECONDS = 5;

    private static final long serialVersionUID = 1L;
    private static final int UNPROCESSABLE = 422;

    private final int status;
    private final transient Map<String, Object> members = new LinkedHashMap<>();

    public Problem(int status, String detail) {
        super(detail, null, false, false);
        this.status = status;
    }

    public static Problem badRequest(String detail) {
        return new Problem(400, detail);
    }

    public static Problem forbidden(String detail) {
        return new Problem(403, detail);
    }

    public static Problem notFound(String detail) {
        return new Problem(404, detail);
    }

    public static Problem conflict(String detail) {
        return new Problem(409, detail);
    }

    public static Problem invalid(String field, String detail) {
        return new Problem(UNPROCESSABLE, detail).with("field", field);
    }

    public static Problem invalid(InvalidInputException bad) {
        Problem problem = invalid(bad.field(), bad.getMessage());
        Message wording = bad.wording();
        return wording == null ? problem : problem.with(WORDING, wording);
    }

    /** Sent with {@code Retry-After}. */
    public static Problem unavailable(String detail) {
        return new Problem(503, detail);
    }

    /** Adds a member to the answer, such as the actions that are allowed. */
    public Problem with(String member, Object value) {
        members.put(member, value);
        return this;
    }

    public Optional<Object> member(String name) {
        return Optional.ofNullable(members.get(name));
    }

    /** The detail, for a reader in any unit. */
    public Message said() {
        return member(WORDING)
                .map(wording -> Json.MAPPER.convertValue(wording, Message.class))
                .orElseGet(() -> Message.plain(String.valueOf(getMessage())));
    }

    public int status() {
        return status;
    }

    public String json() {
        Map<String, Object> body = new LinkedHashMap<>();
        Response.Status known = Response.Status.fromStatusCode(status);
        body.put("type", "about:blank");
        body.put("title", known != null ? known.getReasonPhrase() : "Unprocessable Content");
        body.put("status", status);
        body.put("detail", String.valueOf(getMessage()));
        body.putAll(members);
        return Json.text(body);
    }

    public Response toResponse() {
        return Response.status(status)
                .type(MEDIA_TYPE)
                .header(HttpHeaders.RETRY_AFTER, status == 503 ? RETRY_AFTER_SECONDS : null)
                .header(HttpHeaders.WWW_AUTHENTICATE, status == 401 ? "Bearer" : null)
                .entity(json())
                .build();
    }
}
