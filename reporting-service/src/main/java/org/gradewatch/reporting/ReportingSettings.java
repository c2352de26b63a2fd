package org.gradewatch.reporting;

import io.smallrye.config.ConfigMapping;
import io.vertx.ext.mail.StartTLSOptions;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** This service's own settings; application.properties ties each to its environment variable. */
@ConfigMapping(prefix = "reporting")
public interface ReportingSettings {
    URI ingestUrl();

    URI derivationUrl();

    URI monitoringUrl();

    /** Where users reach this service: the start of every link in an alert. */
    URI publicUrl();

    /** Absent where an outside provider issues the tokens. */
    Optional<Path> privateKey();

    /** How many reverse proxies stand in front, each adding to X-Forwarded-For. */
    int proxies();

    /** Hosts that may receive webhooks although their address is not public. */
    Optional<List<String>> webhookAllowedHosts();

    Smtp smtp();

    /** The mail server. With no host, no e-mail can be sent. */
    interface Smtp {
        Optional<String> host();

        int port();

        String from();

        Optional<String> user();

        Optional<String> password();

        Optional<StartTLSOptions> startTls();
    }
}
