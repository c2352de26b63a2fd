package org.gradewatch.system.faults;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.gradewatch.harness.Waiting;
import org.gradewatch.standards.specimens.Specimen;
import org.gradewatch.system.harness.WatchedSeries;

/**
 * Streams simulated pieces as a test rig should: each batch is sent again until it is acknowledged. Some samples are
 * weak, but only the last two are weak in a row, so that a program keeps moving between its steps until the end.
 */
final class Rig {
    private static final int LARGEST_BATCH = 12;
    private static final Duration PACE = Duration.ofMillis(200);

    private final List<Api> doors;
    private final String intake;
    private final Random random;
    private final List<Specimen> acknowledged = new ArrayList<>();
    private final CompletableFuture<Void> streaming;
    private volatile boolean finishing;
    private volatile boolean abandoned;
    private volatile int refusals;

    Rig(List<Api> doors, String intake, long seed) {
        this.doors = doors;
        this.intake = intake;
        random = new Random(seed);
        streaming = CompletableFuture.runAsync(this::stream, task -> new Thread(task, "rig").start());
    }

    void beginFinishing() {
        finishing = true;
    }

    void abandon() {
        abandoned = true;
    }

    /** Everything acknowledged, in the order sent. */
    List<Specimen> awaitAcknowledged() {
        Waiting.until("the rig on " + intake + " has finished", streaming::isDone);
        streaming.join();
        return acknowledged;
    }

    /** How often a batch met an outage. */
    int refusals() {
        return refusals;
    }

    private void stream() {
        do {
            sendSample(WatchedSeries.weak(nextSeed()));
            for (int strong = 1 + random.nextInt(2); strong > 0; strong--) {
                sendSample(WatchedSeries.strong(nextSeed()));
            }
        } while (!finishing && !abandoned);
        sendSample(WatchedSeries.weak(nextSeed()));
        sendSample(WatchedSeries.weak(nextSeed()));
    }

    private long nextSeed() {
        return random.nextLong() >>> 16;
    }

    private void sendSample(List<Specimen> pieces) {
        for (int from = 0; from < pieces.size(); ) {
            int to = Math.min(pieces.size(), from + 1 + random.nextInt(LARGEST_BATCH));
            int door = random.nextInt(doors.size());
            deliver(pieces.subList(from, to), door);
            acknowledged.addAll(pieces.subList(from, to));
            if (random.nextInt(10) == 0) {
                // As if the acknowledgement had been lost on its way.
                deliver(pieces.subList(from, to), door + 1);
            }
            from = to;
            LockSupport.parkNanos(finishing || abandoned ? 0 : PACE.toNanos());
        }
    }

    private void deliver(List<Specimen> batch, int firstDoor) {
        for (int door = firstDoor; !abandoned && !isAcknowledged(batch, doors.get(door % doors.size())); door++) {
            refusals++;
            LockSupport.parkNanos(PACE.toNanos());
        }
    }

    private boolean isAcknowledged(List<Specimen> batch, Api door) {
        Answer answer;
        try {
            answer = door.post(intake, batch).expect(200, 503);
        } catch (UncheckedIOException serviceDown) {
            return false;
        }
        boolean proper = answer.status() == 503
                ? answer.header("Retry-After").matches("\\d+")
                : answer.json().path("accepted").asInt()
                                + answer.json().path("duplicates").asInt()
                        == batch.size();
        if (!proper) {
            throw new AssertionError("Neither a whole acknowledgement nor a 503 with Retry-After: " + answer);
        }
        return answer.status() == 200;
    }
}
