package org.gradewatch.reporting.delivery.channels;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WebhooksTest {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final List<String> LOOPBACK = List.of("127.0.0.1");

    private final HttpServer receiver = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    private final AtomicInteger calls = new AtomicInteger();

    WebhooksTest() throws IOException {
        receiver.start();
    }

    @AfterEach
    void stop() {
        receiver.stop(0);
    }

    @Test
    void loopbackIsNotConnectedToByAddressOrByNameUnlessAllowed() {
        answer(exchange -> exchange.sendResponseHeaders(204, -1));
        var strict = new Webhooks(List.of(), PATIENCE, Clock.systemUTC());

        assertThat(post(strict, "127.0.0.1").detail()).startsWith("Not sent: 127.0.0.1 has a private");
        assertThat(post(strict, "localhost").detail()).startsWith("Not sent: localhost has a private");
        assertThat(calls).hasValue(0);

        assertThat(post(new Webhooks(LOOPBACK, PATIENCE, Clock.systemUTC()), "127.0.0.1")
                        .delivered())
                .isTrue();
        assertThat(calls).hasValue(1);
    }

    @Test
    void retryAfterMayBeADate() {
        String inAnHour = DateTimeFormatter.ofPattern("EEE, dd MMM uuuu HH:mm:ss 'GMT'", Locale.US)
                .format(ZonedDateTime.now(ZoneOffset.UTC).plusHours(1));
        answer(exchange -> {
            exchange.getResponseHeaders().set("Retry-After", inAnHour);
            exchange.sendResponseHeaders(503, -1);
        });

        SendOutcome outcome = post(new Webhooks(LOOPBACK, PATIENCE, Clock.systemUTC()), "127.0.0.1");

        assertThat(outcome.delivered()).isFalse();
        assertThat(outcome.retryAfter()).isBetween(Duration.ofMinutes(58), Duration.ofHours(1));
    }

    @Test
    void anAnswerWhoseBodyNeverEndsStillCounts() {
        answer(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            while (true) {
                exchange.getResponseBody().write(new byte[1024]);
            }
        });

        assertThat(post(new Webhooks(LOOPBACK, PATIENCE, Clock.systemUTC()), "127.0.0.1")
                        .delivered())
                .isTrue();
    }

    @Test
    void aSilentReceiverIsGivenUpOn() throws IOException {
        try (var silent = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            URI url = URI.create("http://127.0.0.1:" + silent.getLocalPort());

            SendOutcome outcome = new Webhooks(LOOPBACK, Duration.ofSeconds(1), Clock.systemUTC())
                    .post(url, WebhookSecret.generate(), "id", "{}");

            assertThat(outcome).isEqualTo(SendOutcome.failed("No answer within 1 s."));
        }
    }

    private void answer(HttpHandler handler) {
        receiver.createContext("/", exchange -> {
            try (exchange) {
                calls.incrementAndGet();
                handler.handle(exchange);
            }
        });
    }

    private SendOutcome post(Webhooks webhooks, String host) {
        URI url = URI.create("http://" + host + ":" + receiver.getAddress().getPort() + "/");
        return webhooks.post(url, WebhookSecret.generate(), "id", "{}");
    }
}
