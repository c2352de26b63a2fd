package org.gradewatch.harness.service;

import io.quarkus.test.junit.callback.QuarkusTestAfterEachCallback;
import io.quarkus.test.junit.callback.QuarkusTestMethodContext;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Gives the service the movable clock, and puts that right after each test. */
public class ClockForTests implements QuarkusTestAfterEachCallback {
    static final MovableClock CLOCK = new MovableClock();

    @Produces
    @Singleton
    static Clock clock() {
        return CLOCK;
    }

    @Override
    public void afterEach(QuarkusTestMethodContext test) {
        CLOCK.reset();
    }
}
