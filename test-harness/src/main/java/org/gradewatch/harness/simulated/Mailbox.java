package org.gradewatch.harness.simulated;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gradewatch.harness.SystemUnderTest;
import org.gradewatch.harness.Waiting;

/** A real mail server on loopback, at the port to which the system sends. Mailboxes that are open at once share it. */
public final class Mailbox implements AutoCloseable {
    private static final List<Mailbox> OPEN = new ArrayList<>();

    private final GreenMail server;

    public Mailbox(SystemUnderTest system) {
        synchronized (OPEN) {
            server = OPEN.isEmpty() ? start(system.smtpPort()) : OPEN.get(0).server;
            OPEN.add(this);
        }
    }

    private static GreenMail start(int port) {
        var setup = new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
        setup.setServerStartupTimeout(Waiting.LIMIT.toMillis());
        var server = new GreenMail(setup);
        server.start();
        return server;
    }

    /** The first message to this address that holds these words. */
    public MimeMessage await(String address, String words) {
        return Waiting.patiently()
                .alias("a message to " + address + " with " + words)
                .until(() -> find(address, words), Optional::isPresent)
                .orElseThrow();
    }

    private Optional<MimeMessage> find(String address, String words) throws IOException, MessagingException {
        for (MimeMessage message : server.findReceivedMessages(
                        user -> user.getEmail().equals(address), any -> true)
                .toList()) {
            if (message.getContent().toString().contains(words)) {
                return Optional.of(message);
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        synchronized (OPEN) {
            if (OPEN.remove(this) && OPEN.isEmpty()) {
                server.stop();
            }
        }
    }
}
