package org.gradewatch.reporting.programs;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gradewatch.events.Json;
import org.gradewatch.reporting.pages.Api;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reports.charts.Chart;
import org.gradewatch.reports.charts.Point;
import org.gradewatch.reports.charts.Tone;
import org.gradewatch.standards.d1990.comparison.Trend;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The pages on which a program is read. */
@Path("/programs")
@RolesAllowed(Roles.AGENCY)
public class ProgramPages {
    private static final int RECENT_VERDICTS = 10;

    private final Pages pages;
    private final Api api;
    private final TodaysRules todaysRules;

    /** An evaluation or a reassessment, with what today's rules say of it. */
    record Assessed(JsonNode judged, TodaysRules.@Nullable Notice today) {}

    ProgramPages(Pages pages, Api api, TodaysRules todaysRules) {
        this.pages = pages;
        this.api = api;
        this.todaysRules = todaysRules;
    }

    @GET
    @Path("{name}")
    public Response show(String name) {
        JsonNode program = program(name, RECENT_VERDICTS);
        List<Map<String, Object>> trends = api.all(Urls.of("/programs/{}/trend", name)).stream()
                .map(json -> Json.read(json, Trend.class))
                .filter(trend -> trend.shiftsPct().size() > 1)
                .map(trend -> Map.<String, Object>of(
                        "trend",
                        trend,
                        "chart",
                        ResultView.halfWidth(pages.units()).trend(trend)))
                .toList();
        return pages.view("programs/show")
                .with("program", program)
                .with("offers", ActionForm.offeredBy(program))
                .with(
                        "open",
                        api.find(Urls.of("/programs/{}/open-sample", name)).orElse(null))
                .with("trends", trends)
                .ok();
    }

    @GET
    @Path("{name}/verdicts")
    public Response verdicts(String name, UriInfo uri) {
        return view("programs/verdicts", name)
                .with("verdicts", api.get(paged(Urls.of("/programs/{}/verdicts?limit=50", name), uri)))
                .ok();
    }

    @GET
    @Path("{name}/verdicts/{sample}")
    public Response verdict(String name, String sample) {
        String path = Urls.of("/programs/{}/verdicts/{}", name, sample);
        JsonNode verdict = api.get(path);
        JsonNode program = program(name, 0);
        return pages.view("programs/verdict")
                .with("program", program)
                .with("verdict", verdict)
                .with("superseded", Superseded.warning(program, verdict).orElse(null))
                .with("today", todaysRules.about(verdict, path).orElse(null))
                .with("views", ResultView.of(verdict.path("results"), pages.units()))
                .ok();
    }

    @GET
    @Path("{name}/assessments")
    public Response assessments(String name) {
        JsonNode program = program(name, 0);
        return pages.view("programs/assessments")
                .with("program", program)
                .with("reassessments", newestFirst(program, "reassessments"))
                .with("evaluations", newestFirst(program, "evaluations"))
                .ok();
    }

    private List<Assessed> newestFirst(JsonNode program, String kind) {
        List<Assessed> all = new ArrayList<>();
        for (JsonNode judged : program.path(kind)) {
            String path = Urls.of("/programs/{}/{}/{}", program.path("name").asText(), kind, all.size() + 1);
            all.add(0, new Assessed(judged, todaysRules.about(judged, path).orElse(null)));
        }
        return all;
    }

    @GET
    @Path("{name}/history")
    public Response history(String name, UriInfo uri) {
        return view("programs/history", name)
                .with("history", api.get(paged(Urls.of("/programs/{}/history?order=newest", name), uri)))
                .ok();
    }

    @GET
    @Path("{name}/planner")
    public Response planner(String name, UriInfo uri) {
        Form query = Form.of(uri.getQueryParameters());
        return pages.submit(query, () -> view("programs/planner", name).with("plan", null), () -> {
            var path = new StringBuilder(Urls.of("/programs/{}/plan?", name));
            for (String key : List.of("property", "loss_pct", "power_pct", "pieces_per_mill", "mill_correlation")) {
                query.text(key).ifPresent(value -> path.append(Urls.of("{}={}&", key, value)));
            }
            JsonNode plan = api.get(path.toString());
            return view("programs/planner", name)
                    .with("plan", plan)
                    .with("chart", power(plan).svg())
                    .ok(query);
        });
    }

    private static Chart power(JsonNode plan) {
        return new Chart("Chance of detecting the loss, by sample size", "Pieces", "Chance of detecting the loss, %")
                .size(ResultView.CHART_WIDTH, ResultView.CHART_HEIGHT)
                .yRange(0, 100)
                .horizontal("Asked for", Tone.QUIET, plan.path("power_pct").asDouble())
                .line("Verdict", Tone.MAIN, curve(plan, "verdict_power_pct"))
                .line("Mill-level advice", Tone.SECOND, curve(plan, "mill_level_power_pct"));
    }

    private static List<Point> curve(JsonNode plan, String key) {
        return plan.path("curve")
                .valueStream()
                .map(row -> new Point(row.get("pieces").asDouble(), row.get(key).asDouble()))
                .toList();
    }

    private View view(String template, String name) {
        return pages.view(template).with("program", program(name, 0));
    }

    private JsonNode program(String name, int verdicts) {
        return api.get(Urls.of("/programs/{}?verdicts={}", name, verdicts));
    }

    private static String paged(String path, UriInfo uri) {
        return path
                + Form.of(uri.getQueryParameters())
                        .text("after")
                        .map(after -> Urls.of("&after={}", after))
                        .orElse("");
    }
}
