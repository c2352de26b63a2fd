package org.gradewatch.reporting.frontdoor;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Ingest is a stand-in that tells what it was sent; derivation drops every connection; monitoring is down. */
@Timeout(60)
class ForwardingTest {
    private static final Vertx VERTX = Vertx.vertx();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final BlockingQueue<String> SEEN_BY_INGEST = new LinkedBlockingQueue<>();
    private static URI door;

    @BeforeAll
    static void start() {
        HttpServer ingest = listen(VERTX.createHttpServer().requestHandler(ForwardingTest::describe));
        HttpServer derivation = listen(VERTX.createHttpServer()
                .requestHandler(request -> request.connection().close()));
        HttpServer monitoring = listen(VERTX.createHttpServer().requestHandler(ForwardingTest::describe));
        Router router = Router.router(VERTX);
        new Forwarding(VERTX, new ServiceAddresses(url(ingest), url(derivation), url(monitoring))).route(router);
        router.route().handler(context -> context.end("reporting"));
        door = url(listen(VERTX.createHttpServer().requestHandler(router)));
        await(monitoring.close());
    }

    @AfterAll
    static void stop() {
        await(VERTX.close());
    }

    @BeforeEach
    void forget() {
        SEEN_BY_INGEST.clear();
    }

    @Test
    void theAddressAndTheTokenGoThroughUnchangedButNotTheCookie() throws Exception {
        var request = to("/api/v1/samples/a%2Fb?map=x%3Dy")
                .header("Authorization", "Bearer t")
                .header("Cookie", "a=b");

        assertThat(send(request).body()).isEqualTo("/api/v1/samples/a%2Fb?map=x%3Dy Bearer t null 0 bytes");
    }

    @Test
    void routesGoToTheServiceThatOwnsThem() throws Exception {
        assertThat(send(to("/api/v1/services/ingest/parked-events")).body()).startsWith("/api/v1/services/ingest");
        assertThat(send(to("/api/v1/services/reporting/parked-events")).body()).isEqualTo("reporting");
        assertThat(send(to("/api/v1/samples-of-mine")).body()).isEqualTo("reporting");
        assertThat(send(to("/samples")).body()).isEqualTo("reporting");
    }

    @Test
    void aBodyOfUnknownLengthArrivesWhole() throws Exception {
        var chunked = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[3_000_000]));

        assertThat(send(to("/api/v1/samples/s/specimens").POST(chunked)).body()).endsWith(" 3000000 bytes");
    }

    @Test
    void aBodyIsPassedOnAsItComesAndOneThatBreaksOffIsNeverCompleted() throws Exception {
        try (var rig = new Socket(door.getHost(), door.getPort())) {
            write(rig, "POST /api/v1/samples/s/specimens HTTP/1.1\r\nHost: door\r\nTransfer-Encoding: chunked\r\n\r\n");
            write(rig, "5\r\n1,520\r\n");
            assertThat(SEEN_BY_INGEST.take()).isEqualTo("first bytes");
        }
        assertThat(SEEN_BY_INGEST.take()).isEqualTo("broken off");
    }

    @Test
    void aBodyOverTheLimitIsRefusedBeforeItIsRead() throws Exception {
        try (var rig = new Socket(door.getHost(), door.getPort())) {
            write(rig, "POST /api/v1/samples/s/specimens HTTP/1.1\r\nHost: door\r\nContent-Length: 268435457\r\n\r\n");

            assertThat(new String(rig.getInputStream().readNBytes(12), US_ASCII))
                    .isEqualTo("HTTP/1.1 413");
        }
    }

    @Test
    void aServiceThatIsDownOrDiesIsNamedInA503() throws Exception {
        var body = BodyPublishers.ofByteArray(new byte[3_000_000]);
        HttpResponse<String> down = send(to("/api/v1/programs/p").PUT(body));
        HttpResponse<String> died = send(to("/api/v1/studies/s").PUT(body));

        assertThat(down.body()).contains("The monitoring service is not answering");
        assertThat(died.body()).contains("The derivation service is not answering");
        assertThat(down.statusCode()).isEqualTo(died.statusCode()).isEqualTo(503);
        assertThat(down.headers().firstValueAsLong("Retry-After")).isPresent();
        assertThat(down.headers().firstValue("Content-Type")).contains("application/problem+json");
    }

    private static void describe(HttpServerRequest request) {
        var bytes = new AtomicLong();
        request.handler(part -> {
            if (bytes.getAndAdd(part.length()) == 0) {
                SEEN_BY_INGEST.add("first bytes");
            }
        });
        request.exceptionHandler(failure -> SEEN_BY_INGEST.add("broken off"));
        request.endHandler(end -> {
            SEEN_BY_INGEST.add("whole");
            request.response()
                    .end("%s %s %s %d bytes"
                            .formatted(
                                    request.uri(),
                                    request.getHeader("Authorization"),
                                    request.getHeader("Cookie"),
                                    bytes.get()));
        });
    }

    private static void write(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(US_ASCII));
    }

    private static HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(door.resolve(path));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private static HttpServer listen(HttpServer server) {
        return await(server.listen(0, "127.0.0.1"));
    }

    private static URI url(HttpServer server) {
        return URI.create("http://127.0.0.1:" + server.actualPort());
    }

    private static <T> T await(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}
