package org.gradewatch.system.metrics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gradewatch.cli.stack.StackService;
import org.gradewatch.system.harness.RunningSystem;

/** What the four services export at one moment, with the labels and the "up" series that Prometheus adds. */
record Scrape(List<Series> series) {
    private static final Pattern SAMPLE = Pattern.compile("(?m)^(\\w+)(?:\\{(.*)})? (\\S+)");
    private static final Pattern LABEL = Pattern.compile("(\\w+)(=~|!~|!=|=)\"([^\"]*)\"");
    private static final Pattern GROUPING = Pattern.compile("\\b(?:by|on) \\(([^)]*)\\)");
    /** A word that is no function, operator or duration, and its matchers. */
    private static final Pattern SELECTOR =
            Pattern.compile("\\b(?!(?:and|or|unless)\\b)([a-zA-Z_]\\w*)\\b(?!\\s*\\()(?:\\{([^}]*)})?");

    record Series(String name, Map<String, String> labels, double value) {}

    static Scrape of(RunningSystem system) {
        List<Series> series = new ArrayList<>();
        for (StackService service : StackService.values()) {
            String text = system.anonymous()
                    .at(system.urlOf(service))
                    .outsideApi()
                    .get("/q/metrics")
                    .expect(200)
                    .text();
            SAMPLE.matcher("up 1\n" + text).results().forEach(sample -> {
                Map<String, String> labels =
                        new HashMap<>(Map.of("job", "gradewatch", "service", service.id(), "instance", service.id()));
                labelsOf(sample).forEach(label -> labels.put(label.group(1), label.group(3)));
                double value = Double.parseDouble(sample.group(3).replace("Inf", "Infinity"));
                series.add(new Series(sample.group(1), labels, value));
            });
        }
        return new Scrape(series);
    }

    /** The values of the series that a selector such as {@code name{label="value"}} picks. */
    List<Double> values(String selector) {
        return SELECTOR.matcher(selector)
                .results()
                .flatMap(this::picked)
                .map(Series::value)
                .toList();
    }

    /** The selectors of a query that pick no series with the labels it groups by. ALERTS is Prometheus's own. */
    List<String> missingFrom(String query) {
        List<String> grouped = GROUPING.matcher(query)
                .results()
                .flatMap(grouping -> Stream.of(grouping.group(1).split(",\\s*")))
                .toList();
        return SELECTOR.matcher(GROUPING.matcher(query).replaceAll(""))
                .results()
                .filter(selector -> !selector.group(1).equals("ALERTS"))
                .filter(selector ->
                        picked(selector).noneMatch(one -> one.labels().keySet().containsAll(grouped)))
                .map(MatchResult::group)
                .toList();
    }

    /** A pattern needs only its label: what it looks for, such as a server error, need not have happened. */
    private Stream<Series> picked(MatchResult selector) {
        return series.stream()
                .filter(one -> one.name().equals(selector.group(1)))
                .filter(one -> labelsOf(selector)
                        .allMatch(label -> label.group(2).equals("=")
                                ? label.group(3).equals(one.labels().get(label.group(1)))
                                : one.labels().containsKey(label.group(1))));
    }

    private static Stream<MatchResult> labelsOf(MatchResult named) {
        return named.group(2) == null
                ? Stream.empty()
                : LABEL.matcher(named.group(2)).results();
    }
}
