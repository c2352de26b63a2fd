package org.gradewatch.files.internal.columns;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.gradewatch.files.internal.cells.Cells;
import org.gradewatch.files.internal.cells.DateOrder;
import org.gradewatch.files.internal.cells.TypedDate;
import org.gradewatch.files.internal.fields.Meaning;
import org.gradewatch.files.internal.fields.StatedOptions;
import org.gradewatch.standards.working.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A column of dates or times. One order of day and month holds for all of it. */
final class DateColumn extends Column {
    /** A local time read as UTC can be 14 hours ahead. */
    private static final Duration CLOCK_SLACK = Duration.ofDays(1);
    /** What spreadsheets and unset clocks give for no date. */
    private static final Set<LocalDate> DAYS_ZERO =
            Set.of(LocalDate.of(1900, 1, 1), LocalDate.of(1904, 1, 1), LocalDate.EPOCH);

    private final Instant latest;
    private final StatedOptions stated;
    private @Nullable String onlyDayFirst;
    private @Nullable String onlyMonthFirst;
    private @Nullable String ambiguous;
    private boolean allDotted = true;
    private boolean clockWithoutZone;
    private @Nullable DateOrder order;
    private String lastText = "";
    private @Nullable TypedDate lastDate;

    DateColumn(int index, String name, Meaning meaning, ReadingOptions options) {
        super(index, name, meaning);
        stated = options.stated();
        latest = options.clock().instant().plus(CLOCK_SLACK);
    }

    @Override
    void observeValue(String text, boolean stored) {
        TypedDate date = isUtc(text) ? null : typed(text);
        if (date == null) {
            return;
        }
        clockWithoutZone |= date.offset() == null && !date.time().equals(LocalTime.MIDNIGHT);
        if (date.order() != null) {
            return;
        }
        LocalDate dayFirst = date.date(DateOrder.DMY);
        LocalDate monthFirst = date.date(DateOrder.MDY);
        allDotted &= date.dotted();
        if (dayFirst != null && monthFirst == null) {
            onlyDayFirst = text;
        } else if (dayFirst == null && monthFirst != null) {
            onlyMonthFirst = text;
        } else if (dayFirst != null && !dayFirst.equals(monthFirst) && ambiguous == null) {
            ambiguous = text;
        }
    }

    @Override
    void settle(Conventions conventions) {
        if (stated.dateOrder() != null) {
            order = stated.dateOrder();
        } else if (onlyMonthFirst != null) {
            order = onlyDayFirst == null ? DateOrder.MDY : null;
        } else if (onlyDayFirst != null || ambiguous == null || allDotted) {
            // Where dates are written with dots, the day comes first.
            order = DateOrder.DMY;
        }
    }

    @Override
    public @Nullable InvalidInputException question() {
        return order == null ? new InvalidInputException("date-order", orderQuestion()) : null;
    }

    private String orderQuestion() {
        String cause = onlyDayFirst != null && onlyMonthFirst != null
                ? "has the day first in " + Cells.quoted(onlyDayFirst) + " and the month first in "
                        + Cells.quoted(onlyMonthFirst)
                : "does not show whether the day or the month comes first in "
                        + Cells.quoted(String.valueOf(ambiguous));
        return "column " + Cells.quoted(name()) + " " + cause + ". Say which with --date-order dmy or --date-order mdy";
    }

    @Override
    Object readValue(String text, boolean stored) {
        TypedDate date = isUtc(text) ? utc(text) : typed(text);
        if (date != null && date.order() == null && order == null) {
            throw bad(orderQuestion());
        }
        LocalDate day = date == null ? null : date.date(Objects.requireNonNullElse(order, DateOrder.YMD));
        if (date == null || day == null) {
            throw bad(
                    Cells.quoted(text)
                            + " is not a date of a test: write it as 2025-03-14, or 2025-03-14 09:30 with the time, or leave it blank");
        }
        if (DAYS_ZERO.contains(day)) {
            throw bad(Cells.quoted(text)
                    + " is where a clock starts that was never set: give the day of the test, or leave it blank");
        }
        ZoneId zone =
                date.offset() != null ? date.offset() : Objects.requireNonNullElse(stated.timeZone(), ZoneOffset.UTC);
        Instant tested = day.atTime(date.time()).atZone(zone).toInstant();
        if (tested.isAfter(latest)) {
            throw bad(Cells.quoted(text) + " is in the future (" + day
                    + "): check the year, the order of day and month, and the rig's clock");
        }
        return tested;
    }

    /** The form that rigs send, 2025-03-14T09:30:00Z, needs no pattern. */
    private static boolean isUtc(String text) {
        return text.length() >= 20 && text.endsWith("Z") && text.charAt(4) == '-' && text.charAt(10) == 'T';
    }

    private @Nullable TypedDate utc(String text) {
        try {
            LocalDateTime time = LocalDateTime.parse(text.subSequence(0, text.length() - 1));
            return text.startsWith("0") ? null : TypedDate.at(time, ZoneOffset.UTC);
        } catch (DateTimeException e) {
            return typed(text);
        }
    }

    private @Nullable TypedDate typed(String text) {
        if (!text.equals(lastText)) {
            lastText = text;
            lastDate = TypedDate.of(text);
        }
        return lastDate;
    }

    @Override
    public String restated(String cell, boolean stored) {
        try {
            return Objects.toString(read(cell, stored), "");
        } catch (InvalidInputException e) {
            return Cells.strip(cell);
        }
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (ambiguous != null && stated.dateOrder() == null) {
            notes.add("Dates in column " + Cells.quoted(name()) + " were read with the "
                    + (order == DateOrder.MDY ? "month" : "day") + " first.");
        }
        if (clockWithoutZone && stated.timeZone() == null) {
            notes.add("Times in column " + Cells.quoted(name())
                    + " name no zone and were read as UTC; --time-zone gives another.");
        }
        return notes;
    }
}
