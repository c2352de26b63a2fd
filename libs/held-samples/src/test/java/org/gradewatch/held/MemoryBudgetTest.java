package org.gradewatch.held;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.gradewatch.platform.http.Problem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class MemoryBudgetTest {
    private static final long MB = 1 << 20;
    private static final int PATIENT = 3600;

    private final MeterRegistry meters = new SimpleMeterRegistry();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CompletableFuture<Boolean> letGo = new CompletableFuture<>();

    @AfterEach
    void stop() {
        letGo.complete(true);
        threads.shutdownNow();
    }

    @Test
    void largeWorkWaitsInTurnThoughItWouldFitAndSmallWorkPasses() throws Exception {
        MemoryBudget budget = budget(PATIENT, 12);
        Queue<String> order = new ConcurrentLinkedQueue<>();
        occupy(budget, 10);
        Future<?> first = threads.submit(() -> budget.with(15 * MB, () -> order.add("first")));
        awaitWaiting(1);
        Future<?> second = threads.submit(() -> budget.with(4 * MB, () -> order.add("second")));
        awaitWaiting(2);

        budget.with(MB, () -> order.add("small"));
        letGo.complete(true);
        first.get();
        second.get();

        assertThat(order).containsExactly("small", "first", "second");
    }

    @Test
    void workWhoseTurnDoesNotComeIsToldToTryAgain() {
        MemoryBudget budget = budget(0, 12);
        occupy(budget, 10);

        assertBusy(budget);
    }

    @Test
    void theQueueLeavesConnectionsForTheWorkThatRuns() {
        MemoryBudget budget = budget(PATIENT, 3);
        occupy(budget, 10);
        threads.execute(() -> budget.with(10 * MB, () -> true));
        threads.execute(() -> budget.with(10 * MB, () -> true));
        awaitWaiting(2);

        assertBusy(budget);
    }

    @Test
    void workThatFailsGivesItsMemoryBack() {
        MemoryBudget budget = budget(0, 12);

        assertThatThrownBy(() -> budget.with(16 * MB, () -> Integer.parseInt("x")))
                .isInstanceOf(NumberFormatException.class);
        assertThat(budget.with(16 * MB, () -> "done")).isEqualTo("done");
    }

    @Test
    void theRemedyNamesTheSettingThatIsTheLimit() {
        var ofHeap = new MemoryBudget(OptionalInt.of(Integer.MAX_VALUE), 0, 12, meters);
        long heap = Runtime.getRuntime().maxMemory();

        assertThat(budget(0, 12).canEverGive(16 * MB + 1)).isFalse();
        assertThat(budget(0, 12).remedyFor(20 * MB)).contains("GRADEWATCH_WORK_MEMORY_MB to 21");
        assertThat(ofHeap.canEverGive(heap)).isFalse();
        assertThat(ofHeap.remedyFor(heap)).contains("-Xmx");
    }

    private MemoryBudget budget(int waitSeconds, int connections) {
        return new MemoryBudget(OptionalInt.of(16), waitSeconds, connections, meters);
    }

    private void occupy(MemoryBudget budget, int megabytes) {
        var begun = new CompletableFuture<Boolean>();
        threads.execute(() -> budget.with(megabytes * MB, () -> begun.complete(true) && letGo.join()));
        begun.join();
    }

    private void awaitWaiting(int count) {
        while (meters.get("gradewatch.work.waiting").gauge().value() < count
                && !Thread.currentThread().isInterrupted()) {
            Thread.yield();
        }
    }

    private static void assertBusy(MemoryBudget budget) {
        assertThatThrownBy(() -> budget.with(10 * MB, () -> true))
                .isInstanceOfSatisfying(
                        Problem.class, busy -> assertThat(busy.status()).isEqualTo(503));
    }
}
