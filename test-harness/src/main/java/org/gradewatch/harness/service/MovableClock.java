package org.gradewatch.harness.service;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicReference;

/** Runs with the wall clock, but as far ahead of it as a test has moved it. */
public final class MovableClock extends Clock {
    private final AtomicReference<Duration> lead;
    private final ZoneId zone;

    MovableClock() {
        this(new AtomicReference<>(Duration.ZERO), ZoneOffset.UTC);
    }

    private MovableClock(AtomicReference<Duration> lead, ZoneId zone) {
        this.lead = lead;
        this.zone = zone;
    }

    public void advance(Duration by) {
        lead.accumulateAndGet(by, Duration::plus);
    }

    /** To the start of that day. */
    public void advanceTo(LocalDate day) {
        advance(Duration.between(instant(), day.atStartOfDay(zone).toInstant()));
    }

    void reset() {
        lead.set(Duration.ZERO);
    }

    @Override
    public Instant instant() {
        return Instant.now().plus(lead.get());
    }

    @Override
    public ZoneId getZone() {
        return zone;
    }

    @Override
    public Clock withZone(ZoneId other) {
        return new MovableClock(lead, other);
    }
}
