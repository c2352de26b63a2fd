package org.gradewatch.reporting.years;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.years.DatedSample;
import org.gradewatch.api.years.PastSample;
import org.gradewatch.api.years.Timeline;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.programs.ProgramsClient;
import org.gradewatch.reports.monitoring.YearsChart;
import org.gradewatch.standards.d1990.comparison.Trend;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The page that shows all of a program's years. */
@Path("/programs")
@RolesAllowed(Roles.AGENCY)
public class YearPages {

    /** A series may have run for thousands of samples. The Verdicts page lists them all. */
    private static final int LIVE_ROWS = 50;

    private static final int WIDE_PX = 736;
    private static final int PHONE_PX = 330;
    private static final int HEIGHT_PX = 300;

    private final Pages pages;
    private final Clients clients;

    /** Drawn twice, since a wide chart shrunk to a phone cannot be read. */
    public record Drawn(
            Property property,
            @Nullable String wide,
            @Nullable String narrow,
            String caption,
            @Nullable Trend trend) {}

    @CheckedTemplate(basePath = "years")
    static final class Templates {
        static native TemplateInstance years(
                ProgramView program,
                List<String> regions,
                List<Drawn> charts,
                List<DatedSample> rows,
                boolean moreLive,
                List<PastSample> waiting);
    }

    YearPages(Pages pages, Clients clients) {
        this.pages = pages;
        this.clients = clients;
    }

    @GET
    @Path("{name}/years")
    public Response years(String name, @QueryParam("region") @Nullable String region) {
        ProgramsClient programs = clients.of(ProgramsClient.class);
        YearsClient years = clients.of(YearsClient.class);
        ProgramView program = programs.get(name, 0);
        // Read before the timeline, so that a sample judged in between is not missed by both.
        List<PastSample> waiting = ListQuery.all(query -> years.list(name, query)).stream()
                .filter(past -> past.waiting() != null)
                .toList();
        Timeline timeline = program.version() == null ? null : years.timeline(name, null);
        if (timeline == null || timeline.samples().isEmpty()) {
            return pages.view(Templates.years(program, List.of(), List.of(), List.of(), false, waiting))
                    .ok();
        }
        if (region != null && !timeline.regions().contains(region)) {
            throw Problem.notFound("No sample of the program " + name + " names that region.");
        }
        List<Trend> trends = region == null ? programs.trend(name).items() : List.of();
        List<Drawn> charts = YearsChart.of(timeline, region).stream()
                .map(chart -> drawn(chart, trends))
                .toList();
        List<DatedSample> rows = newestFirst(timeline.samples());
        return pages.view(Templates.years(
                        program,
                        timeline.regions(),
                        charts,
                        rows,
                        rows.size() < timeline.samples().size(),
                        waiting))
                .ok();
    }

    private Drawn drawn(YearsChart chart, List<Trend> trends) {
        return new Drawn(
                chart.property(),
                chart.svg(pages.units(), WIDE_PX, HEIGHT_PX).orElse(null),
                chart.svg(pages.units(), PHONE_PX, HEIGHT_PX).orElse(null),
                chart.caption(),
                trends.stream()
                        .filter(trend -> trend.property() == chart.property())
                        .findFirst()
                        .orElse(null));
    }

    private static List<DatedSample> newestFirst(List<DatedSample> samples) {
        List<DatedSample> rows = new ArrayList<>();
        int live = 0;
        for (int place = samples.size() - 1; place >= 0; place--) {
            DatedSample sample = samples.get(place);
            if (sample.past() || ++live <= LIVE_ROWS) {
                rows.add(sample);
            }
        }
        return rows;
    }
}
