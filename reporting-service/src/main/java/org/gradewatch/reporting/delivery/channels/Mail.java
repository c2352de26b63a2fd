package org.gradewatch.reporting.delivery.channels;

import io.vertx.core.Vertx;
import io.vertx.ext.mail.LoginOption;
import io.vertx.ext.mail.MailClient;
import io.vertx.ext.mail.MailConfig;
import io.vertx.ext.mail.MailMessage;
import io.vertx.ext.mail.StartTLSOptions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.ReportingSettings;
import org.jspecify.annotations.Nullable;

/** Hands plain-text messages to the mail server. */
@Singleton
public class Mail {
    public static final String NO_SERVER =
            "No mail server is set up, so e-mail waits. An administrator sets GRADEWATCH_SMTP_HOST.";

    /** The port on which TLS starts before the first word (RFC 8314). */
    private static final int IMPLICIT_TLS_PORT = 465;

    private static final Pattern ADDRESS =
            Pattern.compile("[\\w.!#$%&'*+/=?^`{|}~-]{1,64}@[A-Za-z0-9]([A-Za-z0-9.-]{0,251}[A-Za-z0-9])?");

    private static final int SILENCE_TIMEOUT_SECONDS = 30;
    private static final int PATIENCE_SECONDS = 45;

    private final Vertx vertx;
    private final @Nullable MailConfig server;
    private final String from;
    private final String ownHost;

    Mail(Vertx vertx, ReportingSettings settings) {
        ReportingSettings.Smtp smtp = settings.smtp();
        from = smtp.from();
        ownHost = settings.publicUrl().getHost();
        this.vertx = vertx;
        server = smtp.host().map(host -> config(host, smtp, ownHost)).orElse(null);
    }

    public static String requireAddress(String text) {
        if (!ADDRESS.matcher(text.strip()).matches()) {
            throw Problem.invalid("email", "Give one e-mail address, such as quality@example.org, with no name.");
        }
        return text.strip();
    }

    public boolean isSetUp() {
        return server != null;
    }

    /** The id stays the same over retries, so that a mailbox can tell a repeat. */
    public SendOutcome send(String to, String id, String subject, String text) throws InterruptedException {
        if (server == null) {
            return SendOutcome.failed(NO_SERVER);
        }
        var message = new MailMessage()
                .setFrom(from)
                .setTo(to)
                .setSubject(subject.replaceAll("[\\p{Cntrl}\\v]+", " "))
                .setText(text)
                .addHeader("Message-ID", "<" + id + "@" + ownHost + ">")
                .addHeader("Auto-Submitted", "auto-generated");
        // A client of its own, used on one event loop, so that no send waits on another's closing connection.
        MailClient client = MailClient.create(vertx, server);
        var sent = new CompletableFuture<Object>();
        vertx.runOnContext(
                start -> client.sendMail(message).onSuccess(sent::complete).onFailure(sent::completeExceptionally));
        try {
            sent.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
            return new SendOutcome(true, null, "The mail server took the message.", Duration.ZERO);
        } catch (ExecutionException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            return SendOutcome.failed("The mail server did not take the message: " + cause.getMessage());
        } catch (TimeoutException e) {
            return SendOutcome.failed("The mail server did not answer within " + PATIENCE_SECONDS + " s.");
        } finally {
            client.close();
        }
    }

    private static MailConfig config(String host, ReportingSettings.Smtp smtp, String ownHost) {
        boolean implicitTls = smtp.port() == IMPLICIT_TLS_PORT;
        // A password is never sent in the clear unless the settings say so.
        StartTLSOptions usual = implicitTls
                ? StartTLSOptions.DISABLED
                : smtp.user().isPresent() ? StartTLSOptions.REQUIRED : StartTLSOptions.OPTIONAL;
        return new MailConfig(host, smtp.port())
                .setSsl(implicitTls)
                .setStarttls(smtp.startTls().orElse(usual))
                .setHostnameVerificationAlgorithm("HTTPS")
                .setLogin(smtp.user().isPresent() ? LoginOption.REQUIRED : LoginOption.DISABLED)
                .setUsername(smtp.user().orElse(null))
                .setPassword(smtp.password().orElse(null))
                .setOwnHostname(ownHost)
                .setUserAgent("Gradewatch")
                .setKeepAlive(false)
                .setIdleTimeout(SILENCE_TIMEOUT_SECONDS);
    }
}
