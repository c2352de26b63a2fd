package org.gradewatch.reporting.programs;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradewatch.api.Page;
import org.gradewatch.api.programs.ProgramDefinition;
import org.gradewatch.api.programs.ProgramView;
import org.gradewatch.api.samples.SeriesView;
import org.gradewatch.platform.http.Names;
import org.gradewatch.platform.http.Problem;
import org.gradewatch.reporting.frontdoor.Clients;
import org.gradewatch.reporting.pages.Form;
import org.gradewatch.reporting.pages.Option;
import org.gradewatch.reporting.pages.Pages;
import org.gradewatch.reporting.pages.Urls;
import org.gradewatch.reporting.pages.View;
import org.gradewatch.reporting.samples.SeriesClient;
import org.gradewatch.reporting.studies.StudiesClient;
import org.gradewatch.standards.d1990.DerivationResult;
import org.gradewatch.standards.d1990.comparison.UntestedCell;
import org.gradewatch.standards.d1990.stages.GradeSize;
import org.gradewatch.standards.specimens.Property;
import org.gradewatch.tokens.Roles;
import org.jspecify.annotations.Nullable;

/** The list of programs, and the form that sets one up on a study's latest version. */
@Path("/programs")
public class ProgramSetupPages {
    private static final String USUAL_CELL = "No.2 2x4";
    private static final List<Property> USUAL_PROPERTIES = List.of(Property.MOR, Property.MOE);

    private final Pages pages;
    private final Clients clients;
    private final ProgramPicks picks;
    private final RoutingContext request;

    @CheckedTemplate(basePath = "programs")
    static final class Templates {
        static native TemplateInstance list(
                Page<ProgramView> programs, Page<Option> studies, @Nullable String usualStudy);

        static native TemplateInstance setup(
                String study,
                int version,
                List<Option> cells,
                String usualCell,
                List<Property> properties,
                List<Property> usualProperties,
                List<String> species,
                Page<Option> series,
                @Nullable String usualSeries,
                @Nullable ProgramView existing,
                @Nullable LocalDate approvedOn);
    }

    ProgramSetupPages(Pages pages, Clients clients, ProgramPicks picks, RoutingContext request) {
        this.request = request;
        this.pages = pages;
        this.clients = clients;
        this.picks = picks;
    }

    /** With a study in the query, this is the form. */
    @GET
    @RolesAllowed(Roles.AGENCY)
    public Response list(
            @QueryParam("study") @Nullable String study,
            @QueryParam("stage") @Nullable String stage,
            @QueryParam("edit") @Nullable String edit) {
        if (study != null && !study.isBlank()) {
            return form(study.strip(), edit).ok();
        }
        Page<Option> studies = picks.publishedStudies();
        return pages.view(Templates.list(
                        clients.of(ProgramsClient.class).list(pages.listQuery(), stage),
                        studies,
                        onlyOne("study", studies)))
                .ok();
    }

    @POST
    @RolesAllowed(Roles.ENGINEER)
    public Response create(Form form) {
        String study = form.required("study");
        ProgramsClient programs = clients.of(ProgramsClient.class);
        return pages.submit(form, () -> form(study, form.text("edit").orElse(null)), () -> {
            String name = Names.require("program", form.required("program"));
            if (form.checked("edit")) {
                programs.put(
                        name,
                        request.request().getHeader(HttpHeaders.IF_MATCH),
                        null,
                        definition(study, form, firstPlace(form, programs.get(name, 0))));
                return pages.redirect(Urls.of("/programs/{}", name), "The program is corrected.");
            }
            // One that has no baseline has decided nothing, and may be set up anew.
            String replaced = Clients.find(() -> programs.get(name, 0))
                    .filter(existing -> existing.version() == null)
                    .map(ProgramView::entityTag)
                    .orElse(null);
            programs.put(
                    name, replaced, replaced == null ? "*" : null, definition(study, form, firstPlace(form, null)));
            return pages.redirect(Urls.of("/programs/{}", name), "The program is set up.");
        });
    }

