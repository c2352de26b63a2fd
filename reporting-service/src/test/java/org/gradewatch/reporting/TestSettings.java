package org.gradewatch.reporting;

import io.vertx.ext.mail.StartTLSOptions;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The service's settings, with no server. */
public record TestSettings(
        URI ingestUrl,
        URI derivationUrl,
        URI monitoringUrl,
        URI publicUrl,
        Optional<Path> privateKey,
        Optional<List<String>> webhookAllowedHosts,
        Smtp smtp)
        implements ReportingSettings {
    @Override
    public int proxies() {
        return 0;
    }

    private static final URI LOOPBACK = URI.create("http://127.0.0.1");
    private static final String SENDER = "gradewatch@example.org";

    private record MailServer(
            Optional<String> host,
            int port,
            String from,
            Optional<String> user,
            Optional<String> password,
            Optional<StartTLSOptions> startTls)
            implements Smtp {}

    private TestSettings(URI publicUrl, Smtp smtp) {
        this(LOOPBACK, LOOPBACK, LOOPBACK, publicUrl, Optional.empty(), Optional.empty(), smtp);
    }

    public static TestSettings reachedAt(String publicUrl) {
        return new TestSettings(
                URI.create(publicUrl),
                new MailServer(Optional.empty(), 0, SENDER, Optional.empty(), Optional.empty(), Optional.empty()));
    }

    public static TestSettings mailingAs(String user, String password, int port, Optional<StartTLSOptions> startTls) {
        return new TestSettings(
                LOOPBACK,
                new MailServer(
                        Optional.of(LOOPBACK.getHost()),
                        port,
                        SENDER,
                        Optional.of(user),
                        Optional.of(password),
                        startTls));
    }
}
