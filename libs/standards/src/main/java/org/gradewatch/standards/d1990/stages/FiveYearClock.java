package org.gradewatch.standards.d1990.stages;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.gradewatch.standards.working.InvalidInputException;
import org.gradewatch.standards.working.Message;

/**
 * The cycle of D1990 14.2.1 and Note 20, which runs from the day the last results were approved. A year's notice
 * leaves time to draw, condition and break a sample, and a second one if the first is low.
 *
 * @param announced the furthest phase that agencies have been told of in this cycle
 */
public record FiveYearClock(LocalDate runsFrom, Phase announced) {
    private static final int CYCLE_YEARS = 5;
    private static final int NOTICE_YEARS = 1;

    /** In-grade testing had not begun by then, so an earlier date is a slip, such as 0026 for 2026. */
    private static final LocalDate EARLIEST_APPROVAL = LocalDate.of(1970, 1, 1);

    /** The engineer's today may be this far ahead of UTC. */
    private static final Duration EARLIEST_TIME_ZONE = Duration.ofHours(14);

    /** In the order they come. */
    public enum Phase {
        RUNNING,
        DUE,
        OVERDUE
    }

    static FiveYearClock from(LocalDate approvedOn) {
        return new FiveYearClock(approvedOn, Phase.RUNNING);
    }

    /** Refuses a day that cannot be an approval's. One in the future would put off the deadline. */
    public static void requirePast(LocalDate approvedOn, Instant now) {
        if (approvedOn.isBefore(EARLIEST_APPROVAL)) {
            throw new InvalidInputException(
                    "approved_on",
                    approvedOn + " is before " + EARLIEST_APPROVAL.getYear()
                            + ": check the year, and give all four of its digits");
        }
        if (approvedOn.isAfter(Stages.dayOf(now.plus(EARLIEST_TIME_ZONE)))) {
            throw new InvalidInputException(
                    "approved_on",
                    Message.of(
                            "{approved} is in the future: give the day on which the results were approved",
                            approvedOn));
        }
    }

    /** The last day on which results are in time. */
    public LocalDate dueOn() {
        return runsFrom.plusYears(CYCLE_YEARS);
    }

    /** Negative once overdue. */
    public long daysUntilDue(LocalDate today) {
        return ChronoUnit.DAYS.between(today, dueOn());
    }

    public Phase phaseOn(LocalDate day) {
        if (day.isAfter(dueOn())) {
            return Phase.OVERDUE;
        }
        return day.isBefore(noticeOn()) ? Phase.RUNNING : Phase.DUE;
    }

    /** The next day on which there is something to announce. */
    public Optional<LocalDate> nextAnnouncement() {
        return switch (announced) {
            case RUNNING -> Optional.of(noticeOn());
            case DUE -> Optional.of(dueOn().plusDays(1));
            case OVERDUE -> Optional.empty();
        };
    }

    private LocalDate noticeOn() {
        return dueOn().minusYears(NOTICE_YEARS);
    }
}
