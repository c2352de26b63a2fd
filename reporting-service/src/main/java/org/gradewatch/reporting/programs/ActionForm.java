package org.gradewatch.reporting.programs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.pages.Form;

/** What an engineer can do to a program on its pages, the usual steps first. */
enum ActionForm {
    WAIVE(
            "Waive failed checks",
            "The latest result cannot be relied on. Waiving every failed check lets it count: it then clears a shift, or in Stage 3 moves the program to the new version."),
    ACCEPT_SHORTFALL(
            "Accept the shortfall",
            "The new pieces are not significantly low, but support less than is published. Accepting that as within range (D1990 15.4) passes the evaluation."),
    SUBMIT_SAMPLE("Submit a sample", "The program judges the sample once it is closed, and only once."),
    SUBMIT_EVALUATION(
            "Submit samples for evaluation",
            "Between them, the samples must give each affected cell 360 pieces tested since the response, with MOR, MOE and the suspect properties. They are judged when all are closed."),
    RECORD_RESPONSE(
            "Record cause and response",
            "Say why the wood has weakened and what is being done, such as a changed grade rule, process or resource (D1990 15.2, 15.3). Do so before testing: only later pieces count."),
    PLAN_REASSESSMENT(
            "Plan the reassessment",
            "Needed only for a partial matrix, another study, or a version that is already published. Otherwise the next version from wholly new samples ends Stage 3 by itself."),
    TRY_ANOTHER_RESPONSE(
            "Try another response", "The program returns to Stage 2, where a new response is recorded and tested."),
    START_EVALUATION(
            "Start an evaluation",
            "The program goes to Stage 2 now, and agencies are told. It returns to monitoring only when an evaluation passes or the values are reassessed."),
    START_REASSESSMENT(
            "Go to reassessment",
            "The program goes to Stage 3 now, and agencies are told. The design values are then derived again from new samples."),
    PIN_VERSION(
            "Move to another version",
            "Later samples are judged against that version. Agencies are told, with the old values beside the new."),
    RECORD_APPROVAL(
            "Record an approval",
            "The next five-year cycle runs from the day the lumber authority approved the latest results (D1990 Note 20). With no sound verdict on record since the last approval, the date is accepted and marked."),
    WITHDRAW_SAMPLE("Withdraw a sample", "The program stops waiting for a sample that it has not judged yet.");

    private final String title;
    private final String explanation;

    /** An action as a page shows it. */
    record Offer(String key, String title, String explanation, boolean usual) {}

    ActionForm(String title, String explanation) {
        this.title = title;
        this.explanation = explanation;
    }

    static ActionForm named(String key) {
        return Arrays.stream(values())
                .filter(action -> action.key().equals(key))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("A program has no such action."));
    }

    static List<Offer> offeredBy(JsonNode program) {
        return Arrays.stream(values())
                .filter(action -> action.isAllowedBy(program))
                .map(action -> action.offer(program))
                .toList();
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Offer offer(JsonNode program) {
        boolean usual = switch (this) {
            case SUBMIT_SAMPLE -> !program.has("series");
            case SUBMIT_EVALUATION -> true;
            case RECORD_RESPONSE -> !program.has("response");
            case PIN_VERSION -> program.has("newer_version");
            default -> false;
        };
        return new Offer(key(), title, explanation, usual);
    }

    /** The body of the API's request, from what was typed. */
    Map<String, Object> request(Form form) {
        Map<String, Object> body = new HashMap<>();
        switch (this) {
            case SUBMIT_SAMPLE, WITHDRAW_SAMPLE -> body.put("sample", form.required("sample"));
            case SUBMIT_EVALUATION, ACCEPT_SHORTFALL -> body.put("samples", form.all("samples"));
            case WAIVE -> body.putAll(Map.of("checks", form.all("checks"), "samples", form.all("samples")));
            case RECORD_APPROVAL -> body.put("approved_on", form.required("approved_on"));
            case RECORD_RESPONSE ->
                body.putAll(Map.of("cause", form.required("cause"), "response", form.required("response")));
            case PLAN_REASSESSMENT, PIN_VERSION -> {
                body.put("study", form.required("study"));
                form.whole("version").ifPresent(version -> body.put("version", version));
            }
            default -> {}
        }
        if (!form.all("cells").isEmpty()) {
            body.put("cells", form.all("cells").stream().map(Cells::parse).toList());
        }
        form.text("reason").ifPresent(reason -> body.put("reason", reason));
        return body;
    }

    private boolean isAllowedBy(JsonNode program) {
        return this == SUBMIT_SAMPLE
                ? List.of("monitoring", "confirming")
                        .contains(program.path("stage").asText())
                : program.path("allowed_actions")
                        .valueStream()
                        .anyMatch(allowed -> allowed.asText().equals(key()));
    }
}
