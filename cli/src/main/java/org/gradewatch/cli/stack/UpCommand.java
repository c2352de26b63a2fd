package org.gradewatch.cli.stack;

import java.io.PrintWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.gradewatch.cli.stack.postgres.Login;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "up", description = "Runs Kafka, PostgreSQL and the four services until stopped.")
public final class UpCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private DataOption data;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port for pages and the API; 0 takes a free one. Default: ${DEFAULT-VALUE}.")
    private int port = StackSettings.DEFAULT_PORT;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Default: ${DEFAULT-VALUE}, this machine only.")
    private String host = Ports.LOOPBACK;

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            description = "The address that users type, when a proxy stands in front.")
    private @Nullable URI publicUrl;

    @Option(
            names = "--allow-webhook-host",
            paramLabel = "HOST",
            description = "Lets webhooks reach this private or loopback host. May be repeated.")
    private List<String> webhookHosts = new ArrayList<>();

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "Uses this Kafka instead of starting one.")
    private @Nullable String kafka;

    @Option(
            names = "--postgres",
            paramLabel = "JDBC_URL",
            description =
                    "Uses this PostgreSQL instead of starting one, as GRADEWATCH_DB_USER with GRADEWATCH_DB_PASSWORD.")
    private @Nullable String postgres;

    @Override
    public void run() {
        PrintWriter err = command.commandLine().getErr();
        StackSettings settings = settings();
        if (!host.equals(Ports.LOOPBACK)) {
            err.println("Listening on " + host + " without TLS. Tokens are safe only behind a proxy that adds it.");
        }
        try (Stack stack = Stack.start(settings, err::println)) {
            stack.welcome().toOwnSystem().forEach(command.commandLine().getOut()::println);
            stack.awaitStop();
        }
    }

    private StackSettings settings() {
        if (port < 0 || port > 65_535) {
            throw new InvalidInputException("--port", port + " is not a port: use 0 to 65535");
        }
        if (publicUrl != null && !publicUrl.toString().matches("https?://[^/]+/?")) {
            throw new InvalidInputException(
                    "--public-url", "give a scheme and a host, as in https://gradewatch.example.org");
        }
        var settings = new StackSettings(data.folder().root())
                .host(host)
                .port(port)
                .publicUrl(publicUrl)
                .existingKafka(kafka)
                .existingPostgres(postgres == null ? null : existingLogin(postgres));
        webhookHosts.forEach(settings::allowWebhookHost);
        return settings;
    }

    private static Login existingLogin(String url) {
        if (!Login.isUrl(url)) {
            throw new InvalidInputException(
                    "--postgres", "give a JDBC URL, as in jdbc:postgresql://localhost:5432/postgres");
        }
        String user = System.getenv("GRADEWATCH_DB_USER");
        String password = System.getenv("GRADEWATCH_DB_PASSWORD");
        if (user == null || password == null) {
            throw new InvalidInputException(
                    "--postgres", "set GRADEWATCH_DB_USER and GRADEWATCH_DB_PASSWORD in the environment");
        }
        return new Login(url, user, password);
    }
}
