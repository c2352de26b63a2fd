package org.gradewatch.reporting.mills;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gradewatch.api.Page;
import org.gradewatch.api.mills.Mill;
import org.gradewatch.api.mills.ScoredCell;
import org.gradewatch.api.mills.ScoredCell.Score;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.mills.register.MillsClient;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reports.charts.Chart;
import org.gradewatch.reports.charts.Point;
import org.gradewatch.reports.charts.Tone;
import org.gradewatch.reports.templates.StressUnit;
import org.gradewatch.standards.d1990.comparison.MedianEstimate;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** A mill's scorecard, a few cells at a time. Ingest decides how much of the whole its viewer gets. */
@Path("/mills")
public class ScorecardPage {
    /** Thirty years make 60 rows and two charts for each cell. */
    private static final String CELLS_SHOWN = "2";

    private final Pages pages;
    private final MillsClient mills;

    /** @param chart as SVG; absent under two years */
    public record ScoredProperty(
            ScoredCell cell,
            Property property,
            List<Score> scores,
            @Nullable String chart) {}

    @CheckedTemplate(basePath = "mills")
    static final class Templates {
        static native TemplateInstance scorecard(Mill mill, List<ScoredProperty> parts, @Nullable String next);
    }

    ScorecardPage(Pages pages, Clients clients) {
        this.pages = pages;
        this.mills = clients.of(MillsClient.class);
    }

    @GET
    @Path("{code}/scorecard")
    @RolesAllowed({Roles.MILL, Roles.TECHNICIAN, Roles.AGENCY})
    public Response show(String code) {
        ListQuery asked = pages.listQuery();
        Page<ScoredCell> cells =
                mills.scorecard(code, new ListQuery(asked.q(), asked.sort(), asked.after(), CELLS_SHOWN));
        List<ScoredProperty> parts = new ArrayList<>();
        for (ScoredCell cell : cells.items()) {
            cell.years().stream()
                    .collect(Collectors.groupingBy(Score::property, TreeMap::new, Collectors.toList()))
                    .forEach((property, scores) ->
                            parts.add(new ScoredProperty(cell, property, scores, chart(property, scores))));
        }
        return pages.view(Templates.scorecard(mills.get(code), parts, cells.next()))
                .ok();
    }

    /** A median that is only a lower bound is not plotted, and neither is an interval that is open above. */
    private @Nullable String chart(Property property, List<Score> scores) {
        List<Score> dated = scores.stream()
                .filter(score -> score.year() != null && !score.median().atLeast())
                .toList();
        if (dated.size() < 2) {
            return null;
        }
        StressUnit unit = pages.units();
        var chart = new Chart(
                        "Median " + property.label() + " by year, with its interval",
                        "Year tested",
                        property.label() + ", " + unit.label())
                .size(640, 240)
                .categories(dated.stream()
                        .map(score -> String.valueOf(score.year()))
                        .toList());
        List<Point> own = new ArrayList<>();
        List<Point> whole = new ArrayList<>();
        for (Score score : dated) {
            int x = own.size();
            MedianEstimate median = score.median();
            own.add(new Point(x, unit.fromPsi(median.psi())));
            if (median.lowPsi() != null && median.highPsi() != null) {
                chart.line(
                        "",
                        Tone.MAIN,
                        List.of(
                                new Point(x, unit.fromPsi(median.lowPsi())),
                                new Point(x, unit.fromPsi(median.highPsi()))));
            }
            if (score.whole() != null && !score.whole().atLeast()) {
                whole.add(new Point(x, unit.fromPsi(score.whole().medianPsi())));
            }
        }
        return chart.points("This mill", Tone.MAIN, own)
                .rings("Other mills", Tone.SECOND, whole)
                .svg();
    }
}
