package org.gradewatch.reporting.samples;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.gradewatch.api.Page;
import org.gradewatch.api.samples.SampleView;
import org.gradewatch.api.samples.SeriesPlan;
import org.gradewatch.api.samples.SeriesView;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.platform.lists.Filters;
import org.gradewatch.platform.lists.ListQuery;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.standards.specimens.Grade;
import org.gradewatch.standards.specimens.NominalSize;
import org.gradewatch.standards.specimens.Orientation;
import org.gradewatch.standards.specimens.TestMode;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** Setting up a series, and watching its open sample fill. */
@Path("/series")
public class SeriesPages {
    private final Pages pages;
    private final SeriesClient allSeries;
    private final SamplesClient samples;

    @CheckedTemplate(basePath = "series")
    static final class Templates {
        static native TemplateInstance list(
                Page<SeriesView> all, List<Grade> grades, List<TestMode> tests, List<Orientation> orientations);

        static native TemplateInstance series(
                SeriesView series, SampleView open, SampleFigures figures, Page<SampleView> samples);
    }

    SeriesPages(Pages pages, Clients clients) {
        this.pages = pages;
        this.allSeries = clients.of(SeriesClient.class);
        this.samples = clients.of(SamplesClient.class);
    }

    @GET
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    public Response list(@QueryParam("kind") @Nullable String kind) {
        return listView(kind).ok();
    }

    @POST
    @RolesAllowed(Roles.ENGINEER)
    public Response create(Form form) {
        return pages.submit(form, () -> listView(null), () -> {
            String name = Names.require("series", form.required("name"));
            var plan = new SeriesPlan(
                    form.text("species").orElse(null),
                    form.text("grade").map(Grade::parse).orElse(null),
                    form.text("size").map(NominalSize::parse).orElse(null),
                    form.text("product").orElse(null),
                    form.text("orientation")
                            .map(key -> Filters.of("orientation", key, Orientation.values()))
                            .orElse(null),
                    Objects.requireNonNull(Filters.of("test", form.required("test"), TestMode.values())),
                    piecesIn(form));
            return save(name, plan, "The series is set up.");
        });
    }

    @GET
    @Path("{name}")
    @RolesAllowed({Roles.TECHNICIAN, Roles.AGENCY})
    public Response show(String name) {
        return seriesView(name).ok();
    }

    @POST
    @Path("{name}")
    @RolesAllowed(Roles.ENGINEER)
    public Response resize(String name, Form form) {
        return pages.submit(
                form,
                () -> seriesView(name),
                () -> save(
                        name,
                        allSeries.get(name).editable().withPieces(piecesIn(form)),
                        "The size applies from the next empty sample."));
    }

    private static int piecesIn(Form form) {
        return form.whole("pieces").orElseThrow(() -> Problem.invalid("pieces", "Say how many pieces make a sample."));
    }

    private Response save(String name, SeriesPlan plan, String notice) {
        allSeries.put(name, plan);
        return pages.redirect(Urls.of("/series/{}", name), notice);
    }

    private View listView(@Nullable String kind) {
        return pages.view(Templates.list(
                allSeries.list(pages.listQuery(), kind),
                Grade.STANDARD,
                List.of(TestMode.values()),
                List.of(Orientation.values())));
    }

    private View seriesView(String name) {
        SeriesView series = allSeries.get(name);
        SampleView open = samples.get(series.openSample());
        ListQuery asked = pages.listQuery();
        var latestFirst = new ListQuery(
                asked.q(), Objects.requireNonNullElse(asked.sort(), "-place"), asked.after(), asked.limit());
        return pages.view(Templates.series(
                series, open, SampleFigures.of(samples, open, pages.units()), samples.list(latestFirst, name, null)));
    }
}
