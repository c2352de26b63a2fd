package org.gradewatch.system.releases;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;

/** Stands in for a system, for the commands that print from its answers. {@link RoutesIT} guards the real ones. */
final class MockServer implements AutoCloseable {
    private static final String TOKEN = """
            {"id": "1", "state": "revoked", "name": "rig", "role": "rig", "samples": ["one"], "series": ["one"],
             "issued_by": "admin", "issued_at": "2020-01-01T00:00:00Z", "expires_at": "2021-01-01T00:00:00Z",
             "revoked_by": "admin", "revoked_at": "2020-06-01T00:00:00Z", "token": "made-up"}""";
    private static final String USERS = """
            {"items": [{"name": "mill-desk", "state": "active", "roles": ["mill"], "mills": ["M1"],
             "email": "desk@example.org", "disabled": false, "single_sign_on": false, "created_by": "admin",
             "created_at": "2020-01-01T00:00:00Z", "signed_in_at": "2020-06-01T00:00:00Z"}]}""";
    private static final String SERIES = """
            {"name": "one", "grade": "No.2", "size": "2x4", "test": "bending", "pieces": 360,
             "open_sample": "one.1", "open_count": 0, "closed_samples": 0}""";
    private static final String RECEIPT = """
            {"accepted": 1, "duplicates": 0, "rejected_count": 0,
             "rejected": [{"row": 2, "field": "mor_psi", "message": "made-up"}]}""";

    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);

    MockServer() throws IOException {
        server.createContext("/api/v1/samples/one/specimens", exchange -> answer(exchange, RECEIPT));
        server.createContext("/api/v1/series/one/specimens", exchange -> answer(exchange, RECEIPT));
        server.createContext("/api/v1/series/one", exchange -> answer(exchange, SERIES));
        server.createContext("/api/v1/users", exchange -> answer(exchange, USERS));
        server.createContext("/api/v1/services/", exchange -> answer(exchange, "{\"queued\": 1}"));
        server.createContext(
                "/api/v1/tokens",
                exchange -> answer(
                        exchange, exchange.getRequestMethod().equals("GET") ? "{\"items\": [" + TOKEN + "]}" : TOKEN));
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private static void answer(HttpExchange exchange, String json) throws IOException {
        try (exchange) {
            exchange.getRequestBody().readAllBytes();
            byte[] body = json.getBytes(UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
