package org.gradewatch.reporting.programs;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.gradewatch.reporting.pages.Api;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.tokens.Roles;

/** A page for each of the engineer's actions, which says what the action does before it is taken. */
@Path("/programs")
@RolesAllowed(Roles.ENGINEER)
public class ActionPages {
    private static final int MOST_SAMPLES_OFFERED = 50;

    private final Pages pages;
    private final Api api;

    ActionPages(Pages pages, Api api) {
        this.pages = pages;
        this.api = api;
    }

    @GET
    @Path("{name}/actions/{action}")
    public Response show(String name, String action) {
        return view(name, ActionForm.named(action)).ok();
    }

    @POST
    @Path("{name}/actions/{action}")
    public Response take(String name, String action, Form form) {
        ActionForm chosen = ActionForm.named(action);
        return pages.submit(form, () -> view(name, chosen), () -> {
            String route = chosen == ActionForm.SUBMIT_SAMPLE ? "/samples" : "/actions/" + chosen.key();
            api.post(Urls.of("/programs/{}", name) + route, chosen.request(form));
            return pages.redirect(Urls.of("/programs/{}", name), "Done. It is in the program's history.");
        });
    }

    private View view(String name, ActionForm action) {
        JsonNode program = api.get(Urls.of("/programs/{}", name));
        View view = pages.view("programs/action").with("program", program).with("offer", action.offer(program));
        return switch (action) {
            case SUBMIT_SAMPLE, SUBMIT_EVALUATION ->
                view.with("samples", unusedSamples(program, action == ActionForm.SUBMIT_EVALUATION));
            case RECORD_RESPONSE ->
                view.with("cells", otherCells(program)).with("chosen_cells", Cells.of(program.at("/response/cells")));
            case PLAN_REASSESSMENT ->
                view.with("cells", Cells.of(pinned(program).at("/result/statistics")))
                        .with("studies", studies());
            case PIN_VERSION -> view.with("studies", studies());
            case WAIVE -> view.with("checks", waivable(program));
            default -> view;
        };
    }

    private List<String> otherCells(JsonNode program) {
        return Cells.of(pinned(program).at("/result/design_values")).stream()
                .filter(cell -> !cell.equals(Cells.name(program)))
                .toList();
    }

    private List<String> studies() {
        return api.all("/studies").stream()
                .map(study -> study.path("name").asText())
                .toList();
    }

    private JsonNode pinned(JsonNode program) {
        return program.has("version")
                ? api.get(Urls.of(
                        "/studies/{}/versions/{}",
                        program.path("study").asText(),
                        program.path("version").asInt()))
                : program.path("version");
    }

    /** The newest first. Of the program's own series, only an evaluation can take a sample, and only the open one. */
    private List<Map<String, String>> unusedSamples(JsonNode program, boolean forEvaluation) {
        List<String> used = new ArrayList<>(pinned(program).path("samples").findValuesAsText("sample"));
        program.path("verdicts")
                .forEach(verdict -> used.add(verdict.path("sample").asText()));
        program.path("evaluations")
                .forEach(evaluation -> evaluation.path("samples").forEach(sample -> used.add(sample.asText())));
        return api.all("/samples").stream()
                .filter(sample -> !used.contains(sample.path("name").asText()))
                .filter(sample -> !program.has("series")
                        || !sample.path("series").equals(program.get("series"))
                        || (forEvaluation && sample.path("state").asText().equals("open")))
                .sorted(Comparator.comparing(
                                (JsonNode sample) -> sample.path("opened_at").asText())
                        .reversed())
                .limit(MOST_SAMPLES_OFFERED)
                .map(sample -> Map.of(
                        "value",
                        sample.path("name").asText(),
                        "label",
                        sample.path("name").asText() + " ("
                                + sample.path("count").asInt() + " pieces, "
                                + sample.path("state").asText() + ")"))
                .toList();
    }

    /** The failed checks of the latest result, each with its message. */
    private static List<Map<String, String>> waivable(JsonNode program) {
        JsonNode results = program.path(
                switch (program.path("stage").asText()) {
                    case "evaluation" -> "evaluations";
                    case "reassessment" -> "reassessments";
                    default -> "verdicts";
                });
        List<String> names = program.path("waivable_checks")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
        return results.path(results.size() - 1)
                .path("diagnostics")
                .valueStream()
                .filter(check -> names.contains(check.path("name").asText()))
                .map(check -> Map.of(
                        "value",
                        check.path("name").asText(),
                        "label",
                        check.path("message").asText()))
                .toList();
    }
}
