package org.gradewatch.platform.repeats;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.gradewatch.events.Digest;
import org.gradewatch.events.Json;
import org.gradewatch.platform.repeats.FirstAnswers.Answer;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * A request that is sent again gets its first answer, and does nothing. It is known by its {@code Idempotency-Key}, or,
 * from a page, by its whole form, which holds a random {@code _key}. A refusal is not kept, so it can be tried again.
 */
public class Repeats {
    public static final String HEADER = "Idempotency-Key";

    private static final String CLAIMED = Repeats.class.getName();
    /** A larger body is a file of specimens, which is safe to resend as it is. */
    private static final int LARGEST_BODY = 1 << 20;

    private static final Pattern FORM_KEY = Pattern.compile("(^|&)_key=[\\w-]");

    private final FirstAnswers answers;

    Repeats(FirstAnswers answers) {
        this.answers = answers;
    }

    @ServerRequestFilter
    public Optional<Response> answerAgain(ContainerRequestContext request) throws IOException {
        String given = request.getHeaderString(HEADER);
        String token = request.getHeaderString(HttpHeaders.AUTHORIZATION);
        boolean isForm = String.valueOf(request.getHeaderString(HttpHeaders.CONTENT_TYPE))
                .startsWith(MediaType.APPLICATION_FORM_URLENCODED);
        if (token == null
                || (given == null && !isForm)
                || !Set.of("POST", "PUT", "DELETE").contains(request.getMethod())) {
            return Optional.empty();
        }
        String body = peekAtBody(request);
        if (body.length() > LARGEST_BODY
                || (given == null && !FORM_KEY.matcher(body).find())) {
            return Optional.empty();
        }
        URI address = request.getUriInfo().getRequestUri();
        String digest = Digest.of(
                List.of(request.getMethod(), address.getRawPath(), String.valueOf(address.getRawQuery()), body));
        String key = Digest.of(List.of(token, given == null ? digest : given));
        Optional<Answer> first = answers.claim(key, digest);
        if (first.isEmpty()) {
            request.setProperty(CLAIMED, key);
        }
        return first.map(Repeats::responseOf);
    }

    /** Runs after the other filters, so that their headers are kept. */
    @ServerResponseFilter(priority = Priorities.AUTHENTICATION)
    public void keep(ContainerRequestContext request, ContainerResponseContext response) {
        if (!(request.getProperty(CLAIMED) instanceof String key)) {
            return;
        }
        Object entity = response.getEntity();
        if (response.getStatus() >= 400) {
            answers.forget(key);
            return;
        }
        Map<String, List<String>> headers = new HashMap<>(response.getStringHeaders());
        if (entity != null && !(entity instanceof String)) {
            headers.put(HttpHeaders.CONTENT_TYPE, List.of(MediaType.APPLICATION_JSON));
            entity = Json.text(entity);
        }
        answers.keep(key, new Answer(response.getStatus(), headers, (String) entity));
    }

    /** One character for each byte. */
    private static String peekAtBody(ContainerRequestContext request) throws IOException {
        InputStream body = request.getEntityStream();
        byte[] start = body.readNBytes(LARGEST_BODY + 1);
        request.setEntityStream(new SequenceInputStream(new ByteArrayInputStream(start), body));
        return new String(start, StandardCharsets.ISO_8859_1);
    }

    private static Response responseOf(Answer answer) {
        var response = Response.status(answer.status()).entity(answer.body());
        answer.headers().forEach((name, values) -> values.forEach(value -> response.header(name, value)));
        return response.build();
    }
}
