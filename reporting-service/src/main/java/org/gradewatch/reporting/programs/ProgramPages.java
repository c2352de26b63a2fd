package org.gradewatch.reporting.programs;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.Assessment;
import org.gradewatch.api.programs.HistoryEntry;
import org.gradewatch.api.programs.OpenSample;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.programs.Verdict;
import org.gradewatch.events.SignOffSubject;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.sampling.plans.PlansOfSample;
import org.gradewatch.reports.charts.Chart;
import org.gradewatch.reports.charts.Point;
import org.gradewatch.reports.charts.Tone;
import org.gradewatch.standards.d1990.comparison.Plan;
import org.gradewatch.standards.d1990.comparison.Power;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The pages on which a program is read. */
@Path("/programs")
@RolesAllowed(Roles.AGENCY)
public class ProgramPages {
    private static final int RECENT_VERDICTS = 10;

    private final Pages pages;
    private final Clients clients;

    /** An evaluation or a reassessment, with what today's rules say of it. */
    public record Assessed(
            SignOffSubject subject,
            Assessment judged,
            @Nullable TodaysRules today) {
        static Assessed of(SignOffSubject subject, Assessment judged, ProgramsClient programs) {
            return new Assessed(
                    subject,
                    judged,
                    TodaysRules.about(
                                    judged,
                                    () -> programs.recompute(
                                            subject.name(), subject.kind().key() + "s", subject.number()))
                            .orElse(null));
        }

        public String kind() {
            return subject.kind() == SignOffSubject.Kind.EVALUATION ? "Evaluation" : "Reassessment";
        }
    }

    /** @param chart as SVG */
    public record ChartedTrend(String chart, String message) {}

    @CheckedTemplate(basePath = "programs")
    static final class Templates {
        static native TemplateInstance show(
                ProgramView program,
                List<ActionForm.Offer> offers,
                @Nullable OpenSample open,
                List<Verdict> recent,
                List<ChartedTrend> trends,
                List<ListedResult> later);

        static native TemplateInstance verdicts(ProgramView program, Page<Verdict> verdicts, List<ListedResult> later);

        static native TemplateInstance verdict(
                ProgramView program,
                Verdict verdict,
                @Nullable String superseded,
                @Nullable TodaysRules today,
                PlansOfSample planned,
                List<ResultView> views);

        static native TemplateInstance assessments(ProgramView program, List<Assessed> assessments);

        static native TemplateInstance history(ProgramView program, Page<HistoryEntry> history);

        static native TemplateInstance planner(ProgramView program, @Nullable Plan plan, String chart);
    }

    ProgramPages(Pages pages, Clients clients) {
        this.pages = pages;
        this.clients = clients;
    }

    @GET
    @Path("{name}")
    public Response show(String name) {
        ProgramView program = programs().get(name, RECENT_VERDICTS);
        List<Verdict> newestFirst = new ArrayList<>(Objects.requireNonNull(program.verdicts()));
        Collections.reverse(newestFirst);
        List<ChartedTrend> trends = programs().trend(name).items().stream()
                .filter(trend -> trend.shiftsPct().size() > 1)
                .map(trend ->
                        new ChartedTrend(ResultView.halfWidth(pages.units()).trend(trend), trend.message()))
                .toList();
        OpenSample open = Clients.find(() -> programs().openSample(name)).orElse(null);
        return pages.view(Templates.show(
                        program,
                        ActionForm.offeredBy(program),
                        open,
                        newestFirst,
                        trends,
                        ListedResult.of(program, null, null)))
                .ok();
    }

    @GET
    @Path("{name}/verdicts")
    public Response verdicts(String name, @QueryParam("low") @Nullable String low) {
        ProgramView program = program(name);
        ListQuery query = pages.listQuery();
        return pages.view(Templates.verdicts(
                        program,
                        programs().verdicts(name, query, low),
                        query.after() == null ? ListedResult.of(program, low, query.q()) : List.of()))
                .ok();
    }

    @GET
    @Path("{name}/verdicts/{sample}")
    public Response verdict(String name, String sample) {
        Verdict verdict = programs().verdict(name, sample);
        ProgramView program = program(name);
        return pages.view(Templates.verdict(
                        program,
                        verdict,
                        Superseded.warning(program, verdict).orElse(null),
                        TodaysRules.about(verdict, () -> programs().recomputeVerdict(name, sample))
                                .orElse(null),
                        PlansOfSample.of(clients, sample, program.cell()),
                        ResultView.of(verdict.results(), pages.units())))
                .ok();
    }

    @GET
    @Path("{name}/assessments")
    public Response assessments(String name) {
        ProgramView program = program(name);
        List<Assessed> all = new ArrayList<>(newestFirst(program, SignOffSubject.Kind.REASSESSMENT));
        all.addAll(newestFirst(program, SignOffSubject.Kind.EVALUATION));
        return pages.view(Templates.assessments(program, all)).ok();
    }

    @GET
    @Path("{name}/history")
    public Response history(String name, @QueryParam("signed") @Nullable String signed) {
        return pages.view(Templates.history(
                        program(name), programs().history(name, "newest", pages.listQuery(), signed, null)))
                .ok();
    }

    @GET
    @Path("{name}/planner")
    public Response planner(String name, UriInfo uri) {
        Form query = Form.of(uri.getQueryParameters());
        ProgramView program = program(name);
        return pages.submit(query, () -> pages.view(Templates.planner(program, null, "")), () -> {
            Plan plan = programs()
                    .plan(
                            name,
                            query.text("property").orElse(null),
                            query.text("loss_pct").orElse(null),
                            query.text("power_pct").orElse(null),
                            query.text("pieces_per_mill").orElse(null),
                            query.text("mill_correlation").orElse(null));
            return pages.view(Templates.planner(program, plan, power(plan).svg()))
                    .ok(query);
        });
    }

    private List<Assessed> newestFirst(ProgramView program, SignOffSubject.Kind kind) {
        List<Assessed> all = new ArrayList<>();
        for (Assessment judged : program.results(kind)) {
            all.add(0, Assessed.of(new SignOffSubject(kind, program.name(), all.size() + 1), judged, programs()));
        }
        return all;
    }

    private static Chart power(Plan plan) {
        return new Chart("Chance of detecting the loss, by sample size", "Pieces", "Chance of detecting the loss, %")
                .size(ResultView.CHART_WIDTH, ResultView.CHART_HEIGHT)
                .yRange(0, 100)
                .horizontal("Asked for", Tone.QUIET, plan.powerPct())
                .line("Verdict", Tone.MAIN, curve(plan, Power::verdictPowerPct))
                .line("Mill-level advice", Tone.SECOND, curve(plan, Power::millLevelPowerPct));
    }

    private static List<Point> curve(Plan plan, ToDoubleFunction<Power> chance) {
        return plan.curve().stream()
                .map(row -> new Point(row.pieces(), chance.applyAsDouble(row)))
                .toList();
    }

    private ProgramView program(String name) {
        return programs().get(name, 0);
    }

    private ProgramsClient programs() {
        return clients.of(ProgramsClient.class);
    }
}
