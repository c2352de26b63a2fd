package org.gradewatch.reporting.studies;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradewatch.events.Json;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.Api;
import org.gradewatch.reports.submission.Submission;
import org.gradewatch.reports.submission.Submission.Fact;
import org.gradewatch.standards.d1990.CellDistribution;
import org.gradewatch.standards.d1990.Working;
import org.gradewatch.standards.working.RuleChange;
import org.gradewatch.standards.working.Waiver;
import org.jspecify.annotations.Nullable;

/** Gathers what the report of a draft or a version prints, from the derivation service. */
@Singleton
class Submissions {
    private final Api api;
    private final ResultViews results;

    Submissions(Api api, ResultViews results) {
        this.api = api;
        this.results = results;
    }

    Submission of(String study, @Nullable Integer version) {
        Source source = results.source(study, version);
        JsonNode json = source.json();
        if (version == null) {
            requireSettled(json, json);
        }
        Working working = Json.read(api.get(source.path() + "/working"), Working.class);
        List<CellDistribution> distributions = results.distributions(source);
        if (version == null) {
            requireSettled(json, api.get(source.path()));
        }
        return new Submission(
                version == null ? study + ", draft" : study + ", version " + version,
                facts(json, version == null ? "inputs" : "samples"),
                version == null
                        ? List.of("This is a draft. It has not been published, and follows its samples.")
                        : Stream.concat(voided(json).stream(), ruleChanges(json))
                                .toList(),
                json.path("waivers")
                        .valueStream()
                        .map(waiver -> Json.read(waiver, Waiver.class))
                        .toList(),
                source.reasons(),
                source.result().orElseThrow(),
                working,
                distributions);
    }

    /** Values, working and plots come in three answers, which must all be of the same pieces. */
    private static void requireSettled(JsonNode before, JsonNode after) {
        if (!after.path("up_to_date").asBoolean()
                || !after.has("draft")
                || !before.path("digest").equals(after.path("digest"))) {
            throw Problem.conflict("The draft is changing, as pieces are arriving. Ask again in a moment.");
        }
    }

    private static List<Fact> facts(JsonNode json, String inputs) {
        var facts = new ArrayList<Fact>();
        facts.add(new Fact(
                "Samples",
                json.path(inputs).valueStream().map(Submissions::sample).collect(Collectors.joining(", "))));
        if (json.has("published_at")) {
            Instant published = Instant.parse(json.path("published_at").asText());
            facts.add(new Fact(
                    "Published",
                    published.atZone(ZoneOffset.UTC).toLocalDate() + " by "
                            + json.path("published_by").asText() + ", with Gradewatch "
                            + json.path("software_version").asText()));
        }
        for (Fact optional : List.of(
                new Fact("Approval recorded as of", json.path("approved_on").asText()),
                new Fact("Note", json.path("note").asText()),
                new Fact("Digest of the inputs", json.path("digest").asText()))) {
            if (!optional.value().isEmpty()) {
                facts.add(optional);
            }
        }
        return facts;
    }

    private static String sample(JsonNode input) {
        String state = input.path("state").asText("closed");
        return input.path("sample").asText() + " (" + input.path("count").asInt() + " pieces"
                + (state.equals("closed") ? "" : ", " + state) + ")";
    }

    private static Stream<String> ruleChanges(JsonNode version) {
        if (version.has("rules_not_checked")) {
            return Stream.of(
                    "Rules have been corrected since this version was published, and it could not be checked against them. "
                            + version.path("rules_not_checked").asText());
        }
        return version.path("rule_changes")
                .valueStream()
                .map(change -> Json.read(change, RuleChange.class))
                .map(change -> "A rule corrected in Gradewatch " + change.since()
                        + " gives these pieces another result (" + change.clause() + "). " + change.message());
    }

    private static List<String> voided(JsonNode version) {
        String pieces = version.path("voided_since")
                .valueStream()
                .map(piece -> piece.path("specimen_id").asText() + " of "
                        + piece.path("sample").asText() + " ("
                        + piece.path("reason").asText() + ")")
                .collect(Collectors.joining("; "));
        return pieces.isEmpty()
                ? List.of()
                : List.of("This version used pieces that have since been voided: " + pieces + ".");
    }
}
