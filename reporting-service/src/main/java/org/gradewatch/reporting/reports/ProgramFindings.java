package org.gradewatch.reporting.reports;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.events.Json;
import org.gradewatch.reporting.pages.Api;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.programs.Superseded;
import org.gradewatch.reporting.programs.TodaysRules;
import org.gradewatch.reports.monitoring.Findings;
import org.gradewatch.reports.monitoring.Findings.Happening;
import org.gradewatch.standards.d1990.comparison.Comparison;
import org.gradewatch.standards.d1990.comparison.PropertyResult;
import org.gradewatch.standards.d1990.comparison.Trend;
import org.gradewatch.standards.d1990.stages.Stage;

/** Gathers what the report of a verdict prints, from the monitoring service. */
@Singleton
class ProgramFindings {
    /** A series that has run for years has thousands; the entries' numbers show where the list begins. */
    private static final int LATEST_HAPPENINGS = 100;

    private final Api api;
    private final TodaysRules todaysRules;

    ProgramFindings(Api api, TodaysRules todaysRules) {
        this.api = api;
        this.todaysRules = todaysRules;
    }

    Findings of(String programName, String sample) {
        String path = Urls.of("/programs/{}/verdicts/{}", programName, sample);
        JsonNode verdict = api.get(path);
        JsonNode program = api.get(Urls.of("/programs/{}", programName));
        List<Happening> history = api.get(
                        Urls.of("/programs/{}/history?order=newest&limit={}", programName, LATEST_HAPPENINGS))
                .path("items")
                .valueStream()
                .map(ProgramFindings::happening)
                .sorted(Comparator.comparingInt(Happening::number))
                .toList();
        List<String> warnings = warnings(verdict);
        Superseded.warning(program, verdict).ifPresent(warnings::add);
        todaysRules.about(verdict, path).map(ProgramFindings::inWords).ifPresent(warnings::add);
        return new Findings(
                facts(program, verdict),
                warnings,
                Json.read(verdict, Comparison.class),
                true,
                trendsUpTo(verdict, program.path("verdicts")),
                history);
    }

    private static String inWords(TodaysRules.Notice notice) {
        return Stream.of(
                        Stream.of(notice.headline()),
                        notice.differences().stream(),
                        notice.ruleChanges().stream()
                                .map(rule -> "Changed in release " + rule.since() + ": " + rule.message()))
                .flatMap(Function.identity())
                .collect(Collectors.joining(" "));
    }

    /** A response is to be documented (15.2), so its words are printed in full. */
    private static Happening happening(JsonNode entry) {
        Happening plain = Json.read(entry, Happening.class);
        JsonNode response = entry.at("/details/response");
        if (!response.isObject()) {
            return plain;
        }
        String summary = plain.summary() + " Cause: “" + response.path("cause").asText() + "” Response: “"
                + response.path("response").asText() + "”";
        return new Happening(plain.number(), plain.at(), plain.stage(), summary, plain.by(), plain.reason());
    }

    private static Map<String, String> facts(JsonNode program, JsonNode verdict) {
        Stage before = Json.read(verdict.path("stage_before"), Stage.class);
        Stage after = Json.read(verdict.path("stage_after"), Stage.class);
        Instant judged = Instant.parse(verdict.path("judged_at").asText());
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Program", program.path("name").asText());
        facts.put(
                "New sample",
                verdict.path("sample").asText() + ", judged on "
                        + judged.atZone(ZoneOffset.UTC).toLocalDate());
        facts.put(
                "Baseline",
                verdict.path("study").asText() + ", version "
                        + verdict.path("version").asText());
        facts.put(
                "Outcome",
                before == after
                        ? "Stayed in " + after.label()
                        : "Moved from " + before.label() + " to " + after.label());
        facts.put(
                "The program today",
                "Watching version " + program.path("version").asText() + " of "
                        + program.path("study").asText() + ". "
                        + program.path("status").asText() + " "
                        + program.path("next_step").asText());
        JsonNode clock = program.path("clock");
        facts.put(
                "Five-year cycle",
                ("From " + clock.path("runs_from").asText() + " to "
                                + clock.path("due_on").asText() + ". "
                                + clock.path("note").asText(""))
                        .strip());
        return facts;
    }

    private static List<String> warnings(JsonNode verdict) {
        List<String> warnings = new ArrayList<>();
        if (!verdict.path("sound").asBoolean()) {
            warnings.add("This sample was not sound when judged: it could raise or confirm a shift, but clear one only"
                    + " by a waiver. The diagnostics say why.");
        }
        for (JsonNode waiver : verdict.path("waivers")) {
            warnings.add(waiver.path("waived_by").asText() + " waived the check "
                    + waiver.path("name").asText() + ": "
                    + waiver.path("reason").asText());
        }
        int voided = verdict.path("affected_by").size();
        if (voided > 0) {
            warnings.add("Specimens that this verdict used and that have been voided since: " + voided
                    + ". The verdict is shown as it was given.");
        }
        return warnings;
    }

    /** From the verdicts against the same version. None if this one is older than those the program lists. */
    private static List<Trend> trendsUpTo(JsonNode verdict, JsonNode oldestFirst) {
        List<List<PropertyResult>> results = new ArrayList<>();
        for (JsonNode earlier : oldestFirst) {
            if (earlier.path("study").equals(verdict.path("study"))
                    && earlier.path("version").equals(verdict.path("version"))) {
                results.add(Json.read(earlier, Comparison.class).results());
            }
            if (earlier.path("sample").equals(verdict.path("sample"))) {
                return Trend.over(results);
            }
        }
        return List.of();
    }
}
