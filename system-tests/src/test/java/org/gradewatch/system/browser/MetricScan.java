package org.gradewatch.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.harness.Answer;
import org.gradewatch.harness.Api;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.openqa.selenium.Cookie;
import org.openqa.selenium.chrome.ChromeDriver;

/** Holds every page that a test opens to the rule that a reader who chose MPa meets no psi, inch, °F or lbf. */
final class MetricScan {
    private static final String UNIT_COOKIE = "gradewatch-unit";

    /** Figures that define a formula or a rounding rule of a standard. */
    private static final Pattern DEFINING =
            Pattern.compile("7\\.25 by 144 in\\.|a whole psi|nearest \\d+ psi|1/24 in\\.|2 in\\./d|rings an inch");

    private static final Pattern INCH_POUND =
            Pattern.compile("\\b(psi|ksi|lbf|inch|inches)\\b|\\d\\h*in\\.|\\(in\\.?\\)|°F");

    /** The switch itself, lists of the units that a file may be in, and a file's columns and bad rows as it gave them. */
    private static final String IN_THEIR_OWN_UNITS = "form.switch, select:contains(MPa), tr:has([name^=column.]),"
            + " form[action$=/correct] label:has([name^=value.])";

    private MetricScan() {}

    /** A page in psi is fetched once more in MPa, as the same user. The answer to a form cannot be. */
    static void check(ChromeDriver driver) {
        List<String> found = inchPoundIn(String.valueOf(driver.getPageSource()));
        if (found.isEmpty()) {
            return;
        }
        URI page = URI.create(String.valueOf(driver.getCurrentUrl()));
        Map<String, String> cookies =
                driver.manage().getCookies().stream().collect(Collectors.toMap(Cookie::getName, Cookie::getValue));
        if (!"mpa".equals(cookies.put(UNIT_COOKIE, "mpa"))) {
            String query = page.getRawQuery() == null ? "" : "?" + page.getRawQuery();
            Answer again = new Api(page)
                    .outsideApi()
                    .header(
                            "Cookie",
                            cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")))
                    .get(page.getRawPath() + query);
            found = again.status() == 200 ? inchPoundIn(again.text()) : List.of();
        }
        assertThat(found).as("inch-pound units under MPa on " + page).isEmpty();
    }

    /** Folded parts, the labels of charts and what a screen reader says count too. */
    static List<String> inchPoundIn(String html) {
        Document page = Jsoup.parse(html);
        page.select(IN_THEIR_OWN_UNITS).remove();
        String all = Stream.concat(
                        Stream.of(page.body().text()),
                        Stream.of("aria-label", "placeholder", "title")
                                .flatMap(name -> page.getAllElements().eachAttr(name).stream()))
                .collect(Collectors.joining(" | "));
        String text = DEFINING.matcher(all).replaceAll("");
        return INCH_POUND
                .matcher(text)
                .results()
                .map(unit -> text.substring(Math.max(0, unit.start() - 60), Math.min(text.length(), unit.end() + 20)))
                .toList();
    }
}
