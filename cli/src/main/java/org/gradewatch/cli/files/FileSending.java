package org.gradewatch.cli.files;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.gradewatch.cli.CommandFailure;
import org.gradewatch.cli.client.ApiClient;

/** Sends one file as it is, so that the archive holds what the lab wrote, and shows how far it has got. */
final class FileSending {
    private final Path file;
    private final PrintWriter notes;
    private final AtomicLong sent = new AtomicLong();

    FileSending(Path file, PrintWriter notes) {
        this.file = file;
        this.notes = notes;
    }

    ApiClient.Answer to(ApiClient api, String path) {
        long size = file.toFile().length();
        long start = System.nanoTime();
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        Future<?> ticks = clock.scheduleWithFixedDelay(() -> notes.println(state(size, start)), 2, 3, TimeUnit.SECONDS);
        try {
            var body = BodyPublishers.fromPublisher(BodyPublishers.ofInputStream(this::open), size);
            return api.send("POST", path, "application/octet-stream", body);
        } finally {
            ticks.cancel(false);
            clock.shutdown();
        }
    }

    private String state(long size, long start) {
        return sent.get() < size
                ? String.format(Locale.ROOT, "%s: sent %d %%", file, 100 * sent.get() / size)
                : file + ": sent; storing, " + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s so far";
    }

    private InputStream open() {
        try {
            return new FilterInputStream(Files.newInputStream(file)) {
                @Override
                public int read(byte[] buffer, int offset, int most) throws IOException {
                    int count = super.read(buffer, offset, most);
                    sent.addAndGet(Math.max(count, 0));
                    return count;
                }
            };
        } catch (IOException e) {
            throw new CommandFailure("Cannot read " + file, e);
        }
    }
}
