package org.gradewatch.reporting.delivery.channels;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import io.vertx.core.net.NetSocket;
import io.vertx.core.parsetools.RecordParser;
import io.vertx.ext.mail.StartTLSOptions;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.gradewatch.reporting.TestSettings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Against a server on loopback that offers a login but no TLS, and knows no recipient. */
class MailTest {
    private final Vertx vertx = Vertx.vertx();
    private final List<String> heard = new CopyOnWriteArrayList<>();

    @AfterEach
    void stop() {
        vertx.close();
    }

    @Test
    void aPasswordIsNotSentWithoutTls() throws Exception {
        SendOutcome outcome = send(Optional.empty());

        assertThat(outcome.delivered()).isFalse();
        assertThat(outcome.detail()).contains("STARTTLS");
        assertThat(heard).isNotEmpty().noneMatch(line -> line.startsWith("AUTH"));
    }

    @Test
    void withTlsSwitchedOffItLogsInAndARefusalIsQuoted() throws Exception {
        SendOutcome outcome = send(Optional.of(StartTLSOptions.DISABLED));

        assertThat(heard)
                .contains("AUTH PLAIN "
                        + Base64.getEncoder().encodeToString("\0desk\0knots".getBytes(StandardCharsets.UTF_8)));
        assertThat(outcome.delivered()).isFalse();
        assertThat(outcome.detail()).contains("550 No such mailbox");
    }

    private SendOutcome send(Optional<StartTLSOptions> startTls) throws Exception {
        int port = vertx.createNetServer()
                .connectHandler(this::serve)
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .get()
                .actualPort();
        var settings = TestSettings.mailingAs("desk", "knots", port, startTls);
        return new Mail(vertx, settings).send("quality@example.org", "1", "Subject", "Text");
    }

    private void serve(NetSocket client) {
        RecordParser.newDelimited("\r\n", client).handler(line -> {
            heard.add(line.toString());
            client.write(
                    switch (line.toString().split(" ")[0]) {
                        case "EHLO" -> "250-localhost\r\n250 AUTH PLAIN\r\n";
                        case "AUTH" -> "235 Welcome\r\n";
                        case "RCPT" -> "550 No such mailbox\r\n";
                        default -> "250 OK\r\n";
                    });
        });
        client.write("220 localhost ESMTP\r\n");
    }
}
