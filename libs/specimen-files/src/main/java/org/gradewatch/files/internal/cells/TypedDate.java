package org.gradewatch.files.internal.cells;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as someone typed it, with its three numbers in the order written.
 *
 * @param order null where the spelling does not tell
 * @param offset null where the cell names none
 */
public record TypedDate(
        int first,
        int second,
        int third,
        @Nullable DateOrder order,
        boolean dotted,
        LocalTime time,
        @Nullable ZoneOffset offset) {
    private static final int LONGEST = 60;
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2199;
    /** Two-digit years run from 1970 to 2069. */
    private static final int PIVOT = 70;

    private static final LocalDate EXCEL_DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final Pattern DATE_THEN_TIME =
            Pattern.compile("(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?(.+?)"
                    + "(?:(?:t|,? |,? at )(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?(?:([ap])\\.?m\\.?)?"
                    + " ?(z|utc|gmt)? ?([-+]\\d\\d(?::?\\d\\d)?)?)?");
    private static final Pattern THREE_PARTS = Pattern.compile(
            "(\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]+(\\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]+(\\d{1,4})");

    /** 0001 and 0026 are written out in full, so they are not short for 2001 and 2026. */
    private static final Pattern EARLY_YEAR = Pattern.compile("(?<!\\d)0\\d{2,3}");

    public static @Nullable TypedDate of(String cell) {
        String text = Cells.tidy(cell).toLowerCase(Locale.ROOT);
        try {
            return text.length() > LONGEST ? null : text.matches("\\d+([.,]\\d+)?") ? counted(text) : spelt(text);
        } catch (DateTimeException | NumberFormatException e) {
            return null;
        }
    }

    /** 20250314, Excel's count of days, or Unix time in seconds or milliseconds. */
    private static @Nullable TypedDate counted(String text) {
        if (text.matches("\\d{8}")) {
            return spelt(text.substring(0, 4) + "-" + text.substring(4, 6) + "-" + text.substring(6));
        }
        if (text.matches("\\d{5}([.,]\\d+)?")) {
            return at(excelTime(Double.parseDouble(text.replace(',', '.')), EXCEL_DAY_ZERO), null);
        }
        if (text.matches("\\d{10}|\\d{13}")) {
            Instant instant = Instant.ofEpochMilli(Long.parseLong(text) * (text.length() == 10 ? 1000 : 1));
            return at(LocalDateTime.ofInstant(instant, ZoneOffset.UTC), ZoneOffset.UTC);
        }
        return null;
    }

    public static LocalDateTime excelTime(double days, boolean from1904) {
        return excelTime(days, from1904 ? LocalDate.of(1904, 1, 1) : EXCEL_DAY_ZERO);
    }

    private static LocalDateTime excelTime(double days, LocalDate dayZero) {
        return dayZero.atStartOfDay().plusSeconds(Math.round(days * 86_400));
    }

    public static TypedDate at(LocalDateTime time, @Nullable ZoneOffset offset) {
        return new TypedDate(
                time.getYear(),
                time.getMonthValue(),
                time.getDayOfMonth(),
                DateOrder.YMD,
                false,
                time.toLocalTime(),
                offset);
    }

    private static @Nullable TypedDate spelt(String text) {
        Matcher whole = DATE_THEN_TIME.matcher(text);
        Matcher date = THREE_PARTS.matcher(whole.matches() ? whole.group(1) : "");
        if (!date.matches() || EARLY_YEAR.matcher(date.group()).find()) {
            return null;
        }
        DateOrder order = null;
        if (Character.isLetter(date.group(1).charAt(0))) {
            order = DateOrder.MDY;
        } else if (date.group(1).length() == 4) {
            order = DateOrder.YMD;
        } else if (Character.isLetter(date.group(2).charAt(0))) {
            order = DateOrder.DMY;
        }
        ZoneOffset named = whole.group(7) == null ? null : ZoneOffset.UTC;
        return new TypedDate(
                number(date.group(1)),
                number(date.group(2)),
                number(date.group(3)),
                order,
                date.group().contains("."),
                timeOf(whole),
                whole.group(8) == null ? named : ZoneOffset.of(whole.group(8)));
    }

    private static LocalTime timeOf(Matcher whole) {
        if (whole.group(2) == null) {
            return LocalTime.MIDNIGHT;
        }
        int hour = Integer.parseInt(whole.group(2));
        if (whole.group(6) != null && hour <= 12) {
            hour = hour % 12 + (whole.group(6).equals("p") ? 12 : 0);
        }
        return LocalTime.of(
                hour,
                Integer.parseInt(whole.group(3)),
                whole.group(4) == null ? 0 : Integer.parseInt(whole.group(4)),
                whole.group(5) == null ? 0 : Integer.parseInt((whole.group(5) + "00000000").substring(0, 9)));
    }

    private static int number(String part) {
        for (Month month : Month.values()) {
            if (month.name().regionMatches(true, 0, part, 0, part.length())) {
                return month.getValue();
            }
        }
        return Integer.parseInt(part);
    }

    /** Null if there is no such day. The column's order serves only where the spelling tells none. */
    public @Nullable LocalDate date(DateOrder ofColumn) {
        return switch (order == null ? ofColumn : order) {
            case DMY -> day(third, second, first);
            case MDY -> day(third, first, second);
            case YMD -> day(first, second, third);
        };
    }

    private static @Nullable LocalDate day(int written, int month, int day) {
        int year = written >= 100 ? written : written + (written < PIVOT ? 2000 : 1900);
        boolean exists = year >= FIRST_YEAR
                && year <= LAST_YEAR
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return exists ? LocalDate.of(year, month, day) : null;
    }
}
