package org.gradewatch.reporting.studies;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Transfers;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.reports.ReportRequest;
import org.gradewatch.reports.submission.EvidenceTables;
import org.gradewatch.reports.submission.ResultTable;
import org.gradewatch.reports.submission.StudyCharts;
import org.gradewatch.reports.submission.StudyCharts.CellFigures;
import org.gradewatch.reports.submission.StudyCharts.Figure;
import org.gradewatch.reports.submission.ValueTables;
import org.gradewatch.standards.d1990.CellDistribution;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.WorkedValue;
import org.gradewatch.standards.d1990.Working;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** What stands behind the values of a draft or a version: tables, plots, working, pieces and the report. */
@Path("/studies")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.AGENCY)
public class EvidencePages {
    private static final String PART = "{part: tables|plots|working|specimens|report}";
    private static final int CHART_WIDTH_PX = 480;

    private final Pages pages;
    private final Transfers transfers;
    private final StudiesClient studies;
    private final Submissions submissions;

    @CheckedTemplate(basePath = "studies")
    static final class Templates {
        static native TemplateInstance tables(ShownResult shown, List<ResultTable> tables);

        static native TemplateInstance plots(
                ShownResult shown,
                List<String> properties,
                String property,
                List<Figure> overview,
                List<CellFigures> cells);

        static native TemplateInstance working(ShownResult shown, List<WorkedValue> items, boolean chain);
    }

    EvidencePages(Pages pages, Transfers transfers, Clients clients, Submissions submissions) {
        this.pages = pages;
        this.transfers = transfers;
        this.studies = clients.of(StudiesClient.class);
        this.submissions = submissions;
    }

    @GET
    @Path("{name}/" + PART)
    public Response ofDraft(String name, String part, UriInfo address) {
        Form query = Form.of(address.getQueryParameters());
        return part.equals("report")
                ? submissions.ofDraft(name, reportRequest(query))
                : part(ShownResult.of(studies.get(name)), part, query);
    }

    @GET
    @Path("{name}/versions/{version}/" + PART)
    public Response ofVersion(String name, int version, String part, UriInfo address) {
        Form query = Form.of(address.getQueryParameters());
        return part.equals("report")
                ? submissions.ofVersion(name, version, reportRequest(query))
                : part(ShownResult.of(studies.version(name, version)), part, query);
    }

    private ReportRequest reportRequest(Form query) {
        return ReportRequest.of(
                query.text("format").orElse("html"), pages.units().key());
    }

    private Response part(ShownResult shown, String part, Form query) {
        return switch (part) {
            case "tables" ->
                pages.view(Templates.tables(shown, tables(shown.result()))).ok();
            case "plots" -> plots(shown, query).ok();
            case "working" -> working(shown, query);
            default ->
                transfers.download(shown.path()
                        + Urls.of("/specimens?format={}", query.text("format").orElse("csv")));
        };
    }

    private static List<ResultTable> tables(@Nullable DerivationResult result) {
        if (result == null) {
            return List.of();
        }
        var tables = new ArrayList<>(EvidenceTables.unadjusted(result));
        tables.add(EvidenceTables.gradeQuality(result));
        tables.addAll(EvidenceTables.adjusted(result));
        tables.addAll(List.of(
                EvidenceTables.groupMembers(result),
                EvidenceTables.groupTests(result),
                EvidenceTables.cellChecks(result),
                ValueTables.bases(result)));
        tables.removeIf(table -> table.rows().isEmpty());
        return tables;
    }

    /** One property at a time, as a species group has dozens of cells in each. */
    private View plots(ShownResult shown, Form query) {
        DerivationResult result = shown.result();
        List<CellDistribution> cells = result == null ? List.of() : shown.distributions(studies);
        if (result == null || cells.isEmpty()) {
            return pages.view(Templates.plots(shown, List.of(), "", List.of(), List.of()));
        }
        List<Property> tested = cells.stream()
                .map(CellDistribution::property)
                .distinct()
                .sorted()
                .toList();
        Property property = tested.stream()
                .filter(each -> query.all("property").contains(each.key()))
                .findFirst()
                .orElse(tested.get(0));
        var charts = new StudyCharts(pages.units(), CHART_WIDTH_PX);
        return pages.view(Templates.plots(
                shown,
                tested.stream().map(Property::key).toList(),
                property.key(),
                charts.overview(result, property),
                cells.stream()
                        .filter(cell -> cell.property() == property)
                        .map(charts::cell)
                        .toList()));
    }

    private Response working(ShownResult shown, Form query) {
        Supplier<View> unasked = () -> pages.view(Templates.working(shown, List.of(), false));
        boolean ofValue = query.checked("value");
        if (!ofValue && !query.checked("specimen")) {
            return unasked.get().ok();
        }
        return pages.submit(query, unasked, () -> {
            Working working = ofValue
                    ? shown.working(studies, query.required("value"), null, null)
                    : shown.working(
                            studies,
                            null,
                            query.required("specimen"),
                            query.text("sample").orElse(null));
            return pages.view(Templates.working(shown, working.items(), ofValue))
                    .ok(query);
        });
    }
}
