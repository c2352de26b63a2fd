package org.gradewatch.cli.stack;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.gradewatch.cli.CommandFailure;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.cli.stack.kafka.EmbeddedKafka;
import org.gradewatch.cli.stack.kafka.KafkaProbe;
import org.gradewatch.cli.stack.postgres.Databases;
import org.gradewatch.cli.stack.postgres.EmbeddedPostgres;
import org.gradewatch.cli.stack.processes.Supervisor;
import org.gradewatch.standards.working.InvalidInputException;

/** Kafka, PostgreSQL and the services, running as child processes until closed. */
public final class Stack implements AutoCloseable {
    private final StackSettings settings;
    private final DataFolder folder;
    private final Consumer<String> progress;
    private final FileChannel lock;
    private final Supervisor supervisor;
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private URI url = URI.create("");
    private String adminToken = "";

    private Stack(StackSettings settings, Consumer<String> progress) throws IOException {
        this.settings = settings;
        this.progress = progress;
        folder = settings.folder;
        lock = folder.tryLock()
                .orElseThrow(() -> new CommandFailure("Another Gradewatch is using " + folder.root()
                        + ". Stop it, or choose another folder with --data."));
        supervisor = new Supervisor(folder.run(), Folders.createPrivate(folder.logs()), progress);
    }

    /** Returns once every part is ready. If one cannot start, the others are stopped. */
    public static Stack start(StackSettings settings, Consumer<String> progress) {
        try {
            var stack = new Stack(settings, progress);
            Runtime.getRuntime().addShutdownHook(new Thread(stack::close, "stop-stack"));
            try {
                stack.launch();
            } catch (IOException | RuntimeException e) {
                stack.close();
                throw e;
            }
            return stack;
        } catch (IOException e) {
            throw new CommandFailure("Cannot start on " + settings.folder.root() + ": " + e, e);
        }
    }

    private void launch() throws IOException {
        long began = System.nanoTime();
        folder.withdrawAddresses();
        supervisor.stopLeftovers();
        var services = new ServiceProcesses(settings);
        Credentials.ensure(folder);
        adminToken = Credentials.read(folder.adminTokenFile());
        if (settings.kafka == null && EmbeddedKafka.isNew(folder.kafka()) && hasEarlierData()) {
            Files.writeString(folder.replayMarker(), "");
        }

        progress.accept("Starting Kafka and PostgreSQL");
        String kafka = settings.kafka != null
                ? KafkaProbe.require(settings.kafka)
                : EmbeddedKafka.start(supervisor, folder.kafka(), settings.brokers, settings.quickStart);
        Databases databases = settings.postgres != null
                ? Databases.sharingLogin(settings.postgres)
                : Databases.withOwnRoles(EmbeddedPostgres.start(supervisor, folder));
        databases.createMissing();
        supervisor.awaitReady();

        progress.accept("Starting the services");
        Addresses addresses = services.start(supervisor, kafka, databases);
        supervisor.awaitReady();
        url = addresses.url();
        replayIfNeeded();
        folder.announce(addresses);
        progress.accept(String.format(Locale.ROOT, "Ready in %.0f s", (System.nanoTime() - began) / 1e9));
    }

    private boolean hasEarlierData() {
        return settings.postgres != null || Files.exists(folder.postgres());
    }

    private void replayIfNeeded() throws IOException {
        if (!Files.exists(folder.replayMarker())) {
            return;
        }
        progress.accept("Kafka's data is new, so the services publish their stored events again");
        try {
            var api = new ApiClient(url, adminToken);
            for (StackService service : StackService.values()) {
                service.replay(api);
            }
            Files.delete(folder.replayMarker());
        } catch (CommandFailure | InvalidInputException e) {
            progress.accept(
                    "The replay failed, and results may lag until you run gradewatch replay. " + e.getMessage());
        }
    }

    public URI url() {
        return url;
    }

    public String adminToken() {
        return adminToken;
    }

    public DataFolder folder() {
        return folder;
    }

    public Welcome welcome() {
        return new Welcome(
                settings.publicUrl != null ? settings.publicUrl : url,
                new ApiClient(url, adminToken),
                folder.adminTokenFile());
    }

    public void awaitStop() {
        stopped.join();
    }

    @Override
    public synchronized void close() {
        if (stopped.isDone()) {
            return;
        }
        try (lock) {
            supervisor.close();
            folder.withdrawAddresses();
            if (settings.scratch) {
                Folders.delete(folder.root());
            }
        } catch (IOException e) {
            progress.accept("Could not tidy " + folder.root() + ": " + e);
        } finally {
            stopped.complete(true);
        }
    }
}
