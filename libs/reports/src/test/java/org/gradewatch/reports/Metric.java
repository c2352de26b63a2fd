package org.gradewatch.reports;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/** What a reader who chose MPa may still see in inch-pound units. */
public final class Metric {
    /** Figures that define a formula or a rounding rule of a standard. */
    private static final Pattern DEFINING =
            Pattern.compile("7\\.25 by 144 in\\.|a whole psi|nearest \\d+ psi|1/24 in\\.|2 in\\./d|rings an inch");

    private static final Pattern INCH_POUND = Pattern.compile(".{0,40}(psi|\\d in\\.|inch|°F|lbf).{0,20}");
    private static final Pattern INNER_NAME_OR_DATE = Pattern.compile("\\b[a-z0-9]+_[a-z_]+|\\d{4}-\\d\\d-\\d\\d");

    private Metric() {}

    /** Every place that has an inch-pound unit, a name from the JSON or an ISO date. */
    public static List<String> leaksIn(Report report) {
        String text = DEFINING.matcher(textOf(report)).replaceAll("");
        return Stream.of(INCH_POUND, INNER_NAME_OR_DATE)
                .flatMap(leak -> leak.matcher(text).results())
                .map(MatchResult::group)
                .toList();
    }

    public static String textOf(Report report) {
        return Jsoup.parse(report.html()).text();
    }
}
