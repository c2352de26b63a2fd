package org.gradewatch.harness.service;

import static java.util.Map.entry;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.gradewatch.cli.stack.Credentials;
import org.gradewatch.cli.stack.DataFolder;
import org.gradewatch.cli.stack.Folders;
import org.gradewatch.cli.stack.Ports;
import org.gradewatch.cli.stack.kafka.EmbeddedKafka;
import org.gradewatch.cli.stack.postgres.EmbeddedPostgres;
import org.gradewatch.cli.stack.postgres.Login;
import org.gradewatch.cli.stack.processes.Supervisor;
import org.gradewatch.harness.EventTopics;
import org.gradewatch.harness.simulated.PlayedProvider;
import org.gradewatch.tokens.TokenSigner;
import org.jspecify.annotations.Nullable;

/** Starts the PostgreSQL and Kafka of {@code gradewatch up}, once for all of a module's tests. */
public final class Servers implements QuarkusTestResourceLifecycleManager {
    private static @Nullable RunningService running;

    private @Nullable Supervisor supervisor;

    static RunningService running() {
        return Objects.requireNonNull(running, "Give the test @QuarkusTest and @QuarkusTestResource(Servers.class).");
    }

    @Override
    public Map<String, String> start() {
        var folder = new DataFolder(Path.of("target/servers"));
        try {
            Folders.delete(folder.root());
            Credentials.ensure(folder);
            supervisor = new Supervisor(
                    Folders.createPrivate(folder.run()), Folders.createPrivate(folder.logs()), line -> {});
            String kafka = EmbeddedKafka.start(supervisor, folder.kafka(), 1, true);
            Login database = EmbeddedPostgres.start(supervisor, folder);
            var service = new RunningService(
                    freeUrl(),
                    kafka,
                    Ports.free(),
                    freeUrl(),
                    database,
                    TokenSigner.from(folder.privateKey(), Clock.systemUTC()),
                    new EventTopics(kafka));
            running = service;
            Map<String, String> settings = new HashMap<>(settings(service, folder));
            settings.putAll(PlayedProvider.SETTINGS);
            return settings;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Under the names that an operator uses. Nothing listens where the other services would be. */
    private static Map<String, String> settings(RunningService service, DataFolder folder) throws IOException {
        String nobody = freeUrl().toString();
        return Map.ofEntries(
                entry("quarkus.http.test-host", Ports.LOOPBACK),
                entry("quarkus.http.test-port", String.valueOf(service.url().getPort())),
                // In tests Quarkus would put a key of its own making here, and prefer it to the file.
                entry("mp.jwt.verify.publickey", Credentials.read(folder.publicKey())),
                entry("GRADEWATCH_DB_URL", service.database().url()),
                entry("GRADEWATCH_DB_USER", service.database().user()),
                entry("GRADEWATCH_DB_PASSWORD", service.database().password()),
                entry("GRADEWATCH_KAFKA", service.kafka()),
                entry("GRADEWATCH_PUBLIC_KEY", folder.publicKey().toString()),
                entry("GRADEWATCH_PRIVATE_KEY", folder.privateKey().toString()),
                entry("GRADEWATCH_PUBLIC_URL", service.url().toString()),
                entry("GRADEWATCH_SSO_ISSUER", service.provider().toString()),
                entry("GRADEWATCH_INGEST_URL", nobody),
                entry("GRADEWATCH_DERIVATION_URL", nobody),
                entry("GRADEWATCH_MONITORING_URL", nobody),
                entry("GRADEWATCH_WEBHOOK_ALLOWED_HOSTS", Ports.LOOPBACK),
                entry("GRADEWATCH_SMTP_HOST", Ports.LOOPBACK),
                entry("GRADEWATCH_SMTP_PORT", String.valueOf(service.smtpPort())),
                entry("GRADEWATCH_SMTP_START_TLS", "DISABLED"));
    }

    private static URI freeUrl() {
        return URI.create("http://" + Ports.LOOPBACK + ":" + Ports.free());
    }

    @Override
    public void stop() {
        if (running != null) {
            running.events().close();
        }
        try {
            if (supervisor != null) {
                supervisor.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
