package org.gradewatch.reporting.delivery.channels;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.utils.DateUtils;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.jspecify.annotations.Nullable;

/** Posts messages as Standard Webhooks. Only a 2xx answer counts, and no redirect is followed. */
public final class Webhooks {
    private static final int CONNECT_TIMEOUT_SECONDS = 5;
    private static final int MOST_HEADERS = 200;
    private static final int LONGEST_HEADER = 16_384;

    private final CloseableHttpClient client;
    private final Duration patience;
    private final Clock clock;

    /** The patience covers a whole attempt, so that a receiver cannot hold on by answering slowly. */
    public Webhooks(Collection<String> allowedHosts, Duration patience, Clock clock) {
        this.clock = clock;
        this.patience = patience;
        var limits = Http1Config.custom().setMaxHeaderCount(MOST_HEADERS).setMaxLineLength(LONGEST_HEADER);
        client = HttpClients.custom()
                .setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create()
                        .setDnsResolver(new AddressRule(allowedHosts))
                        .setConnectionFactory(ManagedHttpClientConnectionFactory.builder()
                                .http1Config(limits.build())
                                .build())
                        .setDefaultConnectionConfig(ConnectionConfig.custom()
                                .setConnectTimeout(CONNECT_TIMEOUT_SECONDS, TimeUnit.SECONDS)
                                .build())
                        // Receivers may share a host, and must not wait for one another.
                        .setMaxConnPerRoute(Integer.MAX_VALUE)
                        .setMaxConnTotal(Integer.MAX_VALUE)
                        .build())
                .setConnectionReuseStrategy((request, response, context) -> false)
                .setUserAgent("Gradewatch")
                .disableRedirectHandling()
                .disableAutomaticRetries()
                .disableCookieManagement()
                .disableContentCompression()
                .build();
    }

    public SendOutcome post(URI url, WebhookSecret secret, String messageId, String json) {
        long now = clock.instant().getEpochSecond();
        var request = new HttpPost(url);
        request.setHeader("webhook-id", messageId);
        request.setHeader("webhook-timestamp", now);
        request.setHeader("webhook-signature", secret.signature(messageId, now, json));
        request.setEntity(
                new ByteArrayEntity(json.getBytes(StandardCharsets.UTF_8), ContentType.create("application/json")));
        CompletableFuture.delayedExecutor(patience.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(request::cancel);
        try {
            return outcomeOf(client.executeOpen(null, request, null));
        } catch (IOException e) {
            return SendOutcome.failed(
                    request.isCancelled() ? "No answer within " + patience.toSeconds() + " s." : cause(e, url));
        } finally {
            request.cancel(); // closes the connection without reading a body that may never end
        }
    }

    private SendOutcome outcomeOf(HttpResponse response) {
        int status = response.getCode();
        boolean delivered = status / 100 == 2;
        String detail = "The receiver answered " + status + (status / 100 == 3 ? "; redirects are not followed." : ".");
        return new SendOutcome(
                delivered,
                status,
                detail,
                delivered ? Duration.ZERO : retryAfter(response.getFirstHeader(HttpHeaders.RETRY_AFTER)));
    }

    /** Seconds or a date (RFC 9110, 10.2.3). */
    private Duration retryAfter(@Nullable Header header) {
        String value = header == null ? "" : header.getValue().strip();
        if (value.matches("[0-9]{1,15}")) {
            return Duration.ofSeconds(Long.parseLong(value));
        }
        Instant date = DateUtils.parseStandardDate(value);
        Instant now = clock.instant();
        return date == null || date.isBefore(now) ? Duration.ZERO : Duration.between(now, date);
    }

    private static String cause(IOException failure, URI url) {
        if (failure instanceof AddressRule.Refused) {
            return String.valueOf(failure.getMessage());
        } else if (failure instanceof UnknownHostException) {
            return "There is no host named " + url.getHost() + ".";
        } else if (failure instanceof ConnectException) {
            return "Nothing took the connection at " + url.getRawAuthority() + ".";
        }
        return "The connection failed: " + failure.getMessage();
    }
}
