package org.gradewatch.cli.simulate;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.gradewatch.api.samples.Receipt;
import org.gradewatch.cli.CommandFailure;
import org.gradewatch.cli.client.ApiClient;
import org.gradewatch.events.Json;
import org.gradewatch.standards.specimens.Specimen;

/** Sends specimens to a sample or series of a running system, as a test rig does. */
public final class SimulatedRig {
    private static final int LARGEST_BATCH = 1000;
    private static final int REQUESTS_PER_SECOND = 10;

    /** A duplicate is a piece that the system already held. */
    public record Sent(int accepted, int duplicates) {}

    private final ApiClient api;
    private final String path;

    private SimulatedRig(ApiClient api, String path) {
        this.api = api;
        this.path = path;
    }

    public static SimulatedRig toSample(ApiClient api, String sample) {
        return new SimulatedRig(api, "/samples/" + ApiClient.segment(sample) + "/specimens");
    }

    public static SimulatedRig toSeries(ApiClient api, String series) {
        return new SimulatedRig(api, "/series/" + ApiClient.segment(series) + "/specimens");
    }

    /** As fast as the system takes them. */
    public Sent send(Stream<Specimen> pieces) {
        return send(pieces, Double.POSITIVE_INFINITY);
    }

    public Sent send(Stream<Specimen> pieces, double perSecond) {
        int batchSize = (int) Math.max(1, Math.min(LARGEST_BATCH, perSecond / REQUESTS_PER_SECOND));
        long start = System.nanoTime();
        int accepted = 0;
        int duplicates = 0;
        Iterator<Specimen> remaining = pieces.iterator();
        while (remaining.hasNext()) {
            List<Specimen> batch = new ArrayList<>();
            while (remaining.hasNext() && batch.size() < batchSize) {
                batch.add(remaining.next());
            }
            waitUntil(start + (long) (1e9 * (accepted + duplicates) / perSecond));
            Receipt receipt = Json.read(api.post(path, batch), Receipt.class);
            accepted += receipt.accepted();
            duplicates += receipt.duplicates();
        }
        return new Sent(accepted, duplicates);
    }

    private static void waitUntil(long nanoTime) {
        try {
            TimeUnit.NANOSECONDS.sleep(nanoTime - System.nanoTime());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandFailure("The rig was stopped before its last piece.", e);
        }
    }
}