    /** The samples that a series has closed already are judged only if the engineer says so. */
    private @Nullable Integer firstPlace(Form form, @Nullable ProgramView existing) {
        String series = form.text("series").orElse(null);
        Optional<Integer> typed = form.whole("first_place");
        Optional<String> earlier = form.text("earlier");
        if (series == null || typed.isPresent()) {
            return typed.orElse(null);
        }
        if (earlier.isEmpty() && existing != null && series.equals(existing.series())) {
            return existing.firstPlace();
        }
        int closed = Clients.find(() -> clients.of(SeriesClient.class).get(series))
                .map(SeriesView::closedSamples)
                .orElse(0);
        if (closed > 0 && earlier.isEmpty()) {
            throw Problem.invalid(
                    "earlier",
                    "The series " + series + " has closed " + (closed == 1 ? "one sample" : closed + " samples")
                            + " already. Say what the program is to do with earlier samples.");
        }
        return closed > 0 && !earlier.orElseThrow().equals("judge") ? closed + 1 : null;
    }

    private ProgramDefinition definition(String study, Form form, @Nullable Integer firstPlace) {
        GradeSize cell = CellChoices.parse(form.required("cell"));
        List<Property> properties = ProgramDefinition.WATCHABLE.stream()
                .filter(property -> form.all("properties").contains(property.key()))
                .toList();
        if (properties.isEmpty()) {
            throw Problem.invalid("properties", "Tick at least one property.");
        }
        List<String> species = form.all("species");
        return new ProgramDefinition(
                study,
                cell.grade(),
                cell.size(),
                properties,
                form.text("series").orElse(null),
                firstPlace,
                form.whole("version").orElse(null),
                species.isEmpty() ? null : species,
                form.whole("least_pieces").orElse(null),
                form.date("approved_on").orElse(null),
                form.whole("version")
                        .map(number -> clients.of(StudiesClient.class)
                                .version(study, number)
                                .result())
                        .flatMap(result -> UntestedCell.of(cell, CellChoices.tested(result)))
                        .orElse(null));
    }

    private View form(String study, @Nullable String edit) {
        ProgramView existing =
                edit == null ? null : clients.of(ProgramsClient.class).get(edit, 0);
        StudiesClient studies = clients.of(StudiesClient.class);
        Integer latest = studies.get(study).latestVersion();
        if (latest == null) {
            throw Problem.conflict("The study " + study + " has no published version yet. Publish one first.");
        }
        int version = existing != null && existing.study().equals(study)
                ? Objects.requireNonNullElse(existing.version(), latest)
                : latest;
        DerivationResult result =
                Objects.requireNonNull(studies.version(study, version).result());
        List<Property> properties = ProgramDefinition.WATCHABLE.stream()
                .filter(property -> property == Property.SPECIFIC_GRAVITY
                        || result.statistics().stream().anyMatch(row -> row.property() == property))
                .toList();
        Page<Option> series = picks.seriesFor(result);

        var orNone = new Page<>(
                Stream.concat(series.items().stream(), Stream.of(new Option("", "None")))
                        .toList(),
                series.next());
        return pages.view(Templates.setup(
                study,
                version,
                CellChoices.watchable(result, existing == null ? List.of() : List.of(existing.cell())),
                existing == null ? USUAL_CELL : existing.cell().toString(),
                properties,
                existing == null ? USUAL_PROPERTIES : existing.properties(),
                result.species(),
                orNone,
                existing == null ? onlyOne("series", series) : existing.series(),
                existing,
                statedApproval(existing, study)));
    }

    /** A correction keeps an approval that was stated, unless it is to another study's values. */
    private static @Nullable LocalDate statedApproval(@Nullable ProgramView existing, String study) {
        return existing == null
                        || existing.watching() == null
                        || !existing.study().equals(study)
                ? null
                : existing.watching().statedApproval();
    }

    /** What a search happens to find alone is not chosen for the user. */
    private @Nullable String onlyOne(String picker, Page<Option> found) {
        return found.items().size() == 1 && pages.pickerQuery(picker).q() == null
                ? found.items().get(0).value()
                : null;
    }
}
