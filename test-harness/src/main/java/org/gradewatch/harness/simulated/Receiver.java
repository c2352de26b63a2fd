package org.gradewatch.harness.simulated;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.gradewatch.events.Json;
import org.gradewatch.harness.Waiting;

/** An agency's webhook receiver, on loopback. */
public final class Receiver implements AutoCloseable {
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private final BiFunction<Integer, Integer, Reply> script;

    /** One request, as it arrived. */
    public record Call(Instant at, String path, HttpHeaders headers, String body) {
        public String id() {
            return headers.firstValue("webhook-id").orElseThrow();
        }

        /** The body, once the Standard Webhooks project's own library has accepted its signature. */
        public JsonNode verifiedWith(String secret) throws WebhookVerificationException {
            try {
                new Webhook(secret).verify(body, headers);
            } catch (WebhookVerificationException refused) {
                throw refused;
            } catch (Exception unusableSecret) {
                throw new AssertionError(unusableSecret);
            }
            return Json.read(body, JsonNode.class);
        }
    }

    /** An answer, given once the latch is open. */
    public record Reply(int status, Map<String, String> headers, CountDownLatch when) {
        public static Reply of(int status) {
            return new Reply(status, Map.of(), new CountDownLatch(0));
        }

        public Reply with(String header, String value) {
            return new Reply(status, Map.of(header, value), when);
        }

        public Reply after(CountDownLatch latch) {
            return new Reply(status, headers, latch);
        }
    }

    /** The script gives the reply to each call, counted from 1. */
    public Receiver(IntFunction<Reply> script) throws IOException {
        this((call, attempt) -> script.apply(call));
    }

    /** The script is also told which attempt at its message a call is. */
    private Receiver(BiFunction<Integer, Integer, Reply> script) throws IOException {
        this.script = script;
        server.setExecutor(threads);
        server.createContext("/", this::answer);
        server.start();
    }

    public static Receiver accepting() throws IOException {
        return new Receiver(call -> Reply.of(204));
    }

    public static Receiver refusingEachMessageOnce() throws IOException {
        return new Receiver((call, attempt) -> Reply.of(attempt == 1 ? 503 : 204));
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/hooks/lumber";
    }

    public List<Call> calls() {
        return List.copyOf(calls);
    }

    public List<Call> callsWith(String id) {
        return calls.stream().filter(call -> call.id().equals(id)).toList();
    }

    public List<Call> awaitCalls(int count) {
        Waiting.until(count + " webhook calls", () -> calls.size() >= count);
        return calls();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = record(new Call(
                    Instant.now(),
                    exchange.getRequestURI().getPath(),
                    HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true),
                    new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)));
            reply.when().await();
            reply.headers().forEach(exchange.getResponseHeaders()::set);
            exchange.sendResponseHeaders(reply.status(), -1);
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized Reply record(Call call) {
        calls.add(call);
        return script.apply(calls.size(), callsWith(call.id()).size());
    }
}
