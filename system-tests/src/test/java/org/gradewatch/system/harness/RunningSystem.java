package org.gradewatch.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.gradewatch.cli.stack.Addresses;
import org.gradewatch.cli.stack.DataFolder;
import org.gradewatch.cli.stack.Folders;
import org.gradewatch.cli.stack.Ports;
import org.gradewatch.cli.stack.Stack;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.cli.stack.StackSettings;
import org.gradewatch.cli.stack.postgres.EmbeddedPostgres;
import org.gradewatch.cli.stack.postgres.Login;
import org.gradewatch.harness.Checkout;
import org.gradewatch.harness.SystemUnderTest;
import org.gradewatch.harness.Unique;
import org.gradewatch.harness.simulated.PlayedProvider;
import org.gradewatch.tokens.Grant;
import org.gradewatch.tokens.TokenSigner;
import org.jspecify.annotations.Nullable;

/** The packaged services with real Kafka and PostgreSQL, as a test sees them. */
public final class RunningSystem implements SystemUnderTest, AutoCloseable {
    /** The identity provider that the shared system trusts. Nothing listens there until a test does. */
    public static final URI PROVIDER = URI.create("http://" + Ports.LOOPBACK + ":" + Ports.free() + "/realms/agency");

    private static final int SMTP_PORT = Integer.getInteger("gradewatch.smtp-port", Ports.free());
    private static @Nullable CompletableFuture<RunningSystem> shared;

    private final DataFolder folder;
    private final Runnable stop;
    private final Addresses addresses;
    private final TokenSigner signer;
    private final Login superuser;

    private RunningSystem(DataFolder folder, @Nullable Login superuser, Runnable stop) {
        this.folder = folder;
        this.stop = stop;
        try {
            addresses = folder.addresses();
            signer = TokenSigner.from(folder.privateKey(), Clock.systemUTC());
            this.superuser = superuser != null ? superuser : EmbeddedPostgres.superuser(addresses.postgres(), folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        LogsOnFailure.watch(folder.logs());
    }

    /** The one system of this JVM. It is started on first use, and a failed start is not tried again. */
    public static synchronized RunningSystem shared() {
        if (shared == null) {
            shared = CompletableFuture.supplyAsync(RunningSystem::startShared, Runnable::run);
        }
        return shared.join();
    }

    private static RunningSystem startShared() {
        String running = System.getProperty("gradewatch.running");
        if (running != null) {
            return attachTo(Path.of(running));
        }
        StackSettings settings =
                settings(emptyFolder("shared")).environment("GRADEWATCH_SSO_ISSUER", PROVIDER.toString());
        PlayedProvider.SETTINGS.forEach(settings::environment);
        return start(settings, Containers.areAskedFor() ? Containers.startFor(settings) : null);
    }

    /** A system that something else started on this data folder, and will stop. */
    public static RunningSystem attachTo(Path dataFolder) {
        return new RunningSystem(new DataFolder(dataFolder), null, () -> {});
    }

    public static RunningSystem start(StackSettings settings) {
        return start(settings, null);
    }

    private static RunningSystem start(StackSettings settings, @Nullable Login superuser) {
        Stack stack = Stack.start(settings.home(Checkout.root()), line -> {
            if (!line.startsWith(" ") && !line.startsWith("Starting")) {
                System.err.println(line);
            }
        });
        return new RunningSystem(stack.folder(), superuser, stack::close);
    }

    /** Settings for a system on a folder that is deleted afterwards. */
    public static StackSettings settings() {
        return settings(emptyFolder(Unique.name("system"))).scratch();
    }

    public static StackSettings settings(Path dataFolder) {
        return new StackSettings(dataFolder)
                .port(0)
                .quickStart()
                .allowWebhookHost(Ports.LOOPBACK)
                .allowWebhookHost("localhost")
                .environment("GRADEWATCH_SMTP_HOST", Ports.LOOPBACK)
                .environment("GRADEWATCH_SMTP_PORT", String.valueOf(SMTP_PORT))
                .environment("GRADEWATCH_SMTP_FROM", "gradewatch@example.org")
                .environment("GRADEWATCH_SMTP_START_TLS", "DISABLED");
    }

    /** A path for a data folder, cleared of what an earlier run left there. */
    public static Path emptyFolder(String name) {
        try {
            Path path = Checkout.systems().resolve(name);
            Folders.delete(path);
            return path;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public URI url() {
        return addresses.url();
    }

    public URI urlOf(StackService service) {
        return instances().get(service.id());
    }

    /** Every service process, by name. */
    public Map<String, URI> instances() {
        return addresses.instances();
    }

    @Override
    public String kafka() {
        return addresses.kafka();
    }

    @Override
    public int smtpPort() {
        return SMTP_PORT;
    }

    public DataFolder folder() {
        return folder;
    }

    public Login superuser() {
        return superuser;
    }

    public Connection connect(StackService service) throws SQLException {
        return superuser.inDatabase(service.database()).connect();
    }

    @Override
    public String token(Grant grant) {
        return signer.sign(grant).token();
    }

    @Override
    public void close() {
        stop.run();
    }
}
