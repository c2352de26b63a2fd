package org.gradewatch.harness;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.awaitility.core.ThrowingRunnable;

/** Waits on conditions. The limit only ends a failing test; it says nothing about speed. */
public final class Waiting {
    public static final Duration LIMIT = Duration.ofSeconds(Long.getLong("gradewatch.wait-seconds", 120));

    private Waiting() {}

    public static void until(String what, Callable<Boolean> condition) {
        patiently().alias(what).until(condition);
    }

    public static void untilAsserted(ThrowingRunnable assertion) {
        patiently().untilAsserted(assertion);
    }

    public static ConditionFactory patiently() {
        return Awaitility.await()
                .atMost(LIMIT)
                .pollDelay(Duration.ZERO)
                .pollInterval(Waiting::pauseAfter)
                .pollInSameThread()
                .dontCatchUncaughtExceptions();
    }

    /** Short waits end soon, and long ones take little from the work that they wait for. */
    private static Duration pauseAfter(int looks, Duration lastPause) {
        return Duration.ofMillis(Math.min(400, 50L * looks));
    }
}
